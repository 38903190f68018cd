package dev.githook.setup;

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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Translates {@code lefthook.yml}.
 *
 * @param directory the one that has the file
 */
record LefthookImport(Data config, String file, Path directory, PomChanges changes) {
    /** The names under which lefthook looks for its main file and for a person's own, at the top and in ".config". */
    static final String FILE_NAMES = "\\.?lefthook(-local)?\\.(ya?ml|jsonc?|toml)";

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

    void translate() throws IOException {
        requireNoOtherSettings();
        OldTool tool = new OldTool(ReplacedTool.LEFTHOOK, file, changes);
        for (String key : config.keys()) {
            Optional<Hook> hook = EnumNames.find(Hook.values(), key);
            if (hook.isPresent()) {
                translateHook(hook.get(), config.get(key), tool);
                addLfsJobIfNeeded(hook.get());
            } else if (!LefthookEntry.allOf(config.get(key)).isEmpty()) {
                tool.attempt(key, "", () -> {
                    throw new Untranslatable("git has no such hook; only \"lefthook run\" starts it");
                });
            }
        }
        tool.finish();
    }

    /** Lefthook merges other files into this one. They can change or switch off each entry, so no entry is certain. */
    private void requireNoOtherSettings() throws IOException {
        for (String key : List.of("extends", "remotes", "remote", "rc")) {
            if (!config.get(key).items().isEmpty()) {
                throw new Untranslatable(
                        file + ": its \"" + key + "\" brings in another file, which can change any entry");
            }
        }
        for (Path place : List.of(directory, directory.resolve(".config"))) {
            for (Path other : Disk.list(place)) {
                String shown = changes.relative(other);
                if (Disk.name(other).matches(FILE_NAMES) && !shown.equals(file)) {
                    throw new Untranslatable(
                            file + ": lefthook may also read " + shown + ", which can change any entry");
                }
            }
        }
    }

    private void translateHook(Hook hook, Data ofHook, OldTool tool) throws IOException {
        List<LefthookEntry> entries = LefthookEntry.allOf(ofHook);
        for (int i = 0; i < entries.size(); i++) {
            LefthookEntry entry = entries.get(i);
            boolean othersFollow = i + 1 < entries.size();
            boolean isTranslated = tool.attempt(
                    entry.name(), entry.data().get("run").text(), () -> translate(hook, ofHook, entry, othersFollow));
            if (!isTranslated) {
                tool.neverSkip(entry.excludedBy());
            }
        }
        if (ofHook.get("parallel").flag(false)) {
            changes.runInParallel(hook);
        }
    }

    /**
     * Lefthook replaces the hooks of Git LFS and does their work. A job must take that over, or a push would not upload the
     * large files.
     */
    private void addLfsJobIfNeeded(Hook hook) throws IOException {
        boolean isHookOfLfs = hook.id().matches("pre-push|post-(checkout|commit|merge)");
        if (isHookOfLfs && !config.get("skip_lfs").flag(false) && LfsAttributes.existIn(directory)) {
            changes.addJob(hook, "git-lfs", directory, List.of(Markup.text("run", "git lfs " + hook.id() + " \"$@\"")));
        }
    }

    private void translate(Hook hook, Data ofHook, LefthookEntry entry, boolean othersFollow) throws IOException {
        Data data = entry.data();
        Untranslatable.requireKnownKeys(data, KNOWN_KEYS);
        Untranslatable.requireKnownKeys(
                ofHook,
                Set.of("commands", "scripts", "jobs", "parallel", "piped", "follow", "skip", "only", "exclude"));
        requireNoTemplate(data);
        String root = data.get("root").text().replaceAll("^\\./|/+$", "");
        List<Markup> conditions = conditions(hook, ofHook, data);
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
        if (hasFiles && entry.script().isEmpty()) {
            fields.addAll(fileSelection(ofHook, data, root, command));
        }
        fields.add(Markup.text("run", command));
        if (command.contains("{files}")) {
            changes.note("a job gets only regular files, where lefthook also gave symlinks and submodules");
        }
        if (hasFiles && !(hook == Hook.PRE_COMMIT && data.get("stage_fixed").flag(false))) {
            fields.add(Markup.text("onChange", "leave"));
        }
        if (othersFollow && !LefthookEntry.isPiped(ofHook)) {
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

    /** Lefthook replaces each key of "templates", in braces, by its text. */
    private void requireNoTemplate(Data entry) {
        for (String key : config.get("templates").keys()) {
            if (entry.get("run").text().contains("{" + key + "}")) {
                throw new Untranslatable("it uses lefthook's template {" + key + "}");
            }
        }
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

    private String command(Hook hook, LefthookEntry entry, String root) {
        if (entry.script().isPresent()) {
            return scriptCall(hook, entry, root);
        }
        String run = entry.data().get("run").text().strip();
        if (run.isEmpty()) {
            throw new Untranslatable("it has no command");
        }
        Optional<String> filesPlaceholder = switch (hook) {
            case PRE_COMMIT -> Optional.of("{staged_files}");
            case PRE_PUSH -> Optional.of("{push_files}");
            default -> Optional.empty();
        };
        // Finds a placeholder such as {all_files}, but not a shell variable such as ${name}.
        Matcher placeholder = Pattern.compile("(?<!\\$)\\{[a-z_:]+}").matcher(run);
        while (placeholder.find()) {
            if (!filesPlaceholder.equals(Optional.of(placeholder.group()))) {
                throw new Untranslatable("a " + hook.id() + " job has no " + placeholder.group());
            }
        }

        String command = ShellScript.withArguments(ShellScript.hiddenFromMaven(run));
        if (filesPlaceholder.isPresent()) {
            command = command.replace(filesPlaceholder.get(), "{files}");
        }
        return ShellScript.continuingAfterFailure(command);
    }

    private String scriptCall(Hook hook, LefthookEntry entry, String root) {
        String scripts =
                config.get("source_dir").isPresent() ? config.get("source_dir").text() : ".lefthook";
        Path script = directory
                .resolve(scripts)
                .resolve(hook.id())
                .resolve(entry.script().orElseThrow());
        Data runner = entry.data().get("runner");
        if (!runner.isPresent() && Files.exists(script) && !Files.isExecutable(script)) {
            throw new Untranslatable(
                    "lefthook makes its script executable first; commit the script as executable, and run init again");
        }
        String path = "./" + Disk.slashed(directory.resolve(root).relativize(script));
        return (runner.text() + " " + Sh.quote(path) + " \"$@\"").strip();
    }

    private static List<Markup> conditions(Hook hook, Data ofHook, Data entry) {
        Set<String> skips = new LinkedHashSet<>();
        List<Data> only = new ArrayList<>();
        for (Data level : List.of(ofHook, entry)) {
            skips.addAll(level.get("skip").texts());
            only.addAll(level.get("only").items());
        }
        skips.remove("false");

        boolean onlyNamesBranches =
                only.stream().allMatch(condition -> condition.keys().equals(List.of("ref")));
        boolean hasOnlyTwice =
                ofHook.get("only").isPresent() && entry.get("only").isPresent();
        if (!Set.of("true", "merge", "rebase").containsAll(skips) || !onlyNamesBranches || hasOnlyTwice) {
            throw new Untranslatable("jobs have no equivalent of its \"skip\" or \"only\"");
        }
        if (hook == Hook.PRE_PUSH && !only.isEmpty()) {
            throw new Untranslatable(
                    "its \"ref\" is the branch that is checked out, and a job's <branches> are those that you push to");
        }

        List<String> branches = only.stream()
                .map(condition -> LefthookGlobs.ofRef(condition.get("ref").text()))
                .toList();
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
