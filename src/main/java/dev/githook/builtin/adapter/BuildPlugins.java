package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import java.util.ArrayList;
import java.util.List;

/** The plugins that we have adapters for. */
public final class BuildPlugins {
    /** The plugins of one job run in this order. */
    public static final List<BuildPlugin> ALL = List.of(
            new Spotless(),
            new SpringJavaFormat(),
            new Fmt("fmt", "com.spotify.fmt"),
            new Fmt("coveo-fmt", "com.coveo"),
            new EclipseFormatter(),
            new ImpSort(),
            new License(),
            new Checkstyle(),
            new Rat(),
            new Pmd());

    private BuildPlugins() {}

    public static List<BuildPlugin> ofJob(String job) {
        List<BuildPlugin> plugins = new ArrayList<>();
        for (BuildPlugin plugin : ALL) {
            if (plugin.job.equals(job)) {
                plugins.add(plugin);
            }
        }
        return plugins;
    }

    /** Whether a -D option of this name tells one build to skip or narrow a formatter. */
    public static boolean isSwitch(String property) {
        return property.matches("(?i).*skip.*") || ALL.stream().anyMatch(plugin -> plugin.isSwitch(property));
    }
}
