package dev.githook.maven.effectivepom;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/** One goal's settings in one module, while they are being prepared for a run without Maven. */
final class GoalSettings {
    private final BuildPlugin plugin;
    private final String mavenGoal;
    private final GoalParameterValues values;
    private final ModulePaths paths;
    private final ProjectFiles projectFiles;
    private final List<Setting> facts = new ArrayList<>();
    private final List<Setting> copies = new ArrayList<>();

    /** {@code mavenGoal} names the goal, and any execution, on Maven's command line. */
    GoalSettings(
            BuildPlugin plugin,
            MojoDescriptor goal,
            String mavenGoal,
            MavenProject module,
            GoalParameterValues values,
            ModulePaths paths,
            ProjectFiles projectFiles) {
        this.plugin = plugin;
        this.mavenGoal = mavenGoal;
        this.values = values;
        this.paths = paths;
        this.projectFiles = projectFiles;
        add(PluginSettings.Fact.MOJO_CLASS, goal.getImplementation());
        add(PluginSettings.Fact.VERSION, goal.getPluginDescriptor().getVersion());
        add(PluginSettings.Fact.PACKAGING, module.getPackaging().equals("pom") ? "pom" : "jar");
        add(PluginSettings.Fact.ENCODING, module.getProperties().getProperty("project.build.sourceEncoding", ""));
        add(
                PluginSettings.Fact.BUILD_DIRECTORY,
                PluginSettings.MODULE + "/"
                        + Path.of(module.getBuild().getDirectory()).getFileName());
        add(PluginSettings.Fact.SOURCE_DIRECTORY, sources(module.getBuild().getSourceDirectory()));
        add(PluginSettings.Fact.TEST_SOURCE_DIRECTORY, sources(module.getBuild().getTestSourceDirectory()));
        module.getResources().forEach(resource -> add(PluginSettings.Fact.RESOURCE, describe(resource)));
        module.getTestResources().forEach(resource -> add(PluginSettings.Fact.TEST_RESOURCE, describe(resource)));
        for (var parameter : goal.getParameters()) {
            if (parameter.getName().matches("(?i).*(director(y|ies)|dir|outputFile|cacheFile|rulesFiles)")
                    // Checkstyle's includeTestSourceDirectory is a switch.
                    && !parameter.getType().matches("(?i).*boolean")
                    && values.element(parameter.getName()).isPresent()) {
                ConfigElement.Xml value = values.element(parameter.getName()).xml();
                boolean isList = parameter.getType().matches(".*\\[]|java\\.util\\..*");
                boolean isSources = parameter.getName().matches("(?i)(.*source)?director(y|ies)");
                values.put(mapTexts(
                        isList ? withItems(value) : value,
                        (name, text) -> text.startsWith(PluginSettings.OBJECT)
                                ? text
                                : isSources ? sources(text) : paths.inCopy(text)));
            }
        }
    }

    /** Maven takes the text of a list for items with commas between them. */
    private static ConfigElement.Xml withItems(ConfigElement.Xml list) {
        if (!list.children().isEmpty() || !list.text().contains(",")) {
            return list;
        }
        return new ConfigElement.Xml(
                list.name(),
                "",
                list.attributes(),
                Lines.split(list.text(), ',').stream()
                        .map(item -> new ConfigElement.Xml("item", item, List.of(), List.of()))
                        .toList());
    }

    /** Maps a directory of sources into the copy. If it is outside the module, the goal gets its files too. */
    private String sources(String directory) {
        String mapped = paths.inCopy(directory);
        if (mapped.startsWith(PluginSettings.TOP)) {
            add(PluginSettings.Fact.OUTSIDE_DIRECTORY, mapped.substring(PluginSettings.TOP.length() + 1));
        }
        return mapped;
    }

    /** Gives new text to an element of this name. */
    @FunctionalInterface
    interface TextMapping {
        String apply(String name, String text);
    }

    static ConfigElement.Xml mapTexts(ConfigElement.Xml element, TextMapping mapping) {
        return new ConfigElement.Xml(
                element.name(),
                element.text().isEmpty() ? "" : mapping.apply(element.name(), element.text()),
                element.attributes(),
                element.children().stream()
                        .map(child -> mapTexts(child, mapping))
                        .toList());
    }

    BuildPlugin plugin() {
        return plugin;
    }

    GoalParameterValues values() {
        return values;
    }

    ModulePaths paths() {
        return paths;
    }

    ProjectFiles projectFiles() {
        return projectFiles;
    }

    void add(PluginSettings.Fact fact, String value) {
        facts.add(new Setting(fact.name(), value));
    }

    /** Puts a text into the store, and returns a value that stands for its file. */
    String asFile(String name, String text) {
        String path = PluginSettings.MODULE + "/" + name;
        copies.add(new Setting(path, projectFiles.storeFiles().add(name, text.getBytes(UTF_8))));
        return path;
    }

    /** Finds the files that elements with such names point to. */
    void locateFiles(String namePattern, boolean rootFirst) {
        for (ConfigElement.Xml element : values.xml().children()) {
            values.put(mapTexts(element, (name, text) -> {
                try {
                    return name.matches(namePattern) && !text.startsWith(PluginSettings.MODULE)
                            ? paths.settingsFile(text, rootFirst)
                            : text;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
        }
    }

    /** {@code mavenOption} limits a run through Maven to the job's files; it may be empty. */
    PluginSettings finish(List<String> globs, String mavenOption, String ratchetFrom) {
        ConfigElement.Xml configuration = mapTexts(values.xml(), (name, text) -> paths.portable(text));
        List<Setting> allCopies =
                Stream.concat(copies.stream(), paths.copies().stream()).toList();
        PluginSettings settings = new PluginSettings(
                plugin,
                globs,
                (mavenGoal + " " + mavenOption).strip(),
                "",
                ratchetFrom,
                configuration,
                List.copyOf(facts),
                allCopies,
                List.of(),
                List.of());
        return ConfigElement.root(configuration).toString().matches("(?s).*<(file|\\w+File|\\w+Location)>https?://.*")
                ? settings.throughMaven("it downloads a file with settings")
                : settings;
    }

    private String describe(Resource resource) {
        String directory = paths.inCopy(resource.getDirectory());
        // Many modules take a licence from the top. That must not bring every staged file to all of them.
        return (directory.startsWith(PluginSettings.MODULE) ? directory : ModulePaths.NOWHERE) + "\n"
                + String.join(",", resource.getIncludes()) + "\n" + String.join(",", resource.getExcludes());
    }
}
