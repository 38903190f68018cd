package dev.githook.setup;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What {@code init} adds to the POM, and what it tells the user. */
public final class PomChanges {
    /** Any but a line feed or a tab. */
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");

    /** An element, and the path to it below the plugin's {@code <configuration>}. */
    record Addition(List<String> path, Markup element) {}

    private final Path pomDirectory;
    private final List<String> builtIns;
    private final boolean hasCommitlintFile;
    private final List<Addition> additions = new ArrayList<>();
    private final List<Setting> replaced = new ArrayList<>();
    private final Set<String> parallelHooks = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> summary = new LinkedHashSet<>();
    private final CleanUp cleanUp = new CleanUp();
    private final StringBuilder commands = new StringBuilder();
    private final List<Setting> leftEntries = new ArrayList<>();

    /** {@code builtIns} are the jobs for which the build has a plugin. */
    PomChanges(Path pomDirectory, List<String> builtIns, boolean hasCommitlintFile) {
        this.pomDirectory = pomDirectory;
        this.builtIns = builtIns;
        this.hasCommitlintFile = hasCommitlintFile;
    }

    public List<String> notes() {
        return notes.stream().distinct().toList();
    }

    public List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** What the old tools still run. */
    public List<String> summary() {
        return List.copyOf(summary);
    }

    /** What the user can delete, as numbered steps. */
    public List<String> cleanUpSteps() {
        return cleanUp.lines();
    }

    void addCleanUp(CleanUp.Stage stage, String step) {
        cleanUp.add(stage, step);
    }

    List<String> builtIns() {
        return builtIns;
    }

    boolean hasCommitlintFile() {
        return hasCommitlintFile;
    }

    void note(String text) {
        notes.add(text);
    }

    void warn(String text) {
        warnings.add(text);
    }

    void summarize(String text) {
        summary.add(text);
    }

    void notTranslated(String file, String entry, String reason) {
        warn(file + ": " + Printable.quoted(entry) + " was not translated: " + Printable.line(reason));
    }

    /** Returns why the translation failed. All that it has added until then is taken back. */
    Optional<String> attempt(OldTool.Translation translation) throws IOException {
        List<List<?>> lists = List.of(additions, replaced, notes, warnings);
        List<Integer> sizes = lists.stream().map(List::size).toList();
        try {
            translation.run();
            return Optional.empty();
        } catch (Untranslatable e) {
            for (int i = 0; i < lists.size(); i++) {
                lists.get(i).subList(sizes.get(i), lists.get(i).size()).clear();
            }
            return Optional.of(Reason.of(e));
        }
    }

    /** Adds a job that runs in a directory. Its id is made valid and unique. */
    void addJob(Hook hook, String name, Path directory, List<Markup> fields) throws IOException {
        List<String> path = List.of("hooks", hook.id());
        String base = validId(name);
        List<Markup> all = new ArrayList<>(fields);
        if (!directory.equals(pomDirectory)) {
            all.add(Markup.text("directory", relative(directory)));
        }
        for (Markup field : all) {
            if (field.name().matches("run|maven")) {
                runs(new ProjectScripts(directory).expand(field.text()));
            } else if (field.toXml().hasAny(element -> element.text().contains("${"))) {
                throw new Untranslatable("Maven could fill in the ${…} in its " + field.name());
            }
            if (field.toXml()
                    .hasAny(element -> CONTROL_CHARACTER.matcher(element.text()).find())) {
                throw new Untranslatable("a POM cannot hold the control character in its " + field.name());
            }
        }
        String id = base;
        for (int number = 2; find(path, id).isPresent(); number++) {
            if (find(path, id).equals(Optional.of(job(id, all)))) {
                return;
            }
            id = base + "-" + number;
        }
        additions.add(new Addition(path, job(id, all)));
    }

