package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/**
 * The properties that directory-maven-plugin and build-helper-maven-plugin set while a build runs. Projects use them to
 * name a rule file from any module. They are not in Maven's model, so this works them out as those plugins do.
 *
 * @param root the directory in which a build of the whole reactor starts
 */
record DirectoryProperties(MavenProject module, List<MavenProject> reactor, Path root) {
    private static final Set<String> PLUGINS = Set.of("directory-maven-plugin", "build-helper-maven-plugin");

    List<Setting> find() {
        List<Setting> properties = new ArrayList<>();
        for (Plugin plugin : module.getBuildPlugins()) {
            for (PluginExecution execution :
                    PLUGINS.contains(plugin.getArtifactId()) ? plugin.getExecutions() : List.<PluginExecution>of()) {
                ConfigElement configuration = MavenXml.configuration(execution, plugin);
                for (String goal : execution.getGoals()) {
                    directory(goal, configuration)
                            .ifPresent(directory ->
                                    properties.add(new Setting(name(goal, configuration), directory.toString())));
                }
            }
        }
        return properties;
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
