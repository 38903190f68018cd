package dev.githook.check.secret;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells real secrets from placeholders and samples. A scanner that raises false alarms gets switched off. */
final class SampleValues {
    private static final int SHORTEST_PASSWORD = 8;

    /** References, encrypted values, paths, addresses, class names, and words that ask for a replacement. */
    private static final Pattern NOT_A_VALUE = Pattern.compile(
            "(?is).*([$#%]\\{|\\{\\{|\\$\\(|://|\\s|\\.\\.\\.|\\*\\*\\*|xxx|example|sample|dummy|your|change[-_]?(me|it|this)|placeholder|replace|todo|redacted|fake).*"
                    + "|[{<\\[@%*&!|>/~].*[}>\\]@%]|\\{.*|ENC\\(.*|[$*]\\w+|(classpath|file|vault|env|sm):.*|[./~]*/[\\w./-]+\\.\\w+|/[a-z/_-]+|([a-z]+\\.){2,}\\w+|\\$2[aby]?\\$.*");

    private static final Pattern SAMPLE_WORDS = Pattern.compile(
            "(?i)p[a@]ssw[o0]rd|passwd|pass|secret|s3cre?3?t|admin|root|user|guest|test|demo|default|local|dev|postgres|mysql|oracle|spring|token|key|my|db|foo|bar|qwerty|abc(def?)?|1?23(45?6?7?8?9?0?)?|[-_.!]");

    private SampleValues() {}

    /** Documentation repeats a character, counts up, or says that it is an example. */
    static boolean isMadeUpToken(String token) {
        String lower = token.toLowerCase(Locale.ROOT);
        return token.chars().distinct().count() < 8
                || Stream.of("example", "xxxxx", "00000", "123456", "abcdef", "your")
                        .anyMatch(lower::contains);
    }

    /** A real one is not just words, and is not mostly made of the words that samples use. */
    static boolean isRealPassword(String value) {
        boolean isWords = value.matches("[A-Z]?[a-z]{1,15}([-_.]?[A-Z]?[a-z]{3,15}){0,5}|[A-Z_]+|\\d+[a-z]{0,2}");
        return value.length() >= SHORTEST_PASSWORD
                && !isWords
                && !NOT_A_VALUE.matcher(value).matches()
                && SAMPLE_WORDS.matcher(value).replaceAll("").length() >= 4;
    }
}
