package dev.githook.setup;

import dev.githook.base.config.Setting;
import dev.githook.base.data.Data;
import dev.githook.base.pom.Markup;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.BuiltIn;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Placeholder;
import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Translates {@code .pre-commit-config.yaml}. */
record PreCommitImport(Data config, String file, Path directory, PomChanges changes) {
    private static final Set<String> KNOWN_KEYS = Set.copyOf(Lines.split(
            "id alias name description entry language args files exclude types types_or exclude_types stages always_run "
                    + "pass_filenames require_serial verbose fail_fast minimum_pre_commit_version language_version priority",
            ' '));

    /** What the hooks of the repository pre-commit-maven give to Maven. */
    private static final Map<String, String> GOALS_BY_ID = Map.of(
            "maven", "",
            "maven-compile", "compile",
            "maven-test", "test",
            "maven-checkstyle", "checkstyle:check",
            "maven-spotless-check", "spotless:check",
            "maven-spotless-apply", "spotless:apply");

    /** Options of the standard hooks that ask for what ours do anyway. */
    private static final String NEEDLESS_OPTION =
            "--markdown-linebreak-ext(=md)?|md|-m|--multi|--allow-multiple-documents|--unsafe|--assume-in-merge";

    private static final Map<String, String> FIELDS_BY_OPTION = Map.ofEntries(
            Map.entry("--maxkb", "maxKb"),
            Map.entry("--fix", "fix"),
            Map.entry("-f", "fix"),
            Map.entry("--branch", "branch"),
            Map.entry("-b", "branch"),
            Map.entry("--pattern", "pattern"),
            Map.entry("-p", "pattern"));

    /** The element of a job that holds its command. */
    private enum Action {
        RUN,
        MAVEN
    }

    void translate() throws IOException {
        OldTool tool = new OldTool(ReplacedTool.PRE_COMMIT, file, changes);
        if (!config.get("repos").items().stream()
                .allMatch(repository -> repository.get("hooks").isPresent())) {
            throw new Untranslatable(file + ": each item of \"repos\" needs \"hooks\"");
        }
        for (Data repository : config.get("repos").items()) {
            for (Data entry : repository.get("hooks").items()) {
                String id = entry.get("id").text();
                boolean isTranslated = tool.attempt(
                        id,
                        whatMayRun(entry),
                        () -> translate(repository.get("repo").text(), entry));
                if (!isTranslated && SecretScanners.isOne(id)) {
                    addSecretsBeside(entry);
                }
            }
        }
        tool.finish();
    }

    /** A teammate who has not installed pre-commit gets a check for secrets too. */
    private void addSecretsBeside(Data scanner) throws IOException {
        changes.attempt(() -> {
            addCheck(scanner, BuiltIn.named("secrets"), "secrets", List.of());
            changes.note(file + ": <secrets/> runs beside " + scanner.get("id").text());
        });
    }

    /** The entry's id, its command with its arguments, and the scripts that the command names. */
    private String whatMayRun(Data entry) throws IOException {
        String command = entry.get("entry").text() + " "
                + String.join(" ", entry.get("args").texts());
        return entry.get("id").text() + " " + new ProjectScripts(directory).expand(command);
    }

    private void translate(String repository, Data entry) throws IOException {
        String id = entry.get("id").text();
        String language = entry.get("language").text();
        boolean isLocal = repository.equals("local");
        boolean isCommand = isLocal && language.matches("system|script|unsupported(_script)?");
        Optional<BuiltIn> standard = BuiltIn.find(id)
                .filter(found -> repository.matches("builtin|.*/pre-commit/pre-commit-hooks(\\.git)?/?"));
        if (repository.equals("meta")) {
            changes.note(file + ": " + Printable.line(id)
                    + " needs no job, since it only checks the pre-commit tool's own configuration");
        } else if (MessageCheckers.IDS.contains(id) && !isLocal) {
            Hook checkedIn = id.endsWith("-branch") ? Hook.PRE_PUSH : Hook.COMMIT_MSG;
            if (entry.get("stages").isPresent() && !hooks(entry).contains(checkedIn)) {
                throw new Untranslatable("the commit rules do not run in its stages");
            }
            new MessageCheckers(directory, file, changes)
                    .translate(id, entry.get("args").texts());
        } else if (SecretScanners.isOne(id) && !isCommand) {
            SecretScanners.requireNoOwnRules(entry, directory);
            addCheck(entry, BuiltIn.named("secrets"), "secrets", List.of());
            changes.warn(file + ": " + id + " became <secrets/>, which has its own rules, and checks added lines");
        } else if (GOALS_BY_ID.containsKey(id) && repository.matches(".*/pre-commit-maven(\\.git)?/?")) {
            String words = GOALS_BY_ID.get(id) + " "
                    + String.join(" ", entry.get("args").texts());
            addCommand(entry, Action.MAVEN, "-B " + Sh.words(ShellWords.split(words)));
        } else if (standard.isPresent()) {
            Untranslatable.requireKnownKeys(entry, KNOWN_KEYS);
            addCheck(entry, standard.get(), id, options(standard.get(), entry));
        } else if (isLocal && language.matches("pygrep|fail")) {
            BuiltIn forbidText = BuiltIn.named("forbid-text");
            if (language.equals("fail")) {
                addCheck(entry, forbidText, id, optionsForFail(entry));
            } else {
                addCheck(entry, forbidText, id, optionsForPygrep(entry));
            }
        } else if (isCommand) {
            addCommand(entry, Action.RUN, command(entry));
        } else if (isLocal) {
            throw new Untranslatable("it needs pre-commit's language " + language);
        } else {
            String withoutCredentials = repository.replaceFirst("//.*@", "//");
            throw new Untranslatable("pre-commit fetches it from " + withoutCredentials);
        }
    }

