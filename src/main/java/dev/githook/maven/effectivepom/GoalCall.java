package dev.githook.maven.effectivepom;

import dev.githook.base.files.Disk;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModulePaths;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * One call of a plugin's goal in one module, by the build or by hand.
 *
 * @param directory the module's, relative to the top of the work tree
 *
 * @param isSkipped whether its settings tell it to do nothing
 * @param placeInBuild orders the calls as a build makes them; absent if no build makes this call
 */
public record GoalCall(
        BuildPlugin plugin,
        MavenProject module,
        String directory,
        PluginDescriptor descriptor,
        SiblingModules siblings,

        GoalSettings settings,
        ModulePaths paths,
        boolean isSkipped,
        OptionalInt placeInBuild) {
    public boolean isByHand() {
        return placeInBuild.isEmpty();
    }
    /** Whether the project has chosen the rules of a linter, in place of the default ones. */
    public boolean hasOwnRules() {
        GoalSettings withRules = plugin.forkedGoal().isPresent() ? settings.forked() : settings;
        return plugin.parametersForRules().stream().anyMatch(withRules::isGiven);
    }
    /** What makes this call on Maven's command line, as sh text. */
    public String mavenArguments() {
        return settings.mavenArguments();
    }
    /**
     * Where a linter leaves a result that we can read, relative to the module. Nothing for a file outside the work tree,
     * which may be left from another run.
     */
    public Optional<String> resultFile(Path top) {
        String name = plugin.resultFileInBuild(settings);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Path moduleDirectory = top.resolve(directory);
        Path file = moduleDirectory.resolve(name).normalize();
        if (!file.startsWith(top)) {
            return Optional.empty();
        }
        return Optional.of(Disk.slashed(moduleDirectory.relativize(file)));
    }
}
