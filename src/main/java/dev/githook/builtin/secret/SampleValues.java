package dev.githook.builtin.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.text.Lines;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells real secrets from placeholders and samples. A scanner that raises false alarms gets switched off. */
final class SampleValues {
    private static final int SHORTEST_PASSWORD = 8;

    /** What no password has: a reference, an address, an escape, a letter beyond ASCII, or a request to replace it. The last is the key that Google gives everybody for testing reCAPTCHA. */
    private static final Pattern SIGN_OF_NO_VALUE = Pattern.compile(
            "(?i)[$#%]\\{|\\{\\{|\\$\\(|://|&lt;|\\\\u|[^!-~]|\\.\\.\\.|\\*\\*\\*|xxx|example|sample|dummy|your|change[-_]?(me|it|this)|placeholder|replace|todo|redacted|fake|^6LeIxAcTAAAAA");

    /** References, encrypted and hashed values, paths, names of classes and settings, and calls. */
    private static final Pattern NO_VALUE = Pattern.compile(
            "(?i)[{<\\[@%*&!|>/~].*[}>\\]@%]|[{\\[].*|(ENC|DEC)[(\\[].*|[$*&]\\w+|(classpath|file|vault|env|sm|arn|OBF|CRYPT|MD5):.*"
                    + "|[./~]*+/[\\w./-]+\\.\\w+|/[a-z/_.-]+|/[a-z]+/[a-z]+/.*|[\\w./-]+\\.(pem|key|jks|p12|pfx|crt|der|pub|json|txt|gpg|asc)"
                    + "|[a-z]+\\.[a-z]+\\.[\\w.]+|\\$(2[aby]?|argon2\\w*|[156])\\$.*|[\\w.]+\\(.*\\)[;,]?");

    private static final Pattern WORDS = Pattern.compile(
            "[A-Z]?[a-z]++([-_./][A-Z]?[a-z]++|[A-Z][a-z]{2,}+|In|Is|Me|My|Of|To){0,12}+|[A-Z_.-]+|\\d+[a-z]{0,2}");

    /** Words that say that it is for tests, perhaps with a number after them. */
    private static final Pattern FOR_TESTS =
            Pattern.compile("(?i)([a-z._-]{1,40}?\\d?)?(e2e|test)[a-z._@!-]{0,40}+\\d{0,6}!?");

    /** Each template language has its own signs to put around a name. */
    private static final Pattern BETWEEN_SIGNS =
            Pattern.compile("([\\W_].{1,2}).+\\1|[\\W_]*+(?:(?:[A-Za-z][a-z]{2,}+|[A-Z]{3,}+)[\\W_]*+){1,12}+");

    private static final Pattern SAMPLE_WORDS = Pattern.compile(
            "(?i)p[a@]ssw[o0]rd|passwd|pass|secret|s3cre?3?t|admin|root|user|guest|test|demo|default|local|dev|postgres|mysql|oracle|spring|token|key|my|db|foo|bar|qwerty|abc(def?)?|1?23(45?6?7?8?9?0?)?|[-_.!]");

    private static final Pattern SAMPLE_SENTENCE =
            Pattern.compile("(?i)change|example|sample|placeholder|replace|your|secret.?key|this.?is");

    private SampleValues() {}

    /** Documentation repeats a character, counts up, or says that it is an example. */
    static boolean isMadeUpToken(String token) {
        String lower = token.toLowerCase(Locale.ROOT);
        return token.chars().distinct().count() < Math.min(8, token.length() / 3)
                || Stream.of("example", "xxxxx", "00000", "123456", "abcdef", "your")
                        .anyMatch(lower::contains)
                || isSampleClaims(token);
    }

    /** A real one is not just words, and is not mostly made of the words that samples use. Base64 hides neither. */
    static boolean isRealPassword(String value) {
        if (!looksReal(value)) {
            return false;
        }
        String decoded = fromBase64(value).strip();
        boolean isText = decoded.length() >= 4 && decoded.chars().allMatch(c -> c >= ' ' && c <= '~');
        return !isText
                || (looksReal(decoded) && !SAMPLE_SENTENCE.matcher(decoded).find());
    }

    private static boolean looksReal(String value) {
        return value.length() >= SHORTEST_PASSWORD
                && !SIGN_OF_NO_VALUE.matcher(value).find()
                && !WORDS.matcher(value).matches()
                && !BETWEEN_SIGNS.matcher(value).matches()
                && !NO_VALUE.matcher(value).matches()
                && !FOR_TESTS.matcher(value).matches()
                && SAMPLE_WORDS.matcher(value).replaceAll("").length() >= 4;
    }

    /** Whether it is a JSON Web Token that has expired, or that was made for a sample. */
    private static boolean isSampleClaims(String token) {
        List<String> parts = Lines.split(token, '.');
        if (parts.size() != 3 || !parts.get(1).startsWith("eyJ")) {
            return false;
        }
        String claims = fromBase64(parts.get(1));
        Matcher expiry = Pattern.compile("\"exp\"\\s*:\\s*(\\d{1,18})").matcher(claims);
        return (expiry.find() && Long.parseLong(expiry.group(1)) < System.currentTimeMillis() / 1000)
                || Pattern.compile("(?i)example|1234567890|john doe|\"test")
                        .matcher(claims)
                        .find();
    }

    /** Empty if it is not Base64. */
    private static String fromBase64(String text) {
        try {
            return new String(Base64.getDecoder().decode(text.replace('-', '+').replace('_', '/')), ISO_8859_1);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }
}
