package dev.githook.maven.init;

import dev.githook.base.pom.XmlFile;
import dev.githook.maven.compare.JobTrial;
import dev.githook.maven.effectivepom.Reactor;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.text.Glob;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Plugin;

/**
 * The formatters of a build that take its root POM.
 *
 * @param plugins those that have a built-in job
 */
record PomFormatters(Reactor reactor, List<FoundPlugin> plugins, JobTrial trial) {
    /** Plugins that check the layout of a POM, each with its goal that formats one. */
    private static final Map<String, String> GOALS_BY_PLUGIN = Map.of(
            "com.github.ekryd.sortpom:sortpom-maven-plugin", "sort", "org.codehaus.mojo:tidy-maven-plugin", "pom");

    @FunctionalInterface
    private interface Formatter {
        byte[] format(byte[] pom) throws IOException;
    }

    /** A formatter that would also change the old POM is not used, because it would rewrite lines that init did not add. */
    byte[] format(XmlFile before, byte[] after) throws IOException {
        byte[] result = after;
        for (Formatter formatter : formatters()) {
            byte[] formatted = formatter.format(result);
            if (Arrays.equals(formatted, result)) {
                continue;
            }
            byte[] oldPomFormatted = formatter.format(before.bytes());
            if (Arrays.equals(oldPomFormatted, before.bytes())) {
                result = formatted;
            }
        }
        return result;
    }

    private List<Formatter> formatters() {
        String path = trial.planned().plan().project().pom();
        List<Formatter> formatters = new ArrayList<>();
        for (Plugin plugin : reactor.modules().get(0).getBuildPlugins()) {
            String goal = GOALS_BY_PLUGIN.get(plugin.getKey());
            if (goal != null) {
                String execution = plugin.getExecutions().stream()
                        .findFirst()
                        .map(one -> "@" + one.getId())
                        .orElse("");
                formatters.add(pom -> trial.formatted(path, pom, plugin.getKey() + ":" + goal + execution));
            }
        }
        for (FoundPlugin plugin : plugins) {
            BuiltInAction action = plugin.action();
            if (plugin.job().matches("spotless|formatter")
                    && action.reactor().unavailable().isEmpty()
                    && Glob.forPaths(action.defaultGlobs()).matches("pom.xml")) {
                formatters.add(pom -> trial.formatted(path, pom, action));
            }
        }
        return formatters;
    }
}
