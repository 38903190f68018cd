package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.List;

/** The plugin for google-java-format, which has had two group ids. */
final class Fmt extends BuildPlugin {
    Fmt(String id, String groupId) {
        super(id, "fmt", groupId + ":fmt-maven-plugin", "format", "check");
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        settings.set("forkMode", "never");
        settings.set("failOnUnknownFolder", "false");
        return List.of(
                settings.finish(List.of(settings.text("filesNamePattern").matches("|.*\\.java") ? "*.java" : "*")));
    }
}
