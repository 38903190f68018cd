package dev.githook.builtin;

import dev.githook.builtin.buildplugin.PluginCheck;
import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.secret.Secrets;
import dev.githook.text.EnumNames;
import dev.githook.text.UserError;
import java.util.List;

/** The built-in jobs. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable
public enum BuiltIn {
    SPOTLESS(Input.PLUGIN),
    SPRING_JAVAFORMAT(Input.PLUGIN),
    FMT(Input.PLUGIN),
    FORMATTER(Input.PLUGIN),
    CHECKSTYLE(Input.PLUGIN, "lines"),
    TRAILING_WHITESPACE(Input.FILES),
    END_OF_FILE_FIXER(Input.FILES),
    MIXED_LINE_ENDING(Input.FILES, "fix"),
    FIX_BYTE_ORDER_MARKER(Input.FILES),
    CHECK_MERGE_CONFLICT(Input.FILES),
    CHECK_ADDED_LARGE_FILES(Input.HISTORY, "maxKb"),
    CHECK_CASE_CONFLICT(Input.FILES),
    CHECK_ILLEGAL_WINDOWS_NAMES(Input.FILES),
    CHECK_EXECUTABLES_HAVE_SHEBANGS(Input.FILES),
    CHECK_SHEBANG_SCRIPTS_ARE_EXECUTABLE(Input.FILES),
    CHECK_XML(Input.FILES),
    CHECK_JSON(Input.FILES),
    CHECK_YAML(Input.FILES),
    SECRETS(Input.HISTORY),
    DETECT_PRIVATE_KEY(Input.HISTORY),
    NO_COMMIT_TO_BRANCH(Input.BRANCH, "branch", "pattern"),
    BRANCH_NAME(Input.BRANCH, "pattern"),
    ISSUE_FROM_BRANCH(Input.MESSAGE, "pattern", "trailer");

    /** What a built-in job looks at. */
    public enum Input {
        /** The files that a plugin of the build reads. */
        PLUGIN,
        FILES,
        /** Files; in a push, those of every commit. */
        HISTORY,
        BRANCH,
        MESSAGE
    }

    private final Input input;
    private final List<String> fields;

    BuiltIn(Input input, String... fields) {
        this.input = input;
        this.fields = List.of(fields);
    }

    /** Throws if a field has a wrong value. */
    public BuiltInCheck create(BuiltInOptions options) {
        return switch (this) {
            case SPOTLESS, SPRING_JAVAFORMAT, FMT, FORMATTER -> new PluginCheck(options.reactor(), false);
            case CHECKSTYLE ->
                new PluginCheck(
                        options.reactor(),
                        options.choice("lines", "all", "changed").equals("changed"));
            case TRAILING_WHITESPACE -> new TextFixer(Whitespace::withoutTrailing);
            case END_OF_FILE_FIXER -> new TextFixer((name, text) -> Whitespace.withOneFinalLineEnd(text));
            case MIXED_LINE_ENDING -> new MixedLineEnding(options.choice("fix", "auto", "lf", "crlf", "no"));
            case FIX_BYTE_ORDER_MARKER -> FileChecks::removeByteOrderMark;
            case CHECK_MERGE_CONFLICT -> FileChecks::refuseConflictMarkers;
            case CHECK_ADDED_LARGE_FILES -> new LargeFiles(options.number("maxKb", 500));
            case CHECK_CASE_CONFLICT -> FileNames::refuseCaseConflicts;
            case CHECK_ILLEGAL_WINDOWS_NAMES -> FileNames::refuseIllegalWindowsNames;
            case CHECK_EXECUTABLES_HAVE_SHEBANGS -> FileChecks::requireShebangs;
            case CHECK_SHEBANG_SCRIPTS_ARE_EXECUTABLE -> FileChecks::requireExecutableScripts;
            case CHECK_XML -> new XmlSyntax();
            case CHECK_JSON -> new LibrarySyntax("JsonSyntax", options.parsers());
            case CHECK_YAML -> new LibrarySyntax("YamlSyntax", options.parsers());
            case SECRETS, DETECT_PRIVATE_KEY -> new Secrets(this == DETECT_PRIVATE_KEY);
            case NO_COMMIT_TO_BRANCH -> new ProtectedBranches(options.text("branch", "main,master"), options.pattern());
            case BRANCH_NAME ->
                new BranchName(options.pattern()
                        .orElseThrow(() -> new UserError("give it a <pattern>, such as (feature|fix)/.+")));
            case ISSUE_FROM_BRANCH -> new IssueFromBranch(options.pattern(), options.text("trailer", "Refs"));
        };
    }

    public String id() {
        return EnumNames.of(this);
    }

    public Input input() {
        return input;
    }

    /** The elements that only this job has. */
    public List<String> fields() {
        return fields;
    }

    /** The files that it takes unless the job has a glob. A plugin's settings tell that themselves. */
    public List<String> defaultGlobs() {
        return switch (this) {
            case CHECK_XML -> List.of("*.{xml,xsd,xsl,xslt,wsdl,pom,fxml,svg,xhtml}");
            case CHECK_JSON -> List.of("*.json");
            case CHECK_YAML -> List.of("*.{yml,yaml}");
            default -> input == Input.FILES || input == Input.HISTORY ? List.of("*") : List.of();
        };
    }

    /** Whether it parses with libraries of the plugin, which it loads for itself. */
    public boolean needsParsers() {
        return this == CHECK_JSON || this == CHECK_YAML;
    }
}
