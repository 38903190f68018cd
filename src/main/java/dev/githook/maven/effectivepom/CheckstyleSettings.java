package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;

/** Prepares Checkstyle's {@code check} goal. */
final class CheckstyleSettings {
    private CheckstyleSettings() {}

    /**
     * Some builds check through the report goal, which takes the same settings. Its execution counts if it can fail the
     * build, or if the project has no other.
     */
    static boolean isReportThatCounts(PluginExecution execution, Plugin plugin) {
        return execution.getGoals().contains("checkstyle")
                && (MavenXml.configuration(execution, plugin)
                                .child("failsOnError")
                                .text()
                                .equals("true")
                        || plugin.getExecutions().stream()
                                .noneMatch(other -> BuildPlugin.CHECKSTYLE.isRunBy(other.getGoals())));
    }

    static List<PluginSettings> of(GoalSettings goal) {
        GoalParameterValues values = goal.values();
        ConfigElement rules = values.element("checkstyleRules");
        if (!rules.children().isEmpty()) {
            values.set(
                    "configLocation",
                    goal.asFile(
                            "checkstyle-rules.xml",
                            values.text("checkstyleRulesHeader")
                                    + xml(rules.children().get(0).xml())));
        }
        values.remove("checkstyleRules");
        values.remove("useFile");
        goal.locateFiles("\\w+Location", false);
        // These would fail before the violations are listed, or list them in another form.
        if (values.text("failsOnError").equals("true")
                && !values.text("failOnViolation").equals("true")) {
            values.set("failOnViolation", "true");
            values.set("violationSeverity", "error");
        }
        values.set("failsOnError", "false");
        values.set("consoleOutput", "false");
        values.set("logViolationsToConsole", "false");
        values.set("outputFile", PluginSettings.MODULE + "/target/checkstyle-result.xml");
        values.set("outputFileFormat", "xml");
        values.set("skipExec", "false");
        List<String> patterns = new ArrayList<>(List.of(values.text("includes").replace("\\/", "/")));
        if (values.text("includeResources").equals("true")
                || values.text("includeTestResources").equals("true")) {
            patterns.add(values.text("resourceIncludes"));
        }
        PluginSettings settings = goal.finish(AntPatterns.asGlobs(patterns), "", "");
        boolean countsViolations = !Set.of("", "0").contains(values.text("maxAllowedViolations"));
        return List.of(
                countsViolations
                        ? settings.throughMaven("<maxAllowedViolations> counts the violations of the whole module")
                        : settings);
    }

    private static String xml(ConfigElement.Xml element) {
        StringBuilder text = new StringBuilder("<" + element.name());
        for (Setting attribute : element.attributes()) {
            if (!attribute.name().startsWith("combine.")) {
                text.append(' ')
                        .append(attribute.name())
                        .append("=\"")
                        .append(attribute
                                .value()
                                .replace("&", "&amp;")
                                .replace("<", "&lt;")
                                .replace("\"", "&quot;"))
                        .append('"');
            }
        }
        return text + ">"
                + element.children().stream().map(CheckstyleSettings::xml).collect(Collectors.joining()) + "</"
                + element.name() + ">";
    }
}
