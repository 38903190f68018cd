package dev.githook.message;

import static dev.githook.message.BuiltInRule.*;
import static dev.githook.message.Level.ERROR;
import static dev.githook.message.Level.WARNING;

import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;

/** The rule sets that a team starts from. */
public enum Preset {
    /** The verdicts of {@code @commitlint/config-conventional}. */
    ANGULAR,
    /** The verdicts of {@code @commitlint/config-angular}. */
    ANGULAR_STRICT;

    public static Preset named(String name) {
        return name.equals("conventional") ? ANGULAR : EnumNames.parse(values(), name, "preset");
    }

    public List<RuleSetting> rules() {
        List<RuleSetting> rules = new ArrayList<>(List.of(
                always(TYPE_CASE, ERROR, "lower-case"),
                never(TYPE_EMPTY),
                never(SUBJECT_CASE, "sentence-case", "start-case", "pascal-case", "upper-case"),
                never(SUBJECT_EMPTY),
                never(SUBJECT_FULL_STOP, "."),
                always(BODY_LEADING_BLANK, WARNING),
                always(FOOTER_LEADING_BLANK, WARNING),
                always(BREAKING_CHANGE_FORMAT, WARNING)));
        rules.addAll(
                switch (this) {
                    case ANGULAR ->
                        List.of(
                                types("build,chore,ci,docs,feat,fix,perf,refactor,revert,style,test"),
                                always(HEADER_MAX_LENGTH, ERROR, "100"),
                                always(HEADER_TRIM, ERROR),
                                never(HEADER_BREAKING_CHANGE),
                                always(BODY_MAX_LINE_LENGTH, ERROR, "100"),
                                always(FOOTER_MAX_LINE_LENGTH, ERROR, "100"));
                    case ANGULAR_STRICT ->
                        List.of(
                                types("build,ci,docs,feat,fix,perf,refactor,revert,style,test"),
                                always(HEADER_MAX_LENGTH, ERROR, "72"),
                                always(SCOPE_CASE, ERROR, "lower-case"),
                                never(SUBJECT_EXCLAMATION_MARK));
                });
        return List.copyOf(rules);
    }

    private static RuleSetting types(String list) {
        return new RuleSetting(TYPE_ENUM.id(), ERROR, true, Lines.items(list));
    }

    private static RuleSetting always(BuiltInRule rule, Level level, String... values) {
        return new RuleSetting(rule.id(), level, true, List.of(values));
    }

    private static RuleSetting never(BuiltInRule rule, String... values) {
        return new RuleSetting(rule.id(), ERROR, false, List.of(values));
    }
}
