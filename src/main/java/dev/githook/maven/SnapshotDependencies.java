package dev.githook.maven;

import dev.githook.release.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Finds the SNAPSHOTs among a project's parents, dependencies, plugins and extensions. */
record SnapshotDependencies(MavenProject project) {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    Stream<Snapshot> find() {
        List<Plugin> plugins = Stream.of(
                        Stream.<PluginContainer>of(project.getBuild()),
                        Stream.<PluginContainer>ofNullable(project.getPluginManagement()))
                .flatMap(containers -> containers)
                .flatMap(container -> container.getPlugins().stream())
                .toList();
        // In the effective model, an imported BOM has been replaced by its content. So the POM's own list counts too.
        Stream<Dependency> managed = Stream.of(
                        project.getOriginalModel().getDependencyManagement(), project.getDependencyManagement())
                .filter(Objects::nonNull)
                .map(DependencyManagement::getDependencies)
                .flatMap(List::stream);
        Stream<Dependency> dependencies = Stream.of(
                        project.getDependencies().stream(),
                        plugins.stream().flatMap(plugin -> plugin.getDependencies().stream()))
                .flatMap(some -> some);
        return Stream.of(
                        ProjectHierarchy.parents(project).stream()
                                .map(parent ->
                                        used(parent.getGroupId(), parent.getArtifactId(), parent.getVersion(), false)),
                        dependencies.map(one -> used(one.getGroupId(), one.getArtifactId(), one.getVersion(), false)),
                        managed.map(one -> used(
                                one.getGroupId(),
                                one.getArtifactId(),
                                one.getVersion(),
                                !"import".equals(one.getScope()))),
                        plugins.stream()
                                .map(one -> used(one.getGroupId(), one.getArtifactId(), one.getVersion(), false)),
                        project.getBuildExtensions().stream()
                                .map(one -> used(one.getGroupId(), one.getArtifactId(), one.getVersion(), false)))
                .flatMap(some -> some)
                .filter(used -> used.version().matches(".*(-SNAPSHOT|-\\d{8}\\.\\d{6}-\\d+)"));
    }

    private Snapshot used(
            @Nullable String groupId, @Nullable String artifactId, @Nullable String version, boolean isOnlyManaged) {
        return new Snapshot(
                ProjectHierarchy.pom(project),
                interpolate(groupId),
                interpolate(artifactId),
                interpolate(version),
                isOnlyManaged);
    }

    private String interpolate(@Nullable String text) {
        return PROPERTY.matcher(Objects.toString(text, ""))
                .replaceAll(property -> Matcher.quoteReplacement(
                        switch (property.group(1)) {
                            case "project.version" -> project.getVersion();
                            case "project.groupId" -> project.getGroupId();
                            default -> project.getProperties().getProperty(property.group(1), property.group());
                        }));
    }
}
