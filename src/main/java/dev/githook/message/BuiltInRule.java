package dev.githook.message;

import static dev.githook.message.Part.*;
import static dev.githook.message.ValueKind.*;

import dev.githook.text.EnumNames;
import java.util.List;
import java.util.Optional;

/** Every rule that ships with the plugin, in the order in which problems are reported. */
@SuppressWarnings("ImmutableEnumChecker") // checks are stateless functions
public enum BuiltInRule {
    /** Stands in for all other rules about the header when that does not parse. */
    HEADER_FORMAT(HEADER, NONE, Checks.DECIDED_ELSEWHERE),

    TYPE_EMPTY(TYPE, NONE, Checks.EMPTY),
    TYPE_ENUM(TYPE, LIST, Checks::typeIsListed),
    TYPE_CASE(TYPE, CASES, Checks.CASE),
    TYPE_MAX_LENGTH(TYPE, NUMBER, LengthChecks.MAX),
    TYPE_MIN_LENGTH(TYPE, NUMBER, LengthChecks.MIN),

    SCOPE_EMPTY(SCOPE, NONE, ScopeChecks::empty),
    SCOPE_ENUM(SCOPE, LIST, ScopeChecks::listed),
    SCOPE_CASE(SCOPE, CASES, Checks.CASE),
    SCOPE_DELIMITER_STYLE(SCOPE, DELIMITERS, ScopeChecks::delimiterStyle),
    SCOPE_MAX_LENGTH(SCOPE, NUMBER, LengthChecks.MAX),
    SCOPE_MIN_LENGTH(SCOPE, NUMBER, LengthChecks.MIN),

    SUBJECT_EMPTY(SUBJECT, NONE, Checks.EMPTY),
    SUBJECT_CASE(SUBJECT, CASES, Checks.CASE),
    SUBJECT_FULL_STOP(SUBJECT, TEXT, Checks.FULL_STOP, "."),
    SUBJECT_EXCLAMATION_MARK(HEADER, NONE, BreakingChecks::mark),
    SUBJECT_MAX_LENGTH(SUBJECT, NUMBER, LengthChecks.MAX),
    SUBJECT_MIN_LENGTH(SUBJECT, NUMBER, LengthChecks.MIN),

    HEADER_BREAKING_CHANGE(HEADER, NONE, BreakingChecks::noteInHeader),
    HEADER_CASE(HEADER, CASES, Checks.CASE),
    HEADER_FULL_STOP(HEADER, TEXT, Checks.FULL_STOP, "."),
    HEADER_MAX_LENGTH(HEADER, NUMBER, LengthChecks.MAX),
    HEADER_MIN_LENGTH(HEADER, NUMBER, LengthChecks.MIN),
    HEADER_PATTERN(HEADER, PATTERN, Checks.MATCHES),
    HEADER_TRIM(HEADER, NONE, Checks::trimmed),

    BODY_LEADING_BLANK(BODY, NONE, Checks.LEADING_BLANK),
    BODY_EMPTY(BODY, NONE, Checks.EMPTY),
    BODY_CASE(BODY, CASES, Checks.CASE),
    BODY_FULL_STOP(BODY, TEXT, Checks.FULL_STOP, "."),
    BODY_MAX_LENGTH(BODY, NUMBER, LengthChecks.MAX),
    BODY_MAX_LINE_LENGTH(BODY, NUMBER, LengthChecks.MAX_LINE),
    BODY_MIN_LENGTH(BODY, NUMBER, LengthChecks.MIN),
    BODY_PATTERN(BODY, PATTERN, Checks.MATCHES),

    FOOTER_LEADING_BLANK(FOOTER, NONE, Checks.LEADING_BLANK),
    FOOTER_EMPTY(FOOTER, NONE, Checks.EMPTY),
    FOOTER_MAX_LENGTH(FOOTER, NUMBER, LengthChecks.MAX),
    FOOTER_MAX_LINE_LENGTH(FOOTER, NUMBER, LengthChecks.MAX_LINE),
    FOOTER_MIN_LENGTH(FOOTER, NUMBER, LengthChecks.MIN),
    FOOTER_PATTERN(FOOTER, PATTERN, Checks.MATCHES),

    BREAKING_CHANGE_EXCLAMATION_MARK(MESSAGE, NONE, BreakingChecks::markAgreesWithNote),
    BREAKING_CHANGE_FORMAT(MESSAGE, NONE, BreakingChecks::noteIsSpeltRight),
    REFERENCES_EMPTY(MESSAGE, NONE, TrailerChecks::referencesEmpty),
    SIGNED_OFF_BY(MESSAGE, TEXT, TrailerChecks::signedOff, "Signed-off-by:"),
    TRAILER_EXISTS(MESSAGE, TEXT, TrailerChecks::exists, "Signed-off-by:"),

    // These need more than one message: see HistoryCheck.
    NO_MERGE_COMMITS(MESSAGE, NONE, Checks.DECIDED_ELSEWHERE),
    NO_FIXUP_COMMITS(MESSAGE, NONE, Checks.DECIDED_ELSEWHERE),
    NO_DUPLICATE_HEADERS(MESSAGE, NONE, Checks.DECIDED_ELSEWHERE),
    MAX_COMMITS(MESSAGE, NUMBER, Checks.DECIDED_ELSEWHERE);

    private final String id = EnumNames.of(this);
    private final Part part;
    private final ValueKind kind;
    private final Check check;
    private final List<String> defaultValues;

    BuiltInRule(Part part, ValueKind kind, Check check, String... defaultValues) {
        this.part = part;
        this.kind = kind;
        this.check = check;
        this.defaultValues = List.of(defaultValues);
    }

    public String id() {
        return id;
    }

    public ValueKind kind() {
        return kind;
    }

    public List<String> defaultValues() {
        return defaultValues;
    }

    boolean isAboutHeader() {
        return part.isInHeader();
    }

    Optional<Problem> check(Message message, RuleSetting setting) {
        Check.Fault fault = check.apply(part, message, setting);
        if (fault == null) {
            return Optional.empty();
        }
        int start = part.startIn(message.header());
        if (start < 0) {
            return Optional.of(new Problem(id, setting.level(), fault.text()));
        }
        return Optional.of(new Problem(id, setting.level(), fault.text(), start + fault.offset(), fault.length()));
    }
}
