package dev.githook.builtin.buildplugin;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.text.Lines;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** One goal's settings in one module, while they are being prepared for a run without Maven. */
public final class GoalSettings {
    /**
     * The goal as a build calls it.
     *
     * @param mavenArguments what runs it on Maven's command line
     * @param names those of its parameters in this version
     * @param lists those of them that take several values
     * @param modules the entries of the POM's {@code <modules>}
     * @param properties gives the value of an expression such as {@code project.name}, or the empty string
     */
    public record Goal(
            BuildPlugin plugin,
            String mavenArguments,
            Set<String> names,
            Set<String> lists,
            List<String> modules,
            UnaryOperator<String> properties) {}

    private final Goal goal;
    private final ParameterTable table;
    private final ModulePaths paths;
    private final Map<String, ConfigElement.Xml> valuesByName = new LinkedHashMap<>();
    private final Map<String, String> inBuildByName = new HashMap<>();
    private final Set<String> givenNames = new HashSet<>();
    private final List<Setting> facts = new ArrayList<>();
    private final Set<String> sourceDirectories = new LinkedHashSet<>();
    private Route route = Route.DIRECT;
    private boolean onlyChecksInMaven;
    private String mavenArguments;
    private Optional<GoalSettings> forked = Optional.empty();

    public GoalSettings(Goal goal, ModulePaths paths) {
        this.goal = goal;
        this.table = goal.plugin().parameters();
        this.paths = paths;
        this.mavenArguments = goal.mavenArguments();
    }

    /** Takes a value that the project has chosen in place of the default. */
    public void give(ConfigElement.Xml element) {
        if (!element.equals(valuesByName.get(element.name()))) {
            givenNames.add(element.name());
            inBuildByName.put(element.name(), element.text());
            if (!table.isOwn(element.name())) {
                put(element);
            }
        }
    }

    public boolean isGiven(String name) {
        return givenNames.contains(name);
    }

    /** A parameter's text in the build, which the run without Maven may not use. */
    public String inBuild(String name) {
        return inBuildByName.getOrDefault(name, text(name));
    }

    public ConfigElement element(String name) {
        return ConfigElement.root(xml()).child(name);
    }

    public String text(String name) {
        return element(name).text();
    }

    public boolean isOn(String name) {
        return Boolean.parseBoolean(inBuild(name).strip());
    }

    public String property(String name) {
        return goal.properties().apply(name);
    }

    /** Whether this version of the goal has the parameter. */
    public boolean has(String name) {
        return goal.names().contains(name);
    }

    /** Does nothing if this version of the goal has no such parameter. */
    public void set(String name, String text) {
        put(ConfigElement.Xml.of(name, text));
    }

    public void put(ConfigElement.Xml element) {
        if (has(element.name())) {
            valuesByName.put(element.name(), element);
        }
    }

    public void remove(String name) {
        valuesByName.remove(name);
    }

    public ConfigElement.Xml xml() {
        return ConfigElement.Xml.of("configuration", List.copyOf(valuesByName.values()));
    }

    public void add(PluginSettings.Fact fact, String value) {
        facts.add(new Setting(fact.name(), value));
    }

    public List<String> all(PluginSettings.Fact fact) {
        return Setting.all(facts, fact.name());
    }

    /**
     * For settings that name a file which the build has not made yet. While that file is missing, the goal runs through Maven.
     *
     * @param copyingGoals the arguments for the goals that may make the file; empty if the build has no such goal
     */
    public void awaitFilesFrom(String copyingGoals) {
        if (copyingGoals.isEmpty()) {
            return;
        }
        mavenArguments = copyingGoals + mavenArguments;
        for (String file : paths.missing()) {
            add(PluginSettings.Fact.AWAITED_FILE, file.substring(PluginSettings.TOP.length() + 1));
        }
    }

    public String mavenArguments() {
        return mavenArguments;
    }

    public void setForked(GoalSettings settings) {
        forked = Optional.of(settings);
    }

    /** The settings of the plugin's {@link BuildPlugin#forkedGoal}. It throws if the plugin has none. */
    public GoalSettings forked() {
        return forked.orElseThrow();
    }
    /** For a goal that scans its whole module, and leaves out the modules below it. */
    public void describeModules() {
        goal.modules().forEach(module -> add(PluginSettings.Fact.SUBMODULE, module));
    }

    /** Makes the goal run through Maven. If this is called several times, the user is told the first reason. */
    public void needMaven(String reason) {
        if (route instanceof Route.Direct) {
            route = new Route.ThroughMaven(reason);
        }
    }

