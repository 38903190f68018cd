package dev.githook.setup;

import dev.githook.base.data.Data;
import dev.githook.base.pom.Markup;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.BuiltIn;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import dev.githook.text.EnumNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Translates {@code .pre-commit-config.yaml}. */
record PreCommitImport(Data config, String file, Path directory, Adoption adoption) {
    private static final Set<String> KNOWN_KEYS = Set.of(
            "id",
            "alias",
            "name",
            "description",
            "entry",
            "language",
            "args",
            "files",
            "exclude",
            "types",
            "types_or",
            "stages",
            "always_run",
            "pass_filenames",
            "require_serial",
            "verbose",
            "fail_fast",
            "minimum_pre_commit_version",
            "language_version",
            "priority");
    private static final BuiltIn SECRETS = BuiltIn.named("secrets");
    private static final Set<String> SCANNERS =
            Set.of("gitleaks", "gitleaks-system", "gitleaks-docker", "detect-secrets");

    /** Options of the standard hooks that ask for what ours do anyway. */
    private static final Pattern NEEDLESS_OPTION = Pattern.compile(
            "--markdown-linebreak-ext(=md)?|md|-m|--multi|--allow-multiple-documents|--unsafe|--assume-in-merge");

    private static final Map<String, String> EXTENSIONS_BY_TYPE = Map.ofEntries(
            Map.entry("java", "java"),
            Map.entry("kotlin", "kt|kts"),
            Map.entry("scala", "scala"),
            Map.entry("groovy", "groovy|gradle"),
            Map.entry("xml", "xml"),
            Map.entry("json", "json"),
            Map.entry("yaml", "yml|yaml"),
            Map.entry("markdown", "md"),
            Map.entry("python", "py"),
            Map.entry("shell", "sh|bash"),
            Map.entry("javascript", "js|mjs|cjs"),
            Map.entry("ts", "ts"),
            Map.entry("sql", "sql"),
            Map.entry("html", "html"),
            Map.entry("css", "css"),
            Map.entry("java-properties", "properties"),
            Map.entry("proto", "proto"),
            Map.entry("toml", "toml"));

    void translate() {
        Set<String> translated = new LinkedHashSet<>();
        Set<String> left = new HashSet<>();
        for (Data repository : config.get("repos").items()) {
            for (Data hook : repository.get("hooks").items()) {
                String id = hook.get("id").text();
                try {
                    translate(repository.get("repo").text(), hook);
                    translated.add(id);
                } catch (Untranslatable e) {
                    left.add(id);
                    adoption.notTranslated(file, id, String.valueOf(e.getMessage()));
                }
            }
        }
        // pre-commit skips by id, so an id with an entry that must still run there is not skipped.
        translated.removeAll(left);
        adoption.finish(ReplacedTool.PRE_COMMIT, file, translated, left.isEmpty() && !translated.isEmpty());
    }

    private void translate(String repository, Data entry) {
        String id = entry.get("id").text();
        boolean isStandard = repository.matches("builtin|.*/pre-commit/pre-commit-hooks(\\.git)?/?");
        Optional<BuiltIn> builtIn = SCANNERS.contains(id) && !repository.equals("local")
                ? Optional.of(SECRETS)
                : BuiltIn.find(id).filter(found -> isStandard);
        if (builtIn.isEmpty() && !repository.equals("local")) {
            throw new Untranslatable("pre-commit fetches it from " + repository.replaceFirst("//.*@", "//"));
        }
        Untranslatable.requireKnownKeys(entry, KNOWN_KEYS);
        Map<Hook, List<Markup>> fieldsByHook = new EnumMap<>(Hook.class);
        for (Hook hook : hooks(entry, builtIn.isPresent())) {
            fieldsByHook.put(hook, builtIn.isPresent() ? builtIn(builtIn.get(), entry) : local(entry, hook));
        }
        fieldsByHook.forEach(
                (hook, fields) -> adoption.addJob(hook, builtIn.map(BuiltIn::id).orElse(id), directory, fields));
        if (builtIn.equals(Optional.of(SECRETS))) {
            adoption.warnings()
                    .add(file + ": " + id
                            + " became <secrets/>, which has its own rules and reads no baseline or rule file");
        }
    }

    private List<Hook> hooks(Data entry, boolean isBuiltIn) {
        List<String> stages =
                (entry.get("stages").isPresent() ? entry.get("stages") : config.get("default_stages")).texts();
        List<Hook> hooks = stages.stream()
                .flatMap(
                        stage -> EnumNames.find(
                                Hook.values(), stage.matches("commit|push|merge-commit") ? "pre-" + stage : stage)
                                .stream())
                .filter(hook -> !isBuiltIn || hook == Hook.PRE_COMMIT || hook == Hook.PRE_PUSH)
                .toList();
        if (hooks.isEmpty() && !stages.isEmpty()) {
            throw new Untranslatable("it runs only in the stage " + String.join(", ", stages));
        }
        return hooks.isEmpty() ? List.of(Hook.PRE_COMMIT) : hooks;
    }

