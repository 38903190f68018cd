package dev.githook.builtin.adapter;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.LintResult;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.ParameterTable;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.Violation;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** maven-checkstyle-plugin. */
final class Checkstyle extends BuildPlugin {
    /** With more files than this, a run through Maven checks the whole module. */
    private static final int MOST_NAMES_IN_OPTION = 100;

    Checkstyle() {
        super("checkstyle", "checkstyle", "org.apache.maven.plugins:maven-checkstyle-plugin", "check", "check");
    }

    @Override
    public ParameterTable parameters() {
        return new ParameterTable()
                .values(
                        "checkstyleRules checkstyleRulesHeader encoding excludeGeneratedSources excludes failOnViolation")
                .values(
                        "failsOnError includeResources includeTestResources includeTestSourceDirectory includes inputEncoding")
                .values(
                        "omitIgnoredModules propertyExpansion resourceExcludes resourceIncludes suppressionsFileExpression")
                .values("violationIgnore violationSeverity")
                .files("configLocation headerLocation propertiesLocation suppressionsLocation")
                .sources("sourceDirectories sourceDirectory testSourceDirectories testSourceDirectory")
                .own(
                        "cacheFile consoleOutput logViolationCountToConsole logViolationsToConsole mojoExecution outputFile")
                .own("outputFileFormat plugin project resources rulesFiles skip skipExec testResources useFile")
                .maven("maxAllowedViolations", "counts the violations of the whole module");
    }

    @Override
    public List<String> fields() {
        return List.of("findings", "lines", "optional", "viaMaven");
    }

    /**
     * Some builds check through the report goal, which takes the same settings. Its execution counts if it can fail the
     * build, or if no other does the checking.
     */
    @Override
    public boolean counts(Execution execution, List<Execution> all) {
        boolean hasReport = all.stream().anyMatch(Checkstyle::isReport);
        Predicate<Execution> checks = one -> super.counts(one, all) && !(hasReport && isOn(one, "skipExec"));
        if (checks.test(execution)) {
            return true;
        }
        return isReport(execution)
                && (isOn(execution, "failsOnError") || all.stream().noneMatch(checks));
    }

    @Override
    public List<String> parametersForRules() {
        return List.of("configLocation", "checkstyleRules");
    }

    @Override
    public boolean isVerbatim(String parameter) {
        return parameter.equals("checkstyleRules");
    }

    @Override
    public List<Place> placesOfFiles() {
        return List.of(Place.MODULE, Place.PARENTS);
    }

    @Override
    public Optional<String> component(String type) {
        if (!type.endsWith(".checkstyle.exec.CheckstyleExecutor")) {
            return Optional.empty();
        }
        return Optional.of(type.replace(".CheckstyleExecutor", ".DefaultCheckstyleExecutor"));
    }

    @Override
    public List<PluginSettings> prepare(GoalSettings settings) {
        ConfigElement rules = settings.element("checkstyleRules");
        if (!rules.children().isEmpty()) {
            settings.setFile(
                    "configLocation",
                    "checkstyle-rules.xml",
                    settings.text("checkstyleRulesHeader")
                            + xml(rules.children().get(0).xml()));
        }
        settings.remove("checkstyleRules");
        settings.set("logViolationsToConsole", "false");
        settings.set("outputFile", PluginSettings.RESULT_FILE);
        if (!settings.isGiven("includes") && !settings.isGiven("maxAllowedViolations")) {
            settings.add(PluginSettings.Fact.CAN_BE_NARROWED, "true");
        }
        List<String> patterns =
                new ArrayList<>(List.of(settings.text("includes").replace("\\/", "/")));
        if (settings.isOn("includeResources") || settings.isOn("includeTestResources")) {
            patterns.add(settings.text("resourceIncludes"));
            addIncludesOfModuleDirectory(settings.all(PluginSettings.Fact.RESOURCE), patterns);
            addIncludesOfModuleDirectory(settings.all(PluginSettings.Fact.TEST_RESOURCE), patterns);
        }
        return List.of(settings.finish(asGlobs(patterns)));
    }

    /**
     * If the directory of a resource is the module's own directory, the goal also checks the files that the resource
     * includes. Each resource has its directory on its first line, and its includes on its second.
     */
    private static void addIncludesOfModuleDirectory(List<String> resources, List<String> patterns) {
        for (String resource : resources) {
            if (resource.startsWith(PluginSettings.MODULE + "\n")) {
                patterns.add(Lines.split(resource, '\n').get(1));
            }
        }
    }

    @Override
    public Optional<String> review(PluginSettings settings, Function<String, Optional<byte[]>> resources) {
        return resources.apply(settings.parameter("configLocation")).flatMap(CheckstyleRules::whyMaven);
    }

    @Override
    public Optional<Predicate<String>> neighbours(ModuleGoal moduleGoal) {
        return Optional.of(CheckstyleRules.neighboursOf(moduleGoal.paths()));
    }

    @Override
    public List<Violation> violations(LintResult result) {
        return CheckstyleResult.read(result);
    }

    @Override
    public String resultFileInBuild(GoalSettings settings) {
        return settings.isGiven("outputFileFormat") ? "" : settings.inBuild("outputFile");
    }

    /** Checkstyle's includes are relative to a source directory, so the option has only the names of the files. */
    @Override
    public List<String> mavenOptions(List<String> paths) {
        List<String> names = paths.stream()
                .filter(path -> path.endsWith(".java"))
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            // No source file has this name, so the goal checks no Java file.
            return List.of("-Dcheckstyle.includes=**/.java");
        }
        boolean arePlainNames = names.stream().allMatch(name -> name.matches("[\\w.-]+"));
        if (names.size() > MOST_NAMES_IN_OPTION || !arePlainNames) {
            return List.of();
        }
        return List.of("-Dcheckstyle.includes=**/" + String.join(",**/", names));
    }

    private static boolean isReport(Execution execution) {
        return execution.goals().contains("checkstyle");
    }

    private static boolean isOn(Execution execution, String parameter) {
        return Boolean.parseBoolean(execution.configuration().child(parameter).text());
    }

    private static String xml(ConfigElement.Xml element) {
        StringBuilder text = new StringBuilder("<" + element.name());
        for (Setting attribute : element.attributes()) {
            if (!attribute.name().startsWith("combine.")) {
                text.append(" " + attribute.name() + "=\"" + escaped(attribute.value()) + "\"");
            }
        }
        text.append('>');
        for (ConfigElement.Xml child : element.children()) {
            text.append(xml(child));
        }
        return text + "</" + element.name() + ">";
    }

    private static String escaped(String attributeValue) {
        return attributeValue.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
