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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * What the goals before ours do to a module in a build: the properties that they set, and the directories that they add.
 * We do the work of those that we know. Of any other, we ask whether it may set a property that our goal reads.
 */
final class EarlierGoals {
    /** A directory that build-helper-maven-plugin adds. */
    record Added(PluginSettings.Fact kind, Resource resource) {}

    private static final String BUILD_HELPER = "build-helper-maven-plugin";
    private static final String ADDS_DIRECTORIES = "add-(test-)?(re)?source";

    /** For the plugins whose properties we know, a pattern for their default names. Most set none. */
    private static final List<Setting> PROPERTIES_BY_PLUGIN = List.of(
            new Setting(".*:buildnumber-maven-plugin", "buildNumber|timestamp|(build)?[sS]cmBranch"),
            new Setting(".*:git-commit-id.*", "git\\..*"),
            new Setting(".*:os-maven-plugin", "os\\.detected.*"),
            new Setting(
                    ".*:" + BUILD_HELPER,
                    "(parsed|formatted|released)Version\\..*|maven\\.version|cpu\\.count|hostname|local\\.ip"),
            new Setting(".*:maven-dependency-plugin", ".*:.*"),
            new Setting(
                    "(org\\.apache\\.maven\\.plugins|org\\.jacoco|dev\\.githook):.*|.*:(flatten|sortpom|tidy)-maven-plugin",
                    ""));

    private final MavenProject module;
    private final Reactor reactor;
    private final Expressions expressions;
    private final ProjectFiles projectFiles;
    private final List<Added> added = new ArrayList<>();
    private final List<BuildStep> adders = new ArrayList<>();
    private final List<BuildStep> setters = new ArrayList<>();
    private final List<BuildStep> others = new ArrayList<>();

    /** Gives {@code expressions} the properties that the steps before {@code ours} set. */
    EarlierGoals(
            MavenProject module, Reactor reactor, BuildStep ours, Expressions expressions, ProjectFiles projectFiles)
            throws IOException {
        this.module = module;
        this.reactor = reactor;
        this.expressions = expressions;
        this.projectFiles = projectFiles;
        for (BuildStep step : before(ours)) {
            (addDirectories(step) ? adders : setProperties(step) ? setters : others).add(step);
        }
    }

    List<Added> added() {
        return added;
    }

    /** Ask after the settings have been read. */
    Optional<String> whyMaven() {
        return expressions.asked().keySet().stream()
                .flatMap(name -> others.stream()
                        .filter(step -> maySet(step, name))
                        .map(step ->
                                "${" + name + "} may come from " + step.plugin().getArtifactId()))
                .findFirst();
    }

    /**
     * The goals that a run through Maven needs before ours, each followed by a space. A phase in their place would also
     * run the build's checks, which refuse the files that ours is about to format.
     */
    String arguments() {
        Stream<BuildStep> unknown = others.stream()
                .filter(step -> expressions.asked().keySet().stream().anyMatch(name -> maySet(step, name)));
        boolean needsSetters = expressions.hasUsedAnEarlierGoal() || whyMaven().isPresent();
        return Stream.of(adders.stream(), setters.stream().filter(step -> needsSetters), unknown)
                .flatMap(steps -> steps)
                .sorted(BuildStep.orderIn(module))
                .map(step -> step.argument() + " ")
                .collect(Collectors.joining());
    }

    private List<BuildStep> before(BuildStep ours) {
        List<BuildStep> steps = new ArrayList<>();
        for (Plugin plugin : module.getBuildPlugins()) {
            boolean isOurs = BuildPlugins.ALL.stream().anyMatch(known -> known.key.equals(plugin.getKey()));
            for (PluginExecution execution : isOurs ? List.<PluginExecution>of() : plugin.getExecutions()) {
                execution
                        .getGoals()
                        .forEach(goal -> steps.add(BuildStep.of(plugin, execution, goal, defaultPhase(plugin, goal))));
            }
        }
        Comparator<BuildStep> order = BuildStep.orderIn(module);
        // A goal that is called by hand has no place among the executions of its phase.
        boolean isByHand = !ours.plugin().getExecutions().contains(ours.execution());
        return steps.stream()
                .filter(step ->
                        step.isInBuild() && (isByHand ? step.phase() <= ours.phase() : order.compare(step, ours) < 0))
                .sorted(order)
                .toList();
    }

    /**
     * Only a plugin's descriptor has it, and reading those of all plugins would download them. A goal that is not known
     * to set properties early is taken to run with the compiler.
     */
    private static String defaultPhase(Plugin plugin, String goal) {
        if (plugin.getArtifactId().equals(BUILD_HELPER) && goal.matches(ADDS_DIRECTORIES)) {
            return goal.replace("add-", "generate-") + "s";
        }
        if (goal.equals("read-project-properties")) {
            return "none";
        }
        boolean isEarly = plugin.getArtifactId().equals("directory-maven-plugin")
                || goal.matches("create.*|revision|detect|properties|parse-version|.*-propert(y|ies)|rootlocation");
        return isEarly ? "validate" : "compile";
    }