    /**
     * The hooks in which an entry runs. Without stages, it runs in every hook that pre-commit installs. Of those, only
     * pre-commit and pre-push are returned, because the entry needs files to check.
     */
    private List<Hook> hooks(Data entry) {
        List<String> stages = stages(entry);
        if (stages.isEmpty()) {
            if (config.get("default_install_hook_types").texts().contains("pre-push")) {
                return List.of(Hook.PRE_COMMIT, Hook.PRE_PUSH);
            }
            return List.of(Hook.PRE_COMMIT);
        }
        List<Hook> hooks = new ArrayList<>();
        for (String stage : stages) {
            // The stages "commit", "push" and "merge-commit" are older names of git's hooks.
            String hookName = stage.matches("commit|push|merge-commit") ? "pre-" + stage : stage;
            EnumNames.find(Hook.values(), hookName).ifPresent(hooks::add);
        }
        if (hooks.isEmpty()) {
            throw new Untranslatable("it runs only in the stage " + String.join(", ", stages));
        }
        return hooks;
    }

    private List<String> stages(Data entry) {
        if (entry.get("stages").isPresent()) {
            return entry.get("stages").texts();
        }
        return config.get("default_stages").texts();
    }

    private static boolean hasFiles(Hook hook) {
        return hook == Hook.PRE_COMMIT || hook == Hook.PRE_PUSH;
    }

    private static boolean getsMessage(Hook hook) {
        return hook == Hook.COMMIT_MSG || hook == Hook.PREPARE_COMMIT_MSG;
    }

    private void addCheck(Data entry, BuiltIn check, String id, List<Markup> options) throws IOException {
        PreCommitFiles files = new PreCommitFiles(config, entry);
        List<Hook> hooks =
                hooks(entry).stream().filter(PreCommitImport::hasFiles).toList();
        boolean searchesMessage = check.id().equals("forbid-text")
                && !files.areLimited()
                && hooks(entry).stream().anyMatch(PreCommitImport::getsMessage);
        if (hooks.isEmpty() || searchesMessage || hooks(entry).contains(Hook.PRE_MERGE_COMMIT)) {
            throw new Untranslatable("the built-in job runs only on a commit's or a push's files");
        }
        List<Markup> fields = new ArrayList<>(List.of(Markup.text("use", check.id())));
        fields.addAll(options);
        if (check.input() != BuiltIn.Input.BRANCH) {
            if (files.matchNoFile()) {
                return;
            }
            fields.addAll(files.fields(
                    check.defaultGlobs(), entry.get("language").text().equals("fail")));
        }
        for (Hook hook : hooks) {
            changes.addJob(hook, id, directory, fields);
        }
        if (id.matches("trailing-whitespace|end-of-file-fixer|mixed-line-ending|fix-byte-order-marker")) {
            noteFixes();
        }
    }

    private static List<Markup> options(BuiltIn check, Data entry) {
        Map<String, List<String>> valuesByField = new LinkedHashMap<>();
        Iterator<String> arguments = entry.get("args").texts().iterator();
        while (arguments.hasNext()) {
            String argument = arguments.next();
            String field = FIELDS_BY_OPTION.getOrDefault(argument.replaceFirst("=.*", ""), "");
            if (check.fields().contains(field) && (argument.contains("=") || arguments.hasNext())) {
                List<String> values = valuesByField.computeIfAbsent(field, key -> new ArrayList<>());
                if (argument.contains("=")) {
                    values.add(argument.substring(argument.indexOf('=') + 1));
                } else {
                    values.add(arguments.next());
                }
            } else if (!argument.matches(NEEDLESS_OPTION)) {
                throw new Untranslatable("the built-in job has no option " + argument);
            }
        }
        List<Markup> fields = new ArrayList<>();
        valuesByField.forEach((field, values) -> fields.add(Markup.text(field, joined(field, values))));
        try {
            check.requireValid(fields.stream()
                    .map(field -> new Setting(field.name(), field.text()))
                    .toList());
        } catch (UserError e) {
            throw new Untranslatable("the built-in job cannot take its options: " + Reason.of(e));
        }
        return fields;
    }

