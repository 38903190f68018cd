package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.ReactorSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * What the goals before ours do to a module in a build: the properties that they set, and the directories that they add.
 * "Our goal" is the formatter or linter that a hook runs. This class imitates the earlier goals that it knows. If any
 * other goal may set a property that our goal reads, our goal must run through Maven.
 */
final class EarlierGoals {
    /** A directory that build-helper-maven-plugin adds. */
    record Added(PluginSettings.Fact kind, Resource resource) {}

    private static final String BUILD_HELPER = "build-helper-maven-plugin";
    private static final String ADDS_DIRECTORIES = "add-(test-)?(re)?source";

    /** The goals of common plugins that set properties at the start of a build. */
    private static final String SETS_PROPERTIES_EARLY =
            "create.*|revision|detect|properties|parse-version|.*-propert(y|ies)|rootlocation";

    /** The goals of Maven's plugins for resources, remote resources and dependencies that write files into the build directory. */
    private static final String COPIES_FILES = "(copy-)?resources|process|(copy|unpack)(-dependencies)?";
    /** A year, with no other field of a date or time around it: "yyyy" or "2020-yyyy", but not "yyyy-MM". */
    private static final String ONLY_A_YEAR = "[^A-Za-z']*yyyy[^A-Za-z']*";

    /**
     * Plugins whose properties we know.
     *
     * @param keys a regular expression for their {@code groupId:artifactId}
     * @param properties a regular expression for the default names of their properties; empty if they set none
     */
    private record KnownPlugins(String keys, Optional<String> properties) {
        static KnownPlugins setting(String keys, String properties) {
            return new KnownPlugins(keys, Optional.of(properties));
        }

        static KnownPlugins settingNothing(String keys) {
            return new KnownPlugins(keys, Optional.empty());
        }
    }

    /** The first match counts. */
    private static final List<KnownPlugins> KNOWN_PLUGINS = List.of(
            KnownPlugins.setting(".*:buildnumber-maven-plugin", "buildNumber|timestamp|(build)?[sS]cmBranch"),
            KnownPlugins.setting(".*:git-commit-id.*", "git\\..*"),
            KnownPlugins.setting(".*:os-maven-plugin", "os\\.detected.*"),
            KnownPlugins.setting(
                    ".*:" + BUILD_HELPER,
                    "(parsed|formatted|released)Version\\..*|maven\\.version|cpu\\.count|hostname|local\\.ip"),
            KnownPlugins.setting(".*:maven-dependency-plugin", ".*:.*"),
            KnownPlugins.settingNothing("(org\\.apache\\.maven\\.plugins|org\\.jacoco|dev\\.githook):.*"),
            KnownPlugins.settingNothing(".*:(flatten|sortpom|tidy)-maven-plugin"));

    /** The table is asked for each module, step and property. Matching its patterns each time costs a large build seconds. */
    private static final Map<String, Optional<KnownPlugins>> KNOWN_PLUGINS_BY_KEY = new ConcurrentHashMap<>();

    private final MavenProject module;
    private final Reactor reactor;
    private final Expressions expressions;
    private final ProjectFiles projectFiles;
    private final List<Added> added = new ArrayList<>();
    private final List<BuildStep> directorySteps = new ArrayList<>();
    private final List<BuildStep> propertySteps = new ArrayList<>();
    private final List<BuildStep> otherSteps = new ArrayList<>();

    /** Gives {@code expressions} the properties that the steps before {@code ours} set. */
    EarlierGoals(
            MavenProject module, Reactor reactor, BuildStep ours, Expressions expressions, ProjectFiles projectFiles)
            throws IOException {
        this.module = module;
        this.reactor = reactor;
        this.expressions = expressions;
        this.projectFiles = projectFiles;
        for (BuildStep step : stepsBefore(ours)) {
            if (addsDirectories(step.plugin(), step.goal())) {
                addDirectories(step);
                directorySteps.add(step);
                continue;
            }
            boolean isImitated = setProperties(step);
            if (isImitated) {
                propertySteps.add(step);
            } else {
                otherSteps.add(step);
            }
        }
    }

    List<Added> added() {
        return added;
    }

