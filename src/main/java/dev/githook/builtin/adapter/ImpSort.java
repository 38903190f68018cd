package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.List;

/** Sorts imports. Projects use it together with {@link EclipseFormatter}, so the two share a job. */
final class ImpSort extends BuildPlugin {
    ImpSort() {
        super("impsort", "formatter", "net.revelc.code:impsort-maven-plugin", "sort", "check");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values("breadthFirstComparator compliance excludes groups ignoreParseErrorsBelowImports includes")
                .values("joinStaticWithNonStatic lineEnding removeUnused sourceEncoding staticAfter staticGroups")
                .values("treatSamePackageAsUnused")
                .sources("directories sourceDirectory testSourceDirectory")
                .own("cachedir plugin project skip");
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        return List.of(settings.finish(javaOr(settings.element("includes"))));
    }
}
