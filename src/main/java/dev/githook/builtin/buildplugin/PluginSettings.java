package dev.githook.builtin.buildplugin;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.KeyValueFile;
import dev.githook.base.files.KeyValueSection;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One goal of a build plugin with all its settings. Modules with equal settings share one value, and one file in the
 * store. In texts, {@link #TOP} and {@link #MODULE} stand for the paths that differ between runs.
 *
 * @param globs match at least all files that the goal would read
 * @param mavenArguments the command-line arguments that run the goal through Maven
 * @param route whether the goal runs directly or through Maven
 * @param ratchetFrom a revision. The goal skips the files that have not changed since the merge base with it.
 * @param facts what the goal may ask of the project, and what else the run needs, by {@link Fact}
 * @param copies for each file that the build generates and the settings name, its copy in the store
 * @param classPath the jars of the build plugin and its dependencies; none until {@link #resolved} adds them
 * @param artifacts for each request that the goal makes of Maven's resolver, one entry for each jar of the answer
 */
public record PluginSettings(
        BuildPlugin plugin,
        List<String> globs,
        String mavenArguments,
        Route route,
        Optional<String> ratchetFrom,
        ConfigElement.Xml configuration,
        List<Setting> facts,
        List<Setting> copies,
        List<String> classPath,
        List<Setting> artifacts) {
    /** The top of the work tree. */
    public static final String TOP = "${githook.top}";

    /** The directory that has the copies of a module's files. */
    public static final String MODULE = "${githook.module}";

    /** {@code UNIX} or {@code WINDOWS}, as git would check the files out. */
    public static final String LINE_ENDS = "${githook.lineEnds}";

    /** Where a linter is told to write its result. Stored settings of Checkstyle have this name. */
    public static final String RESULT_FILE = MODULE + "/target/checkstyle-result.xml";

    /** The value of {@link Fact#NEEDS_REPOSITORY} for a goal that reads the history of its files. */
    public static final String WITH_HISTORY = "history";

    /** Starts a value that names one of Maven's objects, such as {@code project}. */
    public static final String OBJECT = "githook:object:";

    /** The names in {@link #facts}. A fact may have several values. */
    public enum Fact {
        MOJO_CLASS,
        VERSION,
        PACKAGING,
        ENCODING,
        BUILD_DIRECTORY,
        SOURCE_DIRECTORY,
        TEST_SOURCE_DIRECTORY,
        /** A directory of sources that an earlier goal has added. */
        SOURCE_ROOT,
        TEST_SOURCE_ROOT,
        /** An entry of the POM's {@code <modules>}. */
        SUBMODULE,
        /** A text of the POM, as in {@code project.name=Shop}. */
        PROJECT,
        /** A directory, its includes and its excludes, each on a line. */
        RESOURCE,
        TEST_RESOURCE,
        /** A directory of sources outside the module, relative to the top of the work tree. */
        OUTSIDE_DIRECTORY,
        /** A directory or file. If there are any, the goal takes no file outside them. */
        READS,
        /** The directory of a module that the plugin depends on, relative to the top of the work tree. */
        SIBLING,
        /** An option for the goal's JVM, from the files in {@code .mvn}. */
        JVM_OPTION,

        /** A run through Maven can be kept to some files with {@link BuildPlugin#mavenOptions}. */
        CAN_BE_NARROWED,
        /** Where a linter that runs through Maven leaves its result, relative to the module. */
        RESULT_FILE_IN_BUILD,
        /** A settings file that the build makes, and of which there is no copy yet. It is relative to the top of the work tree. */
        AWAITED_FILE,
        LOCAL_REPOSITORY,
        /** The goal must find a git repository in which every file has changed. */
        NEEDS_REPOSITORY
    }

    public List<String> all(Fact fact) {
        return Setting.all(facts, fact.name());
    }

    /** The value of a fact, or the empty string if the fact is not set. */
    public String get(Fact fact) {
        return Setting.find(facts, fact.name()).orElse("");
    }

    /** These settings with their {@link #classPath} and {@link #artifacts}. */
    public PluginSettings resolved(List<String> jars, List<Setting> answers) {
        return new PluginSettings(
                plugin, globs, mavenArguments, route, ratchetFrom, configuration, facts, copies, jars, answers);
    }

    public PluginSettings withConfiguration(ConfigElement.Xml other) {
        return new PluginSettings(
                plugin, globs, mavenArguments, route, ratchetFrom, other, facts, copies, classPath, artifacts);
    }

    public PluginSettings withFact(Fact fact, String value) {
        List<Setting> more = new ArrayList<>(facts);
        more.add(new Setting(fact.name(), value));
        return new PluginSettings(
                plugin, globs, mavenArguments, route, ratchetFrom, configuration, more, copies, classPath, artifacts);
    }

    public boolean needsMaven() {
        return route instanceof Route.ThroughMaven;
    }

    public PluginSettings throughMaven(String reason) {
        return new PluginSettings(
                plugin,
                globs,
                mavenArguments,
                new Route.ThroughMaven(reason),
                ratchetFrom,
                configuration,
                facts,
                copies,
                List.of(),
                List.of());
    }

    boolean startsPrograms() {
        return configuration.hasAny(plugin::isProgram);
    }

    /** Whether {@link Fact#READS} lets the goal take a file. Both paths are relative to the top of the work tree. */
    boolean reads(String module, String path) {
        List<String> directories = all(Fact.READS);
        if (directories.isEmpty()) {
            return true;
        }
        String moduleDirectory = module.isEmpty() ? TOP : TOP + "/" + module;
        // Both sides end with a slash, so that "src/main" does not match "src/main2".
        String file = TOP + "/" + path + "/";
        for (String directory : directories) {
            String start = directory.replace(MODULE, moduleDirectory);
            if (!start.endsWith("/")) {
                start += "/";
            }
            if (file.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a run through Maven touches only the files that it is given. If not, it needs a checkout of its own. */
    public boolean mavenKeepsToItsFiles() {
        return mavenArguments.contains("{files:") && get(Fact.SIBLING).isEmpty();
    }

    /** The files that the settings name and that a build makes, relative to the top of the work tree. */
    public List<String> generatedFiles() {
        return ModulePaths.inWorkTree(copies);
    }

    /** The value of one of the goal's parameters. */
    public String parameter(String name) {
        return ConfigElement.root(configuration).child(name).text();
    }

    /** All jars that a run needs. */
    public List<String> jars() {
        return Stream.concat(classPath.stream(), artifacts.stream().map(Setting::value))
                .distinct()
                .toList();
    }

    public String format() {
        List<KeyValueSection> sections = new ArrayList<>(List.of(new KeyValueSection("goal")
                .put("plugin", plugin.id)
                .put("glob", globs)
                .put("maven", mavenArguments)
                .put("why-maven", route.storedText())
                .put("ratchet-from", ratchetFrom.orElse(""))
                .put("fact", Setting.format(facts))
                .put("jar", classPath)));
        copies.forEach(copy -> sections.add(
                new KeyValueSection("copy").put("path", copy.name()).put("copy", copy.value())));
        artifacts.forEach(jar -> sections.add(
                new KeyValueSection("artifact").put("request", jar.name()).put("jar", jar.value())));
        writeElement(configuration, sections);
        return KeyValueFile.format(sections);
    }

    public static PluginSettings read(Path file, List<BuildPlugin> known) throws IOException {
        Deque<KeyValueSection> sections = new ArrayDeque<>(KeyValueFile.read(file));
        KeyValueSection goal = sections.remove();
        List<Setting> copies = new ArrayList<>();
        List<Setting> artifacts = new ArrayList<>();
        while (!sections.element().name().equals("element")) {
            KeyValueSection section = sections.remove();
            if (section.name().equals("copy")) {
                copies.add(new Setting(section.text("path"), section.text("copy")));
            } else {
                artifacts.add(new Setting(section.text("request"), section.text("jar")));
            }
        }
        return new PluginSettings(
                plugin(goal.text("plugin"), known),
                goal.list("glob"),
                goal.text("maven"),
                Route.parse(goal.text("why-maven")),
                goal.optionalText("ratchet-from"),
                readElement(sections),
                Setting.parse(goal.list("fact")),
                copies,
                goal.list("jar"),
                artifacts);
    }

    private static BuildPlugin plugin(String id, List<BuildPlugin> known) {
        for (BuildPlugin plugin : known) {
            if (plugin.id.equals(id)) {
                return plugin;
            }
        }
        throw new UserError("the stored settings are for the unknown plugin " + Printable.quoted(id)
                + "; run: mvn githook:install");
    }

    /** Adds a section for the element, with the number of its children, and then does the same for each child. */
    private static void writeElement(ConfigElement.Xml element, List<KeyValueSection> sections) {
        sections.add(new KeyValueSection("element")
                .put("name", element.name())
                .put("text", element.text())
                .put("attribute", Setting.format(element.attributes()))
                .put("children", Integer.toString(element.children().size())));
        element.children().forEach(child -> writeElement(child, sections));
    }

    /** Takes the sections that {@link #writeElement} has written for one element off the front of the queue. */
    private static ConfigElement.Xml readElement(Deque<KeyValueSection> sections) {
        KeyValueSection section = sections.remove();
        List<ConfigElement.Xml> children = new ArrayList<>();
        for (int i = Integer.parseInt(section.text("children")); i > 0; i--) {
            children.add(readElement(sections));
        }
        return new ConfigElement.Xml(
                section.text("name"), section.text("text"), Setting.parse(section.list("attribute")), children);
    }
}
