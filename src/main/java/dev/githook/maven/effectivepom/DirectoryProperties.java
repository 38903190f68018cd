package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * The properties that directory-maven-plugin and build-helper-maven-plugin set while a build runs. Projects use them to
 * name a rule file from any module. They are not in Maven's model, so this works them out as those plugins do.
 *
 * @param root the directory in which a build of the whole reactor starts
 */
record DirectoryProperties(List<MavenProject> reactor, Path root) {

    /** The property that a goal of those plugins sets. Empty if the goal does not set a directory. */
    Optional<Setting> of(String goal, ConfigElement configuration) {
        return directory(goal, configuration)
                .map(directory -> new Setting(name(goal, configuration), directory.toString()));
    }

    private static String name(String goal, ConfigElement configuration) {
        if (goal.equals("rootlocation")) {
            return textOrDefault(configuration.child("rootLocationProperty"), "rootlocation");
        }
        return textOrDefault(configuration.child("property"), "dirProperty");
    }

    private static String textOrDefault(ConfigElement parameter, String defaultValue) {
        return parameter.text().isEmpty() ? defaultValue : parameter.text();
    }

    private Optional<Path> directory(String goal, ConfigElement configuration) {
        ConfigElement wanted = configuration.child("project");
        return switch (goal) {
            case "execution-root", "rootlocation" -> Optional.of(root);
            case "highest-basedir" ->
                projects()
                        .map(project -> project.getBasedir().toPath())
                        .min(Comparator.comparingInt(Path::getNameCount));
            case "directory-of" ->
                projects()
                        .filter(project -> hasCoordinates(project, wanted))
                        .map(project -> project.getBasedir().toPath())
                        .findFirst();
            default -> Optional.empty();
        };
    }

    private static boolean hasCoordinates(MavenProject project, ConfigElement coordinates) {
        return project.getGroupId().equals(coordinates.child("groupId").text())
                && project.getArtifactId()
                        .equals(coordinates.child("artifactId").text());
    }

    /** The modules, and those of their parents that do not come from a Maven repository. */
    private Stream<MavenProject> projects() {
        return reactor.stream()
                .flatMap(module -> Stream.iterate(module, DirectoryProperties::isLocal, MavenProject::getParent));
    }

    /** A POM from a Maven repository has a name that ends in {@code .pom}. */
    private static boolean isLocal(@Nullable MavenProject project) {
        return project != null
                && project.getFile() != null
                && !project.getFile().getName().endsWith(".pom");
    }
}