    private List<Markup> builtIn(BuiltIn builtIn, Data entry) {
        List<Markup> fields = new ArrayList<>(List.of(Markup.text("use", builtIn.id())));
        Map<String, List<String>> valuesByField = new LinkedHashMap<>();
        Iterator<String> arguments =
                (builtIn.equals(SECRETS) ? List.<String>of() : entry.get("args").texts()).iterator();
        while (arguments.hasNext()) {
            String argument = arguments.next();
            String field = Map.of(
                            "--maxkb",
                            "maxKb",
                            "--fix",
                            "fix",
                            "-f",
                            "fix",
                            "--branch",
                            "branch",
                            "-b",
                            "branch",
                            "--pattern",
                            "pattern",
                            "-p",
                            "pattern")
                    .getOrDefault(argument.replaceFirst("=.*", ""), "");
            if (builtIn.fields().contains(field) && (argument.contains("=") || arguments.hasNext())) {
                valuesByField
                        .computeIfAbsent(field, key -> new ArrayList<>())
                        .add(argument.contains("=") ? argument.substring(argument.indexOf('=') + 1) : arguments.next());
            } else if (!NEEDLESS_OPTION.matcher(argument).matches()) {
                throw new Untranslatable("the built-in job has no option " + argument);
            }
        }

        valuesByField.forEach((field, values) ->
                fields.add(Markup.text(field, String.join(field.equals("pattern") ? "|" : ",", values))));
        if (builtIn.input() != BuiltIn.Input.BRANCH) {
            // "files" narrows the hook's own types, whereas a glob would replace them.
            String ownTypes = builtIn.defaultGlobs()
                    .get(0)
                    .replaceFirst("^\\*\\.?\\{?([^}]*)}?$", "$1")
                    .replace(',', '|');
            fields.addAll(selection(
                    entry, entry.get("files").isPresent() || config.get("files").isPresent() ? ownTypes : "", false));
        }
        return fields;
    }

    private List<Markup> local(Data entry, Hook hook) {
        String language = entry.get("language").text();
        if (!language.matches("system|script|unsupported(_script)?")) {
            throw new Untranslatable("it needs pre-commit's language " + language);
        }
        List<String> words = new ArrayList<>(ShellWords.split(entry.get("entry").text()));
        words.addAll(entry.get("args").texts());
        if (words.isEmpty()) {
            throw new Untranslatable("it has no entry");
        }
        if (language.endsWith("script") && !words.get(0).contains("/")) {
            words.set(0, "./" + words.get(0));
        }
        boolean getsFiles = entry.get("pass_filenames").flag(true);
        boolean hasFiles = hook == Hook.PRE_COMMIT || hook == Hook.PRE_PUSH;
        String names = !getsFiles
                ? ""
                : hasFiles ? " {files}" : hook == Hook.COMMIT_MSG || hook == Hook.PREPARE_COMMIT_MSG ? " \"$1\"" : "";
        List<Markup> fields = new ArrayList<>(
                hasFiles && (getsFiles || !entry.get("always_run").flag(false))
                        ? selection(entry, "", !getsFiles)
                        : List.of());
        fields.add(Markup.text("run", Sh.words(words) + names));
        if (hook == Hook.PRE_COMMIT) {
            // A fixer for pre-commit exits with 1 when it has fixed something.
            fields.add(Markup.text("onFailure", "retry"));
        }
        return fields;
    }

    /** A file must match all of the entry's and the configuration's conditions. */
    private List<Markup> selection(Data entry, String ownTypes, boolean needsAnyFile) {
        List<String> conditions = new ArrayList<>(
                List.of(config.get("files").text(), entry.get("files").text()));
        entry.get("types").texts().forEach(type -> conditions.add(extensions(List.of(type))));
        conditions.add(extensions(entry.get("types_or").texts()));
        conditions.add(ownTypes.isEmpty() || entry.get("types").isPresent() ? "" : "\\.(" + ownTypes + ")$");
        conditions.removeIf(String::isEmpty);
        List<String> globs = FilePatterns.ofRegex(
                conditions.size() == 1
                        ? conditions.get(0)
                        : conditions.stream()
                                .map(regex -> "(?=.*?(?:" + regex + "))")
                                .collect(Collectors.joining())
                                .replaceFirst("^(?=.)", "^"));
        List<Markup> fields =
                new ArrayList<>(FilePatterns.field("glob", globs.isEmpty() && needsAnyFile ? List.of("*") : globs));
        fields.addAll(FilePatterns.field(
                "exclude",
                Stream.of(config, entry)
                        .flatMap(level ->
                                FilePatterns.ofRegex(level.get("exclude").text()).stream())
                        .toList()));
        List<String> anyOf = entry.get("types_or").texts();
        if (entry.get("types").texts().contains("text") || (anyOf.contains("text") && !anyOf.contains("file"))) {
            fields.add(Markup.text("textOnly", "true"));
        }
        return fields;
    }

    /** A regular expression for the names of files of any of the types; empty for all names. */
    private static String extensions(List<String> types) {
        if (types.isEmpty() || types.contains("file")) {
            return "";
        }
        String endings = types.stream()
                .filter(type -> !type.equals("text"))
                .map(type -> Optional.ofNullable(EXTENSIONS_BY_TYPE.get(type))
                        .orElseThrow(() -> new Untranslatable("a glob cannot select files of the type " + type)))
                .collect(Collectors.joining("|", "\\.(", ")$"));
        // Every type that has an ending here is text.
        return types.contains("text") ? "" : endings;
    }
}
