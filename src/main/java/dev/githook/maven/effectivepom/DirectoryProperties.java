package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * The properties that directory-maven-plugin and build-helper-maven-plugin set while a build runs. Projects use them to
 * name a rule file from any module. They are not in Maven's model, so this works them out as those plugins do.
 *
 * @param root the directory in which a build of the whole reactor starts
 */
record DirectoryProperties(List<MavenProject> reactor, Path root) {

    /** Nothing for any other goal of those plugins. */
    Optional<Setting> of(String goal, ConfigElement configuration) {
        return directory(goal, configuration)
                .map(directory -> new Setting(name(goal, configuration), directory.toString()));
    }

    private static String name(String goal, ConfigElement configuration) {
        boolean isBuildHelper = goal.equals("rootlocation");
        String given = configuration
                .child(isBuildHelper ? "rootLocationProperty" : "property")
                .text();
        return !given.isEmpty() ? given : isBuildHelper ? "rootlocation" : "dirProperty";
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
                        .filter(project -> project.getGroupId()
                                        .equals(wanted.child("groupId").text())
                                && project.getArtifactId()
                                        .equals(wanted.child("artifactId").text()))
                        .map(project -> project.getBasedir().toPath())
                        .findFirst();
            default -> Optional.empty();
        };
    }

    /** The modules, and those of their parents that do not come from a Maven repository. */
    private Stream<MavenProject> projects() {
        return reactor.stream()
                .flatMap(first -> Stream.iterate(
                        first,
                        project -> project != null
                                && project.getFile() != null
                                && !project.getFile().getName().endsWith(".pom"),
                        MavenProject::getParent));
    }
}
