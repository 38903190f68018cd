package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;

/** Sorts imports. Projects use it together with {@link EclipseFormatter}, so the two share a job. */
final class ImpSort extends BuildPlugin {
    ImpSort() {
        super("impsort", "formatter", "net.revelc.code:impsort-maven-plugin", "sort", "check");
    }
}