    /**
     * An id is the name of an XML element, so it starts with a letter or "_", and not with "xml". It must not be "skip" or
     * "parallel" either, which are settings of a hook.
     */
    private static String validId(String name) {
        String id = name.replaceAll("[^\\w.-]+", "-");
        boolean isReserved = id.matches("skip|parallel|(?i:xml).*");
        if (isReserved || !id.matches("[A-Za-z_].*")) {
            return "job-" + id;
        }
        return id;
    }

    /** A built-in job that has its own id needs no {@code <use>}. */
    private static Markup job(String id, List<Markup> fields) {
        return Markup.of(
                id,
                fields.stream()
                        .filter(field -> !field.equals(Markup.text("use", id)))
                        .toList());
    }

    /** Adds the job for one of the build's plugins, unless the hook has it. */
    void addBuiltIn(Hook hook, String job, List<Markup> fields) {
        List<String> path = List.of("hooks", hook.id());
        if (find(path, job).isEmpty()) {
            additions.add(new Addition(path, job(job, fields)));
        }
    }

    /** Whether a hook gets the job for one of the build's plugins. */
    public boolean hasBuiltIn(String job) {
        return additions.stream()
                .anyMatch(added -> added.path().contains("hooks")
                        && added.element().name().equals(job)
                        && added.element().children().stream()
                                .allMatch(field -> field.name().matches("onChange|findings")));
    }

    boolean addsAnyJob() {
        return additions.stream().anyMatch(added -> added.path().contains("hooks"));
    }

    void addSetting(Markup setting, String... path) {
        Optional<Markup> earlier = find(List.of(path), setting.name());
        if (earlier.isEmpty()) {
            additions.add(new Addition(List.of(path), setting));
        } else if (!earlier.get().equals(setting)) {
            throw new Untranslatable("another entry has set <" + setting.name() + "> already");
        }
    }

    void runInParallel(Hook hook) {
        parallelHooks.add(hook.id());
    }

    /** {@code entry} is one name, or all. */
    void replace(ReplacedTool tool, String entry) {
        replaced.add(new Setting(EnumNames.of(tool), entry));
    }

    List<String> replacedNodeTools() {
        return replaced.stream()
                .map(Setting::name)
                .filter(name -> name.matches("lint-staged|commitlint"))
                .distinct()
                .toList();
    }

    /** Takes note of shell text that a job will run. */
    void runs(String text) {
        commands.append(text).append('\n');
    }

    /** The shell text that the new jobs will run. */
    public String commands() {
        return commands.toString();
    }

    /** Takes note of an entry that stays with its tool. */
    void stillRuns(String name, String text) {
        leftEntries.add(new Setting(name, text));
    }

    /** Each has its name, and text that shows what it runs. */
    List<Setting> leftEntries() {
        return leftEntries;
    }

    /** The path from the POM's directory. */
    String relative(Path path) {
        return Disk.slashed(pomDirectory.relativize(path));
    }

    /** The new settings and jobs by themselves. */
    public ConfigElement alone() {
        return ConfigElement.root(tree("configuration", additions, 0).toXml());
    }

    private static Markup tree(String name, List<Addition> below, int depth) {
        List<Markup> children = new ArrayList<>();
        Map<String, List<Addition>> deeperByName = new LinkedHashMap<>();
        for (Addition added : below) {
            if (added.path().size() == depth) {
                children.add(added.element());
            } else {
                deeperByName
                        .computeIfAbsent(added.path().get(depth), key -> new ArrayList<>())
                        .add(added);
            }
        }
        deeperByName.forEach((child, deeper) -> children.add(tree(child, deeper, depth + 1)));
        return Markup.of(name, children);
    }

    /** The POM, which has the plugin's entry, with all that the project's configuration does not have yet. */
    public XmlFile addTo(XmlFile pom, ConfigElement existing) {
        return new PomWriter(existing, parallelHooks).write(pom, additions, replaced);
    }

    private Optional<Markup> find(List<String> path, String name) {
        return additions.stream()
                .filter(added ->
                        added.path().equals(path) && added.element().name().equals(name))
                .map(Addition::element)
                .findFirst();
    }
}