    /** One value for an option that was given several times. */
    private static String joined(String field, List<String> values) {
        if (field.equals("pattern")) {
            return PythonRegex.forText(String.join("|", values));
        }
        return String.join(",", values);
    }

    private static List<Markup> optionsForFail(Data entry) {
        return List.of(Markup.text("hint", entry.get("entry").text().strip().replaceAll("\\s+", " ")));
    }

    private List<Markup> optionsForPygrep(Data entry) {
        String pattern = PythonRegex.toJava(entry.get("entry").text());
        for (String argument : entry.get("args").texts()) {
            if (!argument.matches("-i|--ignore-case")) {
                throw new Untranslatable("forbid-text has no option " + argument);
            }
        }
        if (pattern.isEmpty()
                || Pattern.compile("\\\\(r|n|x[0-9a-fA-F]{2})").matcher(pattern).find()) {
            throw new Untranslatable("its pattern is about line ends or bytes, and forbid-text reads lines of text");
        }
        changes.note(file + ": pygrep's entries became forbid-text, which checks only new and changed lines");
        boolean ignoresCase = !entry.get("args").texts().isEmpty(); // Every other option was refused above.
        if (ignoresCase) {
            pattern = "(?i)" + pattern;
        }
        return List.of(
                Markup.text("pattern", pattern),
                Markup.text("hint", entry.get("name").text()));
    }

    private String command(Data entry) throws IOException {
        Untranslatable.requireKnownKeys(entry, KNOWN_KEYS);
        List<String> words = new ArrayList<>(ShellWords.split(entry.get("entry").text()));
        words.addAll(entry.get("args").texts());
        if (words.isEmpty()) {
            throw new Untranslatable("it has no entry");
        }
        if (entry.get("language").text().endsWith("script") && !words.get(0).contains("/")) {
            words.set(0, "./" + words.get(0));
        }
        String all = new ProjectScripts(directory).expand(String.join(" ", words));
        if (all.contains("PRE_COMMIT") || words.get(0).equals("pre-commit")) {
            throw new Untranslatable("it uses pre-commit itself, or its variables");
        }
        if (Placeholder.anyIn(String.join(" ", words))) {
            throw new Untranslatable("a job would take a word of its command for a placeholder");
        }
        return Sh.words(words);
    }

    /** Adds a job with the command {@code text} to each hook in which the entry runs. */
    private void addCommand(Data entry, Action action, String text) throws IOException {
        String id = entry.get("id").text();
        PreCommitFiles files = new PreCommitFiles(config, entry);
        boolean always = entry.get("always_run").flag(false);
        boolean passesNames =
                action == Action.RUN && entry.get("pass_filenames").flag(true);
        boolean getsNames = passesNames && !files.matchNoFile();
        String shellText = action == Action.RUN ? text : "mvn " + text;
        for (Hook hook : hooks(entry)) {
            boolean getsMessage = getsMessage(hook);
            // pre-commit starts no entry that has no file.
            if (!always && (files.matchNoFile() || !(hook.checksContent() || getsMessage))) {
                continue;
            }
            boolean becameBuiltIn = KnownCommands.translate(shellText, hook, file + ": " + Printable.line(id), changes);
            if (becameBuiltIn) {
                continue;
            }
            if (entry.get("verbose").flag(false)) {
                throw new Untranslatable("with \"verbose\" it shows its output when it passes, and a job does not");
            }
            if (hook.checksContent() && getsNames && always) {
                throw new Untranslatable("it runs without files too, whereas a job that gets names does not");
            }
            boolean selectsFilesOfMerge = hook == Hook.PRE_MERGE_COMMIT && (getsNames || files.areLimited());
            boolean selectsFilesOfMessage = getsMessage && files.areLimited() && !files.matchNoFile();
            if (selectsFilesOfMerge || selectsFilesOfMessage) {
                throw new Untranslatable("a " + hook.id() + " job has no files to choose from");
            }
            List<Markup> fields = new ArrayList<>();
            if (hasFiles(hook) && !always) {
                boolean needsAnyFile = !getsNames;
                fields.addAll(files.fields(List.of(), needsAnyFile));
            }
            String command = ShellScript.hiddenFromMaven(text);
            if (getsNames && hasFiles(hook)) {
                command += " {files}";
            } else if (getsNames && getsMessage) {
                command += " \"$1\"";
            }
            fields.add(Markup.text(EnumNames.of(action), command));
            if (hook == Hook.PRE_COMMIT) {
                // A fixer for pre-commit exits with 1 when it has fixed something.
                fields.add(Markup.text("onFailure", "retry"));
                noteFixes();
            }
            changes.addJob(hook, id, directory, fields);
        }
    }

    private void noteFixes() {
        changes.note(
                "a fix is now staged, and the commit goes on. To stop as pre-commit does, give the job <onChange>fail</onChange>");
    }
}
