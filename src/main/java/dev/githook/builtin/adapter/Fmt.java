package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.List;

/** The plugin for google-java-format, which has had two group ids. */
final class Fmt extends BuildPlugin {
    Fmt(String id, String groupId) {
        super(id, "fmt", groupId + ":fmt-maven-plugin", "format", "check");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values(
                        "filesNamePattern filesPathPattern packaging skipReflowingLongStrings skipRemovingUnusedImports")
                .values("skipSortingImports skipSourceDirectory skipTestSourceDirectory style")
                .sources("additionalSourceDirectories sourceDirectory testSourceDirectory")
                .own("failOnUnknownFolder forkMode pluginArtifactMap skip verbose");
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        settings.set("forkMode", "never");
        return List.of(settings.finish(List.of(settings.isGiven("filesNamePattern") ? "*" : "*.java")));
    }
}