    /** For a formatter whose goal is switched off while the build runs its check. Maven can then only run that check. */
    public void checkOnlyInMaven() {
        onlyChecksInMaven = true;
    }

    /** Maps a directory of sources into the copy. If it is outside the module, the goal gets its files too. */
    public String sources(String directory) {
        String mapped = paths.inCopy(directory);
        if (sourceDirectories.add(mapped) && mapped.startsWith(PluginSettings.TOP)) {
            add(PluginSettings.Fact.OUTSIDE_DIRECTORY, mapped.substring(PluginSettings.TOP.length() + 1));
        }
        return mapped;
    }

    /** The source directories of the project and of the parameters, as paths in the copy. */
    public List<String> sourceDirectories() {
        return List.copyOf(sourceDirectories);
    }

    /** Gives a parameter the path of a file with this text. */
    public void setFile(String name, String fileName, String text) {
        set(name, paths.store(fileName, text));
    }

    /** Makes the paths in the values lead into the copy, and finds the files that they name. */
    public void mapPaths() {
        valuesByName.forEach((name, value) -> inBuildByName.putIfAbsent(name, value.text()));
        valuesByName.replaceAll((name, value) -> table.rewrite(value, this::withPathsOfTheCopy));
    }

    /** For a goal that reads directories of sources. {@code globs} match at least the files that it takes there. */
    public PluginSettings finish(List<String> globs) {
        return finish(globs, sourceDirectories(), "", Optional.empty());
    }

    /**
     * For any goal.
     *
     * @param directories hold all the files that it takes; none for the whole module
     * @param mavenOption limits a run through Maven to the job's files
     */
    public PluginSettings finish(
            List<String> globs, List<String> directories, String mavenOption, Optional<String> ratchetFrom) {
        List<ConfigElement.Xml> given =
                xml().children().stream().filter(value -> isGiven(value.name())).toList();
        // An unknown parameter may name more files, so the goal is then given every file.
        boolean isKnown = given.stream().allMatch(value -> table.knows(value.name()));
        List<Setting> all = new ArrayList<>(facts);
        if (isKnown) {
            for (String directory : directories) {
                all.add(new Setting(PluginSettings.Fact.READS.name(), directory));
            }
        }
        BuildPlugin plugin = goal.plugin();
        String arguments = mavenArguments;
        if (onlyChecksInMaven) {
            arguments = arguments.replace(":" + plugin.goal + "@", ":" + plugin.checkGoal + "@");
        }
        return new PluginSettings(
                plugin,
                isKnown ? globs : List.of("*"),
                (arguments + " " + mavenOption).strip(),
                routeWith(given),
                ratchetFrom,
                xml().mapTexts((name, text) -> paths.portable(text)),
                all,
                paths.copies(),
                List.of(),
                List.of());
    }

    /** If a parameter needs Maven, the user is told that reason instead of one from {@link #needMaven}. */
    private Route routeWith(List<ConfigElement.Xml> parameters) {
        Optional<String> reason = table.whyMaven(parameters);
        if (reason.isPresent()) {
            return new Route.ThroughMaven(reason.get());
        }
        return route;
    }

    private ConfigElement.Xml withPathsOfTheCopy(ParameterTable.Kind kind, ConfigElement.Xml value) {
        UnaryOperator<String> mapping = switch (kind) {
            case FILE -> name -> paths.settingsFile(name, goal.plugin().placesOfFiles());
            case SOURCES -> this::sources;
            case OWN -> text -> new File(text).isAbsolute() ? paths.inCopy(text) : text;
            default -> UnaryOperator.identity();
        };
        boolean hasPaths = kind == ParameterTable.Kind.FILE || kind == ParameterTable.Kind.SOURCES;
        ConfigElement.Xml element = value;
        if (hasPaths && goal.lists().contains(value.name())) {
            element = withItems(value);
        }
        return element.mapTexts((name, text) -> text.startsWith(PluginSettings.OBJECT) ? text : mapping.apply(text));
    }

    /** Splits a list that is written as {@code a,b} into items, as Maven does, so that each path is mapped by itself. */
    private static ConfigElement.Xml withItems(ConfigElement.Xml list) {
        if (!list.children().isEmpty() || !list.text().contains(",")) {
            return list;
        }
        return new ConfigElement.Xml(
                list.name(),
                "",
                list.attributes(),
                Lines.split(list.text(), ',').stream()
                        .map(item -> ConfigElement.Xml.of("item", item))
                        .toList());
    }
}
