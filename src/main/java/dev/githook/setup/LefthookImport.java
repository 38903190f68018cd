package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.data.Data;
import dev.githook.base.files.Disk;
import dev.githook.base.pom.Markup;
import dev.githook.base.shell.Sh;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Placeholder;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates {@code lefthook.yml}. */
record LefthookImport(Data config, String file, Path directory, PomChanges changes) {
    private static final Set<String> KNOWN_KEYS = Set.of(
            "name",
            "run",
            "script",
            "runner",
            "root",
            "glob",
            "exclude",
            "env",
            "fail_text",
            "interactive",
            "skip",
            "only",
            "stage_fixed",
            "tags",
            "priority",
            "use_stdin");

    /** A command, a script or a job of lefthook's, or a group that stays whole. {@code script} is empty unless it is a script. */
    private record Entry(String name, String script, Data data) {
        boolean isScript() {
            return !script.isEmpty();
        }
    }

    void translate() throws IOException {
        OldTool tool = new OldTool(ReplacedTool.LEFTHOOK, file, changes);
        for (String key : config.keys()) {
            Optional<Hook> hook = EnumNames.find(Hook.values(), key);
            if (key.matches("extends|remotes?|rc")) {
                tool.attempt(key, "", () -> {
                    throw new Untranslatable("it includes another file");
                });
            }
            if (hook.isEmpty() && !entries(config.get(key)).isEmpty()) {
                tool.attempt(key, "", () -> {
                    throw new Untranslatable("git has no such hook; only \"lefthook run\" starts it");
                });
            }
            if (hook.isPresent()) {
                translateHook(hook.get(), config.get(key), tool);
            }
            if (key.matches("pre-push|post-(checkout|commit|merge)") && usesLfs()) {
                changes.addJob(
                        hook.orElseThrow(),
                        "git-lfs",
                        directory,
                        List.of(Markup.text("run", "git lfs " + key + " \"$@\"")));
            }
        }
        tool.finish();
    }

    private void translateHook(Hook hook, Data ofHook, OldTool tool) throws IOException {
        List<Entry> entries = entries(ofHook);
        for (Entry entry : entries) {
            boolean othersFollow = !entry.equals(entries.get(entries.size() - 1));
            tool.attempt(
                    entry.name(), entry.data().get("run").text(), () -> translate(hook, ofHook, entry, othersFollow));
        }
        if (ofHook.get("parallel").flag(false)) {
            changes.runInParallel(hook);
        }
    }

    /**
     * Whether lefthook runs Git LFS in this project. Lefthook replaces the hooks of Git LFS and does their work. A job
     * must take that over, or a push would not upload the large files.
     */
    private boolean usesLfs() throws IOException {
        Path attributes = directory.resolve(".gitattributes");
        return !config.get("skip_lfs").flag(false)
                && Files.isRegularFile(attributes)
                && Files.readString(attributes, ISO_8859_1).contains("filter=lfs");
    }

    /** In lefthook's order: jobs as written, then scripts and commands by priority and name. */
    private static List<Entry> entries(Data hook) {
        List<Entry> entries = new ArrayList<>();
        for (Data job : hook.get("jobs").items()) {
            if (Set.of("name", "group").containsAll(job.keys()) && runsLike(job.get("group"), hook)) {
                entries.addAll(entries(job.get("group")));
            } else {
                entries.add(new Entry(nameOf(job), job.get("script").text(), job));
            }
        }
        for (String kind : List.of("scripts", "commands")) {
            hook.get(kind).keys().stream()
                    .map(name -> new Entry(
                            name,
                            kind.equals("scripts") ? name : "",
                            hook.get(kind).get(name)))
                    .sorted(Comparator.comparing(LefthookImport::priority).thenComparing(Entry::name))
                    .forEach(entries::add);
        }
        return entries;
    }

