package dev.githook.builtin.adapter;

import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.List;

/** Spring's formatter. */
final class SpringJavaFormat extends BuildPlugin {
    SpringJavaFormat() {
        super(
                "spring-javaformat",
                "spring-javaformat",
                "io.spring.javaformat:spring-javaformat-maven-plugin",
                "apply",
                "validate");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values("encoding excludes includeGeneratedSource includes lineSeparator")
                .sources("sourceDirectories testSourceDirectories")
                .own("project session skip");
    }

    /** Each goal has a property of its own, and both look at this one. */
    @Override
    public boolean isSkipped(GoalSettings settings, String goalName) {
        return super.isSkipped(settings, goalName) || Boolean.parseBoolean(settings.property("spring-javaformat.skip"));
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        return List.of(settings.finish(javaOr(settings.element("includes"))));
    }

    @Override
    public List<String> filesAbove(PluginSettings settings) {
        return List.of(".springjavaformatconfig");
    }
}
