package dev.githook.builtin.secret;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one rule for a value with a secret's name: it is a secret, unless one of the {@link HarmlessValues} applies. */
final class NamedValueRule {
    /**
     * What stands around the value that a program gets. A placeholder such as <code>${DB_PASSWORD:value}</code> has a
     * default. A single small word before the colon names a store instead, as in <code>${vault:path}</code>.
     */
    private static final List<Pattern> WRAPPERS = List.of(
            Pattern.compile("\\$\\{(?![a-z][a-zA-Z\\d-]*+:)[\\w.-]++:(?![?+:/])[-=]?+(?<value>.+)}"),
            Pattern.compile("\\{noop}(?<value>.+)"),
            Pattern.compile("(?i:bearer|basic|token|api-?key) (?<value>\\S+)"));

    private static final int MOST_WRAPPERS = 5;

    /** A mail provider shows an app password in four groups. A long key may be wrapped over several lines. */
    private static final Pattern WRITTEN_IN_PARTS =
            Pattern.compile("(?:[a-z]{4}[ -]){3}[a-z]{4}|[\\p{Alnum}+/]{32,}+\\s[\\p{Alnum}+/=\\s]++");

    /** An AWS secret key has no fixed prefix, so only its name and its length tell it. */
    private static final Pattern AWS_NAME = Pattern.compile("aws secret|secret access key");

    private static final int AWS_LENGTH = 40;

    private NamedValueRule() {}

    /** {@code kind} names the finding for the user. */
    static void judge(NamedValue named, String kind, FileKind file, Verdicts verdicts) {
        NamedValue inner = unwrapped(named);
        if (verdicts.isJudged(inner.start(), inner.end())) {
            return;
        }
        String value = inner.value();
        if (WRITTEN_IN_PARTS.matcher(value).matches()) {
            value = value.replaceAll("[\\s-]", "");
        }
        String name = String.join(" ", SecretNames.wordsOf(named.name()));
        boolean isOfAws = value.length() == AWS_LENGTH && AWS_NAME.matcher(name).find();
        Secret candidate = new Secret(
                inner.start(), inner.end(), Secret.Category.PASSWORD, isOfAws ? "AWS secret key" : kind, value);
        Optional<String> whyHarmless = HarmlessValues.whyHarmless(name, value, file);
        boolean mayHoldAnother = value.chars().anyMatch(c -> c == ':' || Character.isWhitespace(c));
        if (whyHarmless.isPresent() && mayHoldAnother) {
            verdicts.addText(candidate, whyHarmless.get());
        } else {
            verdicts.add(candidate, whyHarmless);
        }
    }

    private static NamedValue unwrapped(NamedValue named) {
        NamedValue inner = named;
        for (int i = 0; i < MOST_WRAPPERS; i++) {
            for (Pattern wrapper : WRAPPERS) {
                Matcher matcher = wrapper.matcher(inner.value());
                if (matcher.matches()) {
                    inner = inner.narrowedTo(matcher.group("value"));
                }
            }
        }
        return inner;
    }
}
