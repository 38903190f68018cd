package dev.githook.maven;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.project.MavenProject;

/** Finds what a reactor takes from outside at a SNAPSHOT version. */
final class SnapshotDependencies {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    private SnapshotDependencies() {}

    /**
     * The dependencies, parents and imported BOMs, each as {@code groupId:artifactId:version}. To the modules that are
     * released, which have {@code version}, a module with a version of its own is outside too.
     */
    static List<String> outside(List<MavenProject> reactor, String version) {
        Set<String> members = reactor.stream()
                .map(project -> project.getGroupId() + ":" + project.getArtifactId() + ":" + project.getVersion())
                .collect(Collectors.toSet());
        return reactor.stream()
                .flatMap(project -> used(project)
                        .filter(id -> !members.contains(id)
                                || (project.getVersion().equals(version) && !id.endsWith(":" + version))))
                .filter(id -> id.matches(".*(-SNAPSHOT|-\\d{8}\\.\\d{6}-\\d+)"))
                .distinct()
                .toList();
    }

    private static Stream<String> used(MavenProject project) {
        Stream<String> parents = ProjectHierarchy.parents(project).stream()
                .map(parent -> parent.getGroupId() + ":" + parent.getArtifactId() + ":" + parent.getVersion());
        // In the effective model, an imported BOM has been replaced by its content.
        Stream<Dependency> boms = Stream.ofNullable(project.getOriginalModel().getDependencyManagement())
                .map(DependencyManagement::getDependencies)
                .flatMap(List::stream)
                .filter(dependency -> "import".equals(dependency.getScope()));
        return Stream.concat(
                parents,
                Stream.concat(project.getDependencies().stream(), boms)
                        .map(dependency -> interpolate(
                                dependency.getGroupId() + ":" + dependency.getArtifactId() + ":"
                                        + dependency.getVersion(),
                                project)));
    }

    private static String interpolate(String text, MavenProject project) {
        return PROPERTY.matcher(text)
                .replaceAll(property -> Matcher.quoteReplacement(
                        switch (property.group(1)) {
                            case "project.version" -> project.getVersion();
                            case "project.groupId" -> project.getGroupId();
                            default -> project.getProperties().getProperty(property.group(1), property.group());
                        }));
    }
}
