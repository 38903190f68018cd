package dev.githook.setup;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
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

    /** An element, and the path to it below the plugin's {@code <configuration>}. */
    private record Addition(List<String> path, Markup element) {}

    private final Path pomDirectory;
    private final List<String> builtIns;
    private final boolean hasCommitlintFile;
    private final List<Addition> additions = new ArrayList<>();
    private final List<Setting> replaced = new ArrayList<>();
    private final Set<String> parallelHooks = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> summary = new LinkedHashSet<>();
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

    /** What the old tools still run, and what can be deleted. */
    public List<String> summary() {
        return List.copyOf(summary);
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
        // An id is the name of an XML element. It must not be "skip" or "parallel", which are settings of a hook.
        String base =
                name.replaceAll("[^\\w.-]+", "-").replaceFirst("^(?![A-Za-z_])|^(?=(skip|parallel)$|(?i:xml))", "job-");
        List<Markup> all = new ArrayList<>(fields);
        if (!directory.equals(pomDirectory)) {
            all.add(Markup.text("directory", relative(directory)));
        }
        for (Markup field : all) {
            if (field.name().matches("run|maven")) {
                runs(new ProjectScripts(directory).expand(field.text()));
            } else if (field.render("", "").contains("${")) {
                throw new Untranslatable("Maven could fill in the ${…} in its " + field.name());
            }
            if (Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]")
                    .matcher(field.render("", ""))
                    .find()) {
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

    /** A built-in job that has its own id needs no {@code <use>}. */
    private static Markup job(String id, List<Markup> fields) {
        return new Markup(
                id,
                "",
                "",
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
                                .allMatch(field -> field.name().equals("onChange")));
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

    String commands() {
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
        return ConfigElement.root(NewJob.xml(tree("configuration", additions, 0)));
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
        return new Markup(name, "", "", children);
    }

    /** The POM, which has the plugin's entry, with all that the project's configuration does not have yet. */
    public XmlFile addTo(XmlFile pom, ConfigElement existing) {
        XmlFile edited = pom;
        for (Addition added : additions) {
            edited = add(edited, added, existing);
        }
        for (String tool : replaced.stream().map(Setting::name).distinct().toList()) {
            List<String> entries = replaced.stream()
                    .filter(one -> one.name().equals(tool))
                    .map(Setting::value)
                    .distinct()
                    .toList();
            Markup element = Markup.text(
                    tool, entries.contains(ReplacedTool.ALL) ? ReplacedTool.ALL : String.join(",", entries));
            Optional<Element> earlier = PluginBlock.holderOfHooks(edited).find("configuration/replaces/" + tool);
            if (earlier.isPresent() && canWiden(earlier.get(), entries)) {
                edited = edited.replace(earlier.get(), element);
            } else {
                edited = add(edited, new Addition(List.of("replaces"), element), existing);
            }
        }
        return edited;
    }

    /**
     * Whether the entries can overwrite a tool's element in {@code <replaces>} without losing one that it lists. A
     * second run of {@code init} may translate more entries than the first.
     */
    private static boolean canWiden(Element earlier, List<String> entries) {
        if (earlier.text().equals(ReplacedTool.ALL) || !earlier.children().isEmpty()) {
            return false;
        }
        return entries.contains(ReplacedTool.ALL) || entries.containsAll(Lines.items(earlier.text()));
    }

    private XmlFile add(XmlFile pom, Addition added, ConfigElement existing) {
        ConfigElement there = existing;
        for (String name : added.path()) {
            there = there.child(name);
        }
        if (there.child(added.element().name()).isPresent()) {
            return pom;
        }
        List<String> path = new ArrayList<>(List.of("configuration"));
        path.addAll(added.path());
        String last = path.get(path.size() - 1);
        Optional<Element> parent = PluginBlock.holderOfHooks(pom).find(String.join("/", path));
        if (parent.isEmpty() && parallelHooks.contains(last)) {
            return pom.append(
                    PluginBlock.holderOfHooks(pom),
                    path.subList(0, path.size() - 1),
                    new Markup(last, " parallel=\"true\"", "", List.of(added.element())));
        }
        XmlFile edited = pom;
        if (parent.isPresent() && !parent.get().text().isEmpty()) {
            // The hook has its one command as text. That command needs its own element before a second job is added.
            edited = pom.wrapContent(parent.get(), last);
        }
        return edited.append(PluginBlock.holderOfHooks(edited), path, added.element());
    }

    private Optional<Markup> find(List<String> path, String name) {
        return additions.stream()
                .filter(added ->
                        added.path().equals(path) && added.element().name().equals(name))
                .map(Addition::element)
                .findFirst();
    }
}
