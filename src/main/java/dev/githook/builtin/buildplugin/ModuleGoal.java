package dev.githook.builtin.buildplugin;

import java.nio.file.Path;
import java.util.List;

/**
 * A goal in one module, and the files that it may read.
 *
 * @param directory the module's; it and the paths are relative to the top of the work tree
 */
public record ModuleGoal(String directory, Path settingsFile, PluginSettings settings, List<String> paths) {
    /** The same goal for other files. */
    ModuleGoal on(List<String> otherPaths) {
        return new ModuleGoal(directory, settingsFile, settings, otherPaths);
    }

    public ModuleGoal throughMaven(String reason) {
        return new ModuleGoal(directory, settingsFile, settings.throughMaven(reason), paths);
    }
}
