package dev.githook.builtin;

import static dev.githook.builtin.BuiltIn.Input.BRANCH;
import static dev.githook.builtin.BuiltIn.Input.FILES;
import static dev.githook.builtin.BuiltIn.Input.HISTORY;
import static dev.githook.builtin.BuiltIn.Input.MESSAGE;
import static dev.githook.builtin.BuiltIn.Input.PARSED;
import static dev.githook.builtin.BuiltIn.Input.PLUGIN;
import static dev.githook.builtin.BuiltIn.Input.PUBLISHED;

import dev.githook.base.config.Setting;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.LintScope;
import dev.githook.builtin.buildplugin.PluginCheck;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.secret.SecretSearch;
import dev.githook.builtin.secret.Secrets;
import dev.githook.text.EnumNames;
import dev.githook.text.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A built-in job.
 *
 * @param create throws if a field has a wrong value
 * @param fields the elements that only this job has
 * @param defaultGlobs the files that it takes unless the job has a glob. Empty for a plugin's job, whose globs come from the plugin's settings.
 */
public record BuiltIn(
        String id,
        Input input,
        Function<BuiltInOptions, BuiltInCheck> create,
        List<String> fields,
        List<String> defaultGlobs) {
    /** What a built-in job looks at. */
    public enum Input {
        /** The files that a plugin of the build reads. */
        PLUGIN,
        FILES,
        /** Files, which it parses with libraries that it loads for itself. */
        PARSED,
        /** What git stores; in a push, that of every commit that no remote has. */
        HISTORY,
        /** The same, but a push counts every commit that its target lacks. */
        PUBLISHED,
        BRANCH,
        MESSAGE
    }

    public static final List<BuiltIn> ALL = withPlugins(
            of("trailing-whitespace", FILES, BuiltIn::trailingWhitespace, "lines"),
            of(
                    "end-of-file-fixer",
                    FILES,
                    options -> new TextFixer((name, text) -> Whitespace.withOneFinalLineEnd(text))),
            of("mixed-line-ending", FILES, MixedLineEnding::new, "fix"),
            of("fix-byte-order-marker", FILES, options -> FileChecks::removeByteOrderMark),
            of("check-merge-conflict", FILES, options -> FileChecks::refuseConflictMarkers),
            of("check-added-large-files", HISTORY, options -> new LargeFiles(options.number("maxKb", 500)), "maxKb"),
            of("check-case-conflict", FILES, options -> FileNames::refuseCaseConflicts),
            of("check-illegal-windows-names", FILES, options -> FileNames::refuseIllegalWindowsNames),
            of("check-executables-have-shebangs", FILES, options -> FileChecks::requireShebangs),
            of("check-shebang-scripts-are-executable", FILES, options -> FileChecks::requireExecutableScripts),
            of("check-xml", FILES, options -> new XmlSyntax()).on("*.{xml,xsd,xsl,xslt,wsdl,pom,fxml,svg,xhtml}"),
            of("check-json", PARSED, options -> new LibrarySyntax("JsonSyntax", options.parsers()))
                    .on("*.json"),
            of("check-yaml", PARSED, options -> new LibrarySyntax("YamlSyntax", options.parsers()))
                    .on("*.{yml,yaml}"),
            of("forbid-text", FILES, options -> ForbiddenText.of(options.pattern()), "pattern"),
            of(
                    "secrets",
                    PUBLISHED,
                    options -> new Secrets(SecretSearch.of(SecretSearch.Scope.ALL, options.parsers()))),
            of(
                    "detect-private-key",
                    PUBLISHED,
                    options -> new Secrets(SecretSearch.of(SecretSearch.Scope.PRIVATE_KEYS, List.of()))),
            of("no-commit-to-branch", BRANCH, ProtectedBranches::new, "branch", "pattern"),
            of("branch-name", BRANCH, BranchName::new, "pattern"),
            of("issue-from-branch", MESSAGE, IssueFromBranch::new, "pattern", "trailer"));

    public static Optional<BuiltIn> find(String id) {
        for (BuiltIn builtIn : ALL) {
            if (builtIn.id.equals(id)) {
                return Optional.of(builtIn);
            }
        }
        return Optional.empty();
    }

    public static BuiltIn named(String id) {
        return find(id).orElseThrow(() -> new UserError(EnumNames.unknown("built-in job", id, ids())));
    }

    public static List<String> ids() {
        return ALL.stream().map(BuiltIn::id).toList();
    }

    /** Throws if a field has a wrong value. */
    public BuiltIn requireValid(List<Setting> values) {
        var unused = create.apply(new BuiltInOptions(values, ReactorSettings.NONE, List.of()));
        return this;
    }

    /** Whether it needs the jars of the libraries for JSON and YAML. */
    public boolean needsParsers() {
        return input == PARSED || id.equals("secrets");
    }
    /** Whether its files may be split among threads. A plugin's job does that in its own way. */
    public boolean looksAtEachFileAlone() {
        return !defaultGlobs.isEmpty() && !id.equals("check-case-conflict");
    }

    private static BuiltIn of(String id, Input input, Function<BuiltInOptions, BuiltInCheck> create, String... fields) {
        if (input == BRANCH || input == MESSAGE) {
            return new BuiltIn(id, input, create, List.of(fields), List.of());
        }
        return new BuiltIn(id, input, create, List.of(fields), List.of("*"));
    }

    private BuiltIn on(String glob) {
        return new BuiltIn(id, input, create, fields, List.of(glob));
    }

    private static List<BuiltIn> withPlugins(BuiltIn... checks) {
        List<BuiltIn> all = new ArrayList<>();
        for (BuildPlugin plugin : BuildPlugins.ALL) {
            if (BuildPlugins.ofJob(plugin.job).get(0).equals(plugin)) {
                all.add(new BuiltIn(plugin.job, PLUGIN, BuiltIn::pluginCheck, plugin.fields(), List.of()));
            }
        }
        all.addAll(List.of(checks));
        return List.copyOf(all);
    }

    private static BuiltInCheck pluginCheck(BuiltInOptions options) {
        options.requireOneOf("lines", "all", "changed");
        options.requireOneOf("findings", "all", "new");
        return new PluginCheck(BuildPlugins.ALL, options.reactor(), LintScope.of(options.fields()));
    }

    private static BuiltInCheck trailingWhitespace(BuiltInOptions options) {
        if (options.choice("lines", "all", "changed").equals("changed")) {
            return new ChangedLinesFixer(Whitespace::withoutTrailing);
        }
        return new TextFixer(Whitespace::withoutTrailing);
    }
}
