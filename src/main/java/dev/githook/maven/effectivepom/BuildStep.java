package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.shell.Sh;
import dev.githook.text.Lines;
import java.util.Comparator;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * One goal of one execution, at its place in a module's build.
 *
 * @param phase its index in Maven's default lifecycle, or -1 if a build does not run it
 */
record BuildStep(Plugin plugin, PluginExecution execution, String goal, int phase) {
    private static final List<String> PHASES = Lines.split(
            "validate initialize generate-sources process-sources generate-resources process-resources compile"
                    + " process-classes generate-test-sources process-test-sources generate-test-resources"
                    + " process-test-resources test-compile process-test-classes test prepare-package package"
                    + " pre-integration-test integration-test post-integration-test verify install deploy",
            ' ');

    /** {@code defaultPhase} is the goal's, for an execution that names none. */
    static BuildStep of(Plugin plugin, PluginExecution execution, String goal, @Nullable String defaultPhase) {
        String phase = execution.getPhase() == null ? defaultPhase : execution.getPhase();
        return new BuildStep(plugin, execution, goal, index(phase));
    }

    /**
     * The position of a phase in the default lifecycle, or -1. A phase of Maven 4 such as {@code before:compile[10]}
     * counts as {@code compile}.
     */
    static int index(@Nullable String phase) {
        if (phase == null) {
            return -1;
        }
        return PHASES.indexOf(phase.replaceAll("^(before|after):|\\[.*", ""));
    }

    /** In one phase, the order of the POM decides. */
    static Comparator<BuildStep> orderIn(MavenProject module) {
        return Comparator.comparingInt(BuildStep::phase)
                .thenComparingInt(step -> module.getBuildPlugins().indexOf(step.plugin))
                .thenComparingInt(step -> step.plugin.getExecutions().indexOf(step.execution));
    }

    /** A number that grows with the phase, and within a phase with the plugin's place in the POM. */
    int placeIn(MavenProject module) {
        int mostPlugins = 10_000;
        return phase * mostPlugins + module.getBuildPlugins().indexOf(plugin);
    }

    boolean isInBuild() {
        return phase >= 0;
    }

    ConfigElement configuration() {
        return MavenXml.configuration(execution, plugin);
    }

    /** The argument, quoted for sh, that makes Maven run only this step: {@code group:artifact:version:goal@id}. */
    String argument() {
        String coordinates = plugin.getKey();
        if (plugin.getVersion() != null) {
            coordinates += ":" + plugin.getVersion();
        }
        return Sh.quote(coordinates + ":" + goal + "@" + execution.getId());
    }
}