    /** A job without a name is known by its command or its script. */
    private static String nameOf(Data job) {
        for (String key : List.of("name", "run", "script")) {
            String text = job.get(key).text();
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "group";
    }

    /** Whether a group's entries do the same when they stand in the hook itself. */
    private static boolean runsLike(Data group, Data hook) {
        return group.isPresent()
                && isPiped(group) == isPiped(hook)
                && (group.get("parallel").flag(false) || !hook.get("parallel").flag(false));
    }

    /** Whether the first failure stops all of it. A hook with nothing but a group is like that group. */
    private static boolean isPiped(Data level) {
        List<Data> jobs = level.get("jobs").items();
        if (level.get("piped").flag(false)) {
            return true;
        }
        boolean hasOnlyOneJob = jobs.size() == 1
                && !level.get("commands").isPresent()
                && !level.get("scripts").isPresent();
        return hasOnlyOneJob && isPiped(jobs.get(0).get("group"));
    }

    private static int priority(Entry entry) {
        String priority = entry.data().get("priority").text();
        return priority.matches("[1-9]\\d{0,8}") ? Integer.parseInt(priority) : Integer.MAX_VALUE;
    }

    private void translate(Hook hook, Data ofHook, Entry entry, boolean othersFollow) throws IOException {
        Data data = entry.data();
        Untranslatable.requireKnownKeys(data, KNOWN_KEYS);
        Untranslatable.requireKnownKeys(
                ofHook,
                Set.of("commands", "scripts", "jobs", "parallel", "piped", "follow", "skip", "only", "exclude"));
        String root = data.get("root").text().replaceAll("^\\./|/+$", "");
        List<Markup> conditions = conditions(ofHook, data);
        if (root.isEmpty() && conditions.isEmpty() && !data.get("env").isPresent()) {
            String source = file + ": " + Printable.line(entry.name());
            boolean becameBuiltIn = KnownCommands.translate(data.get("run").text(), hook, source, changes);
            if (becameBuiltIn) {
                return;
            }
        }
        List<Markup> fields = new ArrayList<>();
        boolean hasFiles = hook == Hook.PRE_COMMIT || hook == Hook.PRE_PUSH;
        String command = command(hook, entry, root);
        // Lefthook starts a script whatever its glob says, and a command only if there is a file.
        if (hasFiles && !entry.isScript()) {
            fields.addAll(fileSelection(ofHook, data, root, command));
        }
        fields.add(Markup.text("run", command));
        if (command.contains("{files}")) {
            changes.note("a job gets only regular files, where lefthook also gave symlinks and submodules");
        }
        if (hasFiles && !(hook == Hook.PRE_COMMIT && data.get("stage_fixed").flag(false))) {
            fields.add(Markup.text("onChange", "leave"));
        }
        if (othersFollow && !isPiped(ofHook)) {
            fields.add(Markup.text("onFailure", "continue"));
        }
        fields.addAll(conditions);
        if (!data.get("env").keys().isEmpty()) {
            fields.add(environment(data.get("env")));
        }
        if (data.get("fail_text").isPresent()) {
            fields.add(Markup.text("hint", data.get("fail_text").text()));
        }
        if (data.get("interactive").flag(false)) {
            fields.add(Markup.text("interactive", "true"));
        }
        String id = entry.name();
        if (id.contains(" ") && !data.get("name").isPresent()) {
            // Such a name is usually the whole command, which is too long for an id.
            id = NewJob.idFor(id);
        }
        changes.addJob(hook, id, directory.resolve(root).normalize(), fields);
    }

    /** The {@code glob} and {@code exclude} fields of a command's job. */
    private List<Markup> fileSelection(Data ofHook, Data data, String root, String command) {
        LefthookGlobs patterns =
                new LefthookGlobs(root, config.get("glob_matcher").text().equals("doublestar"));
        List<String> globs = patterns.ofGlob(data.get("glob").texts());
        if (globs.isEmpty() && !(root.isEmpty() && Placeholder.anyIn(command))) {
            // Without a glob, the job would run even if no file in its root has changed.
            globs = List.of("*");
        }
        List<String> excludes = new ArrayList<>(excludes(ofHook.get("exclude"), patterns));
        excludes.addAll(excludes(data.get("exclude"), patterns));
        List<Markup> fields = new ArrayList<>(FilePatterns.field("glob", globs));
        fields.addAll(FilePatterns.field("exclude", excludes));
        return fields;
    }

    private String command(Hook hook, Entry entry, String root) {
        if (entry.isScript()) {
            return scriptCall(hook, entry, root);
        }
        String run = entry.data().get("run").text().strip();
        if (run.isEmpty()) {
            throw new Untranslatable("it has no command");
        }
        String filesPlaceholder = switch (hook) {
            case PRE_COMMIT -> "{staged_files}";
            case PRE_PUSH -> "{push_files}";
            default -> "{none}";
        };
        // Finds a placeholder such as {all_files}, but not a shell variable such as ${name}.
        Matcher unknown = Pattern.compile("(?<!\\$)\\{[a-z_:]+}").matcher(run.replace(filesPlaceholder, ""));
        if (unknown.find()) {
            throw new Untranslatable("a " + hook.id() + " job has no " + unknown.group());
        }
        return ShellScript.continuingAfterFailure(
                ShellScript.withArguments(ShellScript.hiddenFromMaven(run)).replace(filesPlaceholder, "{files}"));
    }

    private String scriptCall(Hook hook, Entry entry, String root) {
        String scripts =
                config.get("source_dir").isPresent() ? config.get("source_dir").text() : ".lefthook";
        Path script = directory.resolve(scripts).resolve(hook.id()).resolve(entry.script());
        Data runner = entry.data().get("runner");
        if (!runner.isPresent() && Files.exists(script) && !Files.isExecutable(script)) {
            throw new Untranslatable(
                    "lefthook makes its script executable first; commit the script as executable, and run init again");
        }
        String path = "./" + Disk.slashed(directory.resolve(root).relativize(script));
        return (runner.text() + " " + Sh.quote(path) + " \"$@\"").strip();
    }

    private static List<Markup> conditions(Data ofHook, Data entry) {
        Set<String> skips = new LinkedHashSet<>();
        List<String> branches = new ArrayList<>();
        for (Data level : List.of(ofHook, entry)) {
            level.get("skip").items().forEach(skip -> skips.add(skip.text()));
            level.get("only")
                    .items()
                    .forEach(only -> branches.add(only.get("ref").text()));
        }
        skips.remove("false");
        if (!Set.of("true", "merge", "rebase").containsAll(skips)
                || branches.contains("")
                || (ofHook.get("only").isPresent() && entry.get("only").isPresent())) {
            throw new Untranslatable("jobs have no equivalent of its \"skip\" or \"only\"");
        }
        List<Markup> fields = new ArrayList<>(
                FilePatterns.field("skip", skips.contains("true") ? List.of("true") : List.copyOf(skips)));
        fields.addAll(FilePatterns.field("branches", branches));
        return fields;
    }

    private static Markup environment(Data env) {
        List<Markup> variables = env.keys().stream()
                .map(name -> variable(name, env.get(name).text()))
                .toList();
        return Markup.of("env", variables);
    }

    private static Markup variable(String name, String value) {
        if (!name.matches("[A-Za-z_]\\w*") || value.contains("$")) {
            throw new Untranslatable("its variable " + name + " needs lefthook");
        }
        return Markup.text(name, value);
    }

    /**
     * Translates an {@code exclude}. A list always has globs. A single text is a regular expression in lefthook 1 and a
     * glob in lefthook 2, so its characters decide.
     */
    private static List<String> excludes(Data exclude, LefthookGlobs patterns) {
        boolean looksLikeRegex = exclude.isText() && exclude.text().matches(".*([$^|(\\\\]|\\.[*+]).*");
        if (!looksLikeRegex) {
            return patterns.ofExclude(exclude.texts());
        }
        if (!patterns.root().isEmpty()) {
            throw new Untranslatable(
                    "its \"exclude\" is a regular expression for paths from the top, and it has a \"root\"");
        }
        return FilePatterns.ofRegex(PythonRegex.toJava(exclude.text()));
    }
}