    /**
     * Why our goal must run through Maven, if it must. Call this after the goal's settings have been read: only then is
     * it known which properties they use.
     */
    Optional<String> whyMaven() {
        for (String name : expressions.asked().keySet()) {
            for (BuildStep step : otherSteps) {
                if (maySet(step, name)) {
                    return Optional.of(
                            "${" + name + "} may come from " + step.plugin().getArtifactId());
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The goals that a run through Maven needs before ours, each followed by a space. They are named one by one. Running
     * a whole phase would also run the build's checks, and those refuse the files that our goal is about to format.
     */
    String arguments() {
        List<BuildStep> needed = new ArrayList<>(directorySteps);
        if (expressions.hasUsedAnEarlierGoal() || whyMaven().isPresent()) {
            needed.addAll(propertySteps);
        }
        for (BuildStep step : otherSteps) {
            if (expressions.asked().keySet().stream().anyMatch(name -> maySet(step, name))) {
                needed.add(step);
            }
        }
        return needed.stream()
                .sorted(BuildStep.orderIn(module))
                .map(step -> step.argument() + " ")
                .collect(Collectors.joining());
    }

    /** The earlier goals that copy or unpack files, each followed by a space. One of them may make a settings file. */
    String argumentsThatCopyFiles() {
        return otherSteps.stream()
                .filter(step -> step.goal().matches(COPIES_FILES))
                .map(step -> step.argument() + " ")
                .collect(Collectors.joining());
    }

    private List<BuildStep> stepsBefore(BuildStep ours) {
        List<BuildStep> steps = new ArrayList<>();
        for (Plugin plugin : module.getBuildPlugins()) {
            boolean hasAdapter = BuildPlugins.ALL.stream().anyMatch(known -> known.key.equals(plugin.getKey()));
            if (hasAdapter) {
                continue; // It is a formatter or a linter, which sets nothing that our goal could use.
            }
            for (PluginExecution execution : plugin.getExecutions()) {
                for (String goal : execution.getGoals()) {
                    steps.add(BuildStep.of(plugin, execution, goal, defaultPhase(plugin, goal)));
                }
            }
        }
        return steps.stream()
                .filter(step -> step.isInBuild() && runsBefore(step, ours))
                .sorted(BuildStep.orderIn(module))
                .toList();
    }

    private boolean runsBefore(BuildStep step, BuildStep ours) {
        boolean isByHand = !ours.plugin().getExecutions().contains(ours.execution());
        if (isByHand) {
            // A goal that is called by hand has no place among the executions of its phase, so all of them count.
            return step.phase() <= ours.phase();
        }
        return BuildStep.orderIn(module).compare(step, ours) < 0;
    }

    /**
     * Guesses a goal's default phase. The real one is in the plugin's descriptor, and reading the descriptors would
     * download every plugin. A goal that is not known to set properties early is taken to run with the compiler.
     */
    private static String defaultPhase(Plugin plugin, String goal) {
        if (addsDirectories(plugin, goal)) {
            // For example, add-test-source runs in generate-test-sources.
            return goal.replace("add-", "generate-") + "s";
        }
        if (goal.equals("read-project-properties")) {
            return "none"; // This goal has no default phase, so it runs only if the POM gives it one.
        }
        boolean isEarly =
                plugin.getArtifactId().equals("directory-maven-plugin") || goal.matches(SETS_PROPERTIES_EARLY);
        return isEarly ? "validate" : "compile";
    }

    private static boolean addsDirectories(Plugin plugin, String goal) {
        return plugin.getArtifactId().equals(BUILD_HELPER) && goal.matches(ADDS_DIRECTORIES);
    }

    private void addDirectories(BuildStep step) {
        switch (step.goal()) {
            case "add-source" -> addSources(step, "skipAddSource", PluginSettings.Fact.SOURCE_ROOT);
            case "add-test-source" -> addSources(step, "skipAddTestSource", PluginSettings.Fact.TEST_SOURCE_ROOT);
            case "add-resource" -> addResources(step, "skipAddResource", PluginSettings.Fact.RESOURCE);
            default -> addResources(step, "skipAddTestResource", PluginSettings.Fact.TEST_RESOURCE);
        }
    }

    private void addSources(BuildStep step, String skipParameter, PluginSettings.Fact kind) {
        if (isSkipped(step, skipParameter)) {
            return;
        }
        for (String directory : step.configuration().child("sources").items()) {
            added.add(new Added(kind, resource(directory, ConfigElement.absent())));
        }
    }

    private void addResources(BuildStep step, String skipParameter, PluginSettings.Fact kind) {
        if (isSkipped(step, skipParameter)) {
            return;
        }
        for (ConfigElement entry : step.configuration().child("resources").children()) {
            added.add(new Added(kind, resource(entry.child("directory").text(), entry)));
        }
    }

    /** If the POM does not set the parameter, build-helper-maven-plugin reads a property of the same name. */
    private boolean isSkipped(BuildStep step, String skipParameter) {
        ConfigElement inPom = step.configuration().child(skipParameter);
        Optional<String> value;
        if (inPom.isEmpty()) {
            value = expressions.optional("${buildhelper." + skipParameter.toLowerCase(Locale.ROOT) + "}");
        } else {
            value = expressions.text(inPom.text());
        }
        return Boolean.parseBoolean(value.orElse("false"));
    }

    private Resource resource(String directory, ConfigElement patterns) {
        Resource resource = new Resource();
        resource.setDirectory(expressions.text(directory).orElse(directory));
        resource.setIncludes(patterns.child("includes").items());
        resource.setExcludes(patterns.child("excludes").items());
        return resource;
    }

    /** Sets the properties that the step would set. Returns false if we cannot imitate all that the step does. */
    private boolean setProperties(BuildStep step) throws IOException {
        ConfigElement configuration = step.configuration();
        String plugin = step.plugin().getArtifactId();
        if (plugin.equals("properties-maven-plugin") && step.goal().equals("read-project-properties")) {
            if (!hasOnly(configuration, "files|quiet")) {
                return false;
            }
            List<String> files = configuration.child("files").items();
            readFiles(files);
            return files.stream().allMatch(name -> name.endsWith(".properties"));
        }
        if (plugin.equals(BUILD_HELPER) && step.goal().equals("timestamp-property")) {
            if (!isOnlyAYear(configuration)) {
                return false;
            }
            String pattern = configuration.child("pattern").text();
            expressions.set(configuration.child("name").text(), pattern.replace("yyyy", ReactorSettings.thisYear()));
            return true;
        }
        if (!plugin.equals(BUILD_HELPER) && !plugin.equals("directory-maven-plugin")) {
            return false;
        }
        Optional<Setting> directory =
                new DirectoryProperties(reactor.modules(), reactor.root()).of(step.goal(), configuration);
        directory.ifPresent(property -> expressions.set(property.name(), property.value()));
        return directory.isPresent();
    }

    /** Stored settings that contain the year stay valid until it ends. A finer timestamp would be out of date at once. */
    private static boolean isOnlyAYear(ConfigElement timestamp) {
        return hasOnly(timestamp, "name|pattern|locale|timeSource|timeZone")
                && timestamp.child("pattern").text().matches(ONLY_A_YEAR);
    }

    private void readFiles(List<String> names) throws IOException {
        for (String name : names) {
            Path file = module.getBasedir()
                    .toPath()
                    .toRealPath()
                    .resolve(expressions.text(name).orElse(name));
            projectFiles.watch(file);
            if (!Files.isRegularFile(file)) {
                continue;
            }
            Properties properties = new Properties();
            try (InputStream in = Files.newInputStream(file)) {
                properties.load(in);
            }
            properties.stringPropertyNames().forEach(key -> expressions.set(key, properties.getProperty(key)));
        }
    }

    /** Whether a step that we do not imitate may set a property that our goal reads. */
    private boolean maySet(BuildStep step, String name) {
        Optional<KnownPlugins> known = knownPluginOf(step);
        if (known.isPresent()) {
            Optional<String> defaultNames = known.get().properties();
            if (defaultNames.isEmpty()) {
                return false;
            }
            if (name.matches(defaultNames.get())) {
                return true;
            }
        }
        // For each property that our goal has asked for, asked() tells whether it had a value.
        boolean hadNoValue = Boolean.FALSE.equals(expressions.asked().get(name));
        boolean isMissing = hadNoValue && expressions.isInSettings(name);
        // A step may set any property that its settings name. A plain word without a dot may be there by chance.
        if ((isMissing || name.contains(".")) && mentions(step.configuration(), name)) {
            return true;
        }
        // Our settings use a property that has no value. An unknown plugin at the start of the build may provide it.
        return isMissing && known.isEmpty() && step.phase() <= BuildStep.index("initialize");
    }

    private static Optional<KnownPlugins> knownPluginOf(BuildStep step) {
        if (Boolean.parseBoolean(
                step.configuration().child("exportAntProperties").text())) {
            return Optional.empty(); // An Ant script can set any property.
        }
        return KNOWN_PLUGINS_BY_KEY.computeIfAbsent(
                step.plugin().getKey(),
                key -> KNOWN_PLUGINS.stream()
                        .filter(known -> key.matches(known.keys()))
                        .findFirst());
    }

    /** Whether a text or an attribute has the name as a whole word. {@code ${name}} only reads it, and does not count. */
    private static boolean mentions(ConfigElement configuration, String name) {
        Pattern wholeWord = Pattern.compile("(?<![\\w.{-])" + Pattern.quote(name) + "(?![\\w.-])");
        return configuration.xml().hasAny(element -> {
            String text = element.text() + Setting.format(element.attributes());
            return wholeWord.matcher(text).find();
        });
    }

    private static boolean hasOnly(ConfigElement configuration, String names) {
        return configuration.children().stream().allMatch(child -> child.name().matches(names));
    }
}