    private boolean addDirectories(BuildStep step) {
        if (!step.plugin().getArtifactId().equals(BUILD_HELPER) || !step.goal().matches(ADDS_DIRECTORIES)) {
            return false;
        }
        boolean isTest = step.goal().contains("test");
        boolean isResource = step.goal().endsWith("resource");
        String skip = "skipAdd" + (isTest ? "Test" : "") + (isResource ? "Resource" : "Source");
        if (Boolean.parseBoolean(
                value(step.configuration().child(skip), "${buildhelper." + skip.toLowerCase(Locale.ROOT) + "}"))) {
            return true;
        }
        PluginSettings.Fact kind =
                PluginSettings.Fact.valueOf((isTest ? "TEST_" : "") + (isResource ? "RESOURCE" : "SOURCE_ROOT"));
        ConfigElement list = step.configuration().child(isResource ? "resources" : "sources");
        for (ConfigElement entry : isResource ? list.children() : List.<ConfigElement>of()) {
            added.add(new Added(kind, resource(entry.child("directory").text(), entry)));
        }
        for (String directory : isResource ? List.<String>of() : list.items()) {
            added.add(new Added(kind, resource(directory, ConfigElement.absent())));
        }
        return true;
    }

    private Resource resource(String directory, ConfigElement patterns) {
        Resource resource = new Resource();
        resource.setDirectory(expressions.text(directory).orElse(directory));
        resource.setIncludes(patterns.child("includes").items());
        resource.setExcludes(patterns.child("excludes").items());
        return resource;
    }

    private boolean setProperties(BuildStep step) throws IOException {
        ConfigElement configuration = step.configuration();
        String plugin = step.plugin().getArtifactId();
        if (plugin.equals("properties-maven-plugin") && step.goal().equals("read-project-properties")) {
            return hasOnly(configuration, "files|quiet")
                    && readFiles(configuration.child("files").items());
        }
        if (plugin.equals(BUILD_HELPER) && step.goal().equals("timestamp-property")) {
            return hasOnly(configuration, "name|pattern|locale|timeSource|timeZone") && setYear(configuration);
        }
        Optional<Setting> directory = plugin.equals(BUILD_HELPER) || plugin.equals("directory-maven-plugin")
                ? new DirectoryProperties(reactor.modules(), reactor.root()).of(step.goal(), configuration)
                : Optional.empty();
        directory.ifPresent(property -> expressions.set(property.name(), property.value()));
        return directory.isPresent();
    }

    /** Settings with the year in them last until its end. Those with a finer time would be out of date at once. */
    private boolean setYear(ConfigElement configuration) {
        String pattern = configuration.child("pattern").text();
        if (!pattern.matches("[^A-Za-z']*yyyy[^A-Za-z']*")) {
            return false;
        }
        expressions.set(configuration.child("name").text(), pattern.replace("yyyy", ReactorSettings.thisYear()));
        return true;
    }

    private boolean readFiles(List<String> names) throws IOException {
        for (String name : names) {
            Path file = module.getBasedir()
                    .toPath()
                    .toRealPath()
                    .resolve(expressions.text(name).orElse(name));
            projectFiles.watch(file);
            Properties properties = new Properties();
            try (InputStream in =
                    Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
                properties.load(in);
            }
            properties.stringPropertyNames().forEach(key -> expressions.set(key, properties.getProperty(key)));
        }
        return names.stream().allMatch(name -> name.endsWith(".properties"));
    }

    /**
     * A goal may set any property that its settings name. One that runs before the sources are looked at, and that we
     * know nothing about, may also set any that our settings use and that has no value.
     */
    private boolean maySet(BuildStep step, String name) {
        boolean isMissing = Boolean.FALSE.equals(expressions.asked().get(name)) && expressions.isInSettings(name);
        boolean runsScripts = Boolean.parseBoolean(
                step.configuration().child("exportAntProperties").text());
        Optional<String> known = PROPERTIES_BY_PLUGIN.stream()
                .filter(entry -> !runsScripts && step.plugin().getKey().matches(entry.name()))
                .map(Setting::value)
                .findFirst();
        if (known.isPresent() && (known.get().isEmpty() || name.matches(known.get()))) {
            return !known.get().isEmpty();
        }
        Pattern named = Pattern.compile("(?<![\\w.{-])" + Pattern.quote(name) + "(?![\\w.-])");
        boolean isNamed = (isMissing || name.contains("."))
                && step.configuration()
                        .xml()
                        .hasAny(element -> named.matcher(element.text() + Setting.format(element.attributes()))
                                .find());
        return isNamed || (isMissing && known.isEmpty() && step.phase() <= BuildStep.index("initialize"));
    }

    private String value(ConfigElement element, String expression) {
        return (element.isEmpty() ? expressions.optional(expression) : expressions.text(element.text())).orElse("");
    }

    private static boolean hasOnly(ConfigElement configuration, String names) {
        return configuration.children().stream().allMatch(child -> child.name().matches(names));
    }
}
