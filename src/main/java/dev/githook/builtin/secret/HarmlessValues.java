package dev.githook.builtin.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The reasons why a value with a secret's name is no secret. A scanner that raises false alarms gets switched off. Most
 * reasons are rows of {@code harmless-values.txt}; those that a regular expression cannot test are here.
 */
final class HarmlessValues {
    /** Only the start of a longer value is looked at, which keeps the time linear. */
    private static final int LONGEST_VALUE = 400;

    private static final int SHORTEST_RANDOM_VALUE = 12;
    private static final int SHORTEST_IN_TESTS = 16;

    /** Both are shares of a value's letters and digits. */
    private static final double MOST_WORDS_IF_RANDOM = 0.5;

    private static final double MOST_WORDS_IN_CODE = 0.6;

    /** The pieces that sample passwords such as {@code admin123} are made of. */
    private static final Pattern SAMPLE_WORDS = Pattern.compile(
            "(?i)p[a@4][s$]{2}w[o0]rd|passwd|pass|secret|s3cre?3?t|admin|root|user|guest|test|demo|default|local|dev|postgres|mysql|oracle|spring|token|key|my|db|foo|bar|qwerty|abc(def?)?|1?23(45?6?7?8?9?0?)?|[-_.!]");

    /** Signs that people seldom put into a password, and a variable or a format's "%s" at the start. */
    private static final Pattern SIGN_OF_AN_EXPRESSION = Pattern.compile("[/\\\\;,|]|=.|\\^.+\\^|^[$%]");
    /** Words of a sentence such as "this is my secret key", which samples encode in Base64. */
    private static final Pattern SAMPLE_SENTENCE =
            Pattern.compile("(?i)change|example|sample|placeholder|replace|your|secret.?key|this.?is");

    /** A value with what is known about it. {@code name} has small letters, with a space between its words. */
    record Subject(String name, String value, FileKind file) {}

    /** One exception. {@code example} is a name, "=" and a value to which it applies, in a file of settings. */
    record Row(String reason, String example, Predicate<Subject> applies) {}

    static final List<Row> ROWS = rows();

    private HarmlessValues() {}

    /** Nothing if the value may be a secret. */
    static Optional<String> whyHarmless(String name, String value, FileKind file) {
        Subject subject = new Subject(name, value.substring(0, Math.min(LONGEST_VALUE, value.length())), file);
        for (Row row : ROWS) {
            if (row.applies().test(subject)) {
                return Optional.of(row.reason());
            }
        }
        return whyBelowTheBar(subject);
    }

    private static Optional<String> whyBelowTheBar(Subject subject) {
        String value = subject.value();
        FileKind.Bar bar = subject.file().bar();
        if (bar == FileKind.Bar.SETTINGS) {
            return Optional.empty();
        }
        if (bar == FileKind.Bar.CODE) {
            boolean isName = value.matches("[\\w.:/-]+") && Randomness.shareOfWords(value) > MOST_WORDS_IN_CODE;
            boolean isLikeAChosenPassword = subject.name().endsWith("password") && value.matches(".*\\d\\d");
            return isName && !isLikeAChosenPassword ? Optional.of("a name in code") : Optional.empty();
        }
        if (!looksRandom(value)) {
            return Optional.of("not random enough for this kind of file");
        }
        boolean isLikeAFixture = value.length() < SHORTEST_IN_TESTS || value.matches("[\\p{XDigit},:-]+");
        if (bar == FileKind.Bar.ONLY_RANDOM_AND_NOT_HEX && isLikeAFixture) {
            return Optional.of("a short value, a hash or a UUID in documentation or test code");
        }
        return Optional.empty();
    }

    private static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (List<String> columns : ResourceTable.rows("harmless-values.txt")) {
            Pattern value = Pattern.compile(columns.get(2));
            Pattern name = Pattern.compile(columns.size() > 3 ? columns.get(3) : "");
            rows.add(new Row(
                    columns.get(0),
                    columns.get(1),
                    subject -> value.matcher(subject.value()).find()
                            && name.matcher(subject.file().format() + " "
                                            + subject.file().bar() + " " + subject.name())
                                    .find()));
        }
        rows.add(new Row(
                "letters that read as words", "password=letmeinplease", subject -> isWordsInOneRun(subject.value())));
        rows.add(new Row(
                "an expression made of words", "password=$ADMIN_2#g", subject -> isExpression(subject.value())));
        rows.add(new Row(
                "words that end like the name of a secret",
                "password=s2s-client-password",
                subject -> isNameOfASecret(subject.value())));
        rows.add(new Row(
                "the words of sample passwords", "password=Admin123!x", subject -> isOfSampleWords(subject.value())));
        rows.add(new Row(
                "a few characters, repeated",
                "password=a1a1a1a1a1a1",
                subject -> subject.value().chars().distinct().count() < 5));
        rows.add(new Row(
                "Base64 of a harmless text", "password=YWRtaW46YWRtaW4=", HarmlessValues::isHarmlessWhenDecoded));
        return List.copyOf(rows);
    }

    private static boolean looksRandom(String value) {
        return value.length() >= SHORTEST_RANDOM_VALUE && Randomness.shareOfWords(value) < MOST_WORDS_IF_RANDOM;
    }

    private static boolean isWordsInOneRun(String value) {
        return value.matches("[a-z]+|[A-Z]+") && !looksRandom(value);
    }

    /** Such as a list of paths, a format string or a command of sed. */
    private static boolean isExpression(String value) {
        return SIGN_OF_AN_EXPRESSION.matcher(value).find() && Randomness.shareOfWords(value) > MOST_WORDS_IN_CODE;
    }

    private static boolean isNameOfASecret(String value) {
        return value.matches("[\\w.-]*[a-zA-Z]") && SecretNames.isSecret(value) && !looksRandom(value);
    }

    private static boolean isOfSampleWords(String value) {
        return SAMPLE_WORDS.matcher(value).replaceAll("").length() < 4;
    }

    /** Basic authentication encodes "user:password". */
    private static boolean isHarmlessWhenDecoded(Subject subject) {
        String decoded = SampleTokens.fromBase64(subject.value()).strip();
        boolean isText = decoded.length() >= 4 && decoded.chars().allMatch(c -> c >= ' ' && c <= '~');
        if (!isText) {
            return false;
        }
        String password = decoded.replaceFirst("^[\\w.@-]+:", "");
        return SAMPLE_SENTENCE.matcher(decoded).find()
                || whyHarmless(subject.name(), password, subject.file()).isPresent();
    }
}
