package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.List;

/** formatter-maven-plugin. It also takes web files, each kind unless it is told to skip it. */
final class EclipseFormatter extends BuildPlugin {
    EclipseFormatter() {
        super("formatter", "formatter", "net.revelc.code.formatter:formatter-maven-plugin", "format", "validate");
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        settings.locateFiles("config\\w*File", false);
        return List.of(settings.finish(List.of("*.{java,js,html,xml,json,css}")));
    }
}
