package dev.githook.builtin.buildplugin;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One goal's settings in one module, while they are being prepared for a run without Maven. */
public final class GoalSettings {
    private final BuildPlugin plugin;
    private final String mavenGoals;
    private final Set<String> names;
    private final ModulePaths paths;
    private final Map<String, ConfigElement.Xml> valuesByName = new LinkedHashMap<>();
    private final List<Setting> facts = new ArrayList<>();

    /**
     * @param mavenGoals what runs the goal on Maven's command line
     * @param names those of the goal's parameters
     */
    public GoalSettings(BuildPlugin plugin, String mavenGoals, Set<String> names, ModulePaths paths) {
        this.plugin = plugin;
        this.mavenGoals = mavenGoals;
        this.names = names;
        this.paths = paths;
    }

    public ConfigElement element(String name) {
        return ConfigElement.root(xml()).child(name);
    }

    public String text(String name) {
        return element(name).text();
    }

    /** Does nothing if this version of the goal has no such parameter. */
    public void set(String name, String text) {
        put(ConfigElement.Xml.of(name, text));
    }

    public void put(ConfigElement.Xml element) {
        if (names.contains(element.name())) {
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

    /** Maps a directory of sources into the copy. If it is outside the module, the goal gets its files too. */
    public String sources(String directory) {
        String mapped = paths.inCopy(directory);
        if (mapped.startsWith(PluginSettings.TOP)) {
            add(PluginSettings.Fact.OUTSIDE_DIRECTORY, mapped.substring(PluginSettings.TOP.length() + 1));
        }
        return mapped;
    }

    /** Gives a parameter the path of a file with this text. */
    public void setFile(String name, String fileName, String text) {
        set(name, paths.store(fileName, text));
    }

    /** Finds the files that elements with such names point to. */
    public void locateFiles(String namePattern, boolean rootFirst) {
        valuesByName.replaceAll((parameter, element) -> element.mapTexts((name, text) -> {
            try {
                return name.matches(namePattern) && !text.startsWith(PluginSettings.MODULE)
                        ? paths.settingsFile(text, rootFirst)
                        : text;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    /** {@code globs} match at least the files that the goal would read. */
    public PluginSettings finish(List<String> globs) {
        return finish(globs, "", "");
    }

    /** {@code mavenOption} limits a run through Maven to the job's files. */
    public PluginSettings finish(List<String> globs, String mavenOption, String ratchetFrom) {
        ConfigElement.Xml configuration = xml().mapTexts((name, text) -> paths.portable(text));
        PluginSettings settings = new PluginSettings(
                plugin,
                globs,
                (mavenGoals + " " + mavenOption).strip(),
                "",
                ratchetFrom,
                configuration,
                List.copyOf(facts),
                paths.copies(),
                List.of(),
                List.of());
        return configuration.hasAny(element -> element.name().matches("file|\\w+File|\\w+Location")
                        && element.text().matches("(?s)https?://.*"))
                ? settings.throughMaven("it downloads a file with settings")
                : settings;
    }
}
