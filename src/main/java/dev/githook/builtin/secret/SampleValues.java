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

    /** A value that contains one of these is no password. */
    private static final Pattern SIGN_OF_NO_VALUE = Pattern.compile("(?i)"
            // The start of a reference: ${, #{, %{, {{ or $(
            + "[$#%]\\{|\\{\\{|\\$\\("
            // An address, an escape, or a character that is not visible ASCII
            + "|://|&lt;|\\\\u|[^!-~]"
            // A sign that something was left out
            + "|\\.\\.\\.|\\*\\*\\*|xxx"
            // A request to replace the value
            + "|example|sample|dummy|your|change[-_]?(me|it|this)|placeholder|replace|todo|redacted|fake"
            // The key that Google gives everybody for testing reCAPTCHA
            + "|^6LeIxAcTAAAAA");

    /** A value that matches one of these as a whole is no password. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)"
            // A placeholder such as <name> or @name@, or the start of a map or a list
            + "[{<\\[@%*&!|>/~].*[}>\\]@%]|[{\\[].*"
            // An encrypted value: ENC(...)
            + "|(ENC|DEC)[(\\[].*"
            // A variable, or an alias or anchor of YAML: $NAME, *name, &name
            + "|[$*&]\\w+"
            // A prefix that says where the value is or how it is encoded: vault:...
            + "|(classpath|file|vault|env|sm|arn|OBF|CRYPT|MD5):.*"
            // A path: ./conf/a.b, /run/secrets/db
            + "|[./~]*+/[\\w./-]+\\.\\w+|/[a-z/_.-]+|/[a-z]+/[a-z]+/.*"
            // The name of a file with a key: server.pem
            + "|[\\w./-]+\\.(pem|key|jks|p12|pfx|crt|der|pub|json|txt|gpg|asc)"
            // The name of a class or a setting: com.acme.Login
            + "|[a-z]+\\.[a-z]+\\.[\\w.]+"
            // A hash of bcrypt, Argon2 or crypt: $2a$...
            + "|\\$(2[aby]?|argon2\\w*|[156])\\$.*"
            // A call: config.get(name)
            + "|[\\w.]+\\(.*\\)[;,]?");

    /** Plain words such as {@code let-me-in} or {@code LetMeIn}, a name in capitals, or a number with a unit. */
    private static final Pattern WORDS = Pattern.compile(
            "[A-Z]?[a-z]++([-_./][A-Z]?[a-z]++|[A-Z][a-z]{2,}+|In|Is|Me|My|Of|To){0,12}+|[A-Z_.-]+|\\d+[a-z]{0,2}");

    /** Words that say that it is for tests, perhaps with a number after them. */
    private static final Pattern FOR_TESTS =
            Pattern.compile("(?i)([a-z._-]{1,40}?\\d?)?(e2e|test)[a-z._@!-]{0,40}+\\d{0,6}!?");

    /** A name between the signs of some template language, such as {@code __name__}, or only words and signs. */
    private static final Pattern BETWEEN_SIGNS =
            Pattern.compile("([\\W_].{1,2}).+\\1|[\\W_]*+(?:(?:[A-Za-z][a-z]{2,}+|[A-Z]{3,}+)[\\W_]*+){1,12}+");

    /** The pieces that sample passwords such as {@code admin123} are made of. */
    private static final Pattern SAMPLE_WORDS = Pattern.compile(
            "(?i)p[a@]ssw[o0]rd|passwd|pass|secret|s3cre?3?t|admin|root|user|guest|test|demo|default|local|dev|postgres|mysql|oracle|spring|token|key|my|db|foo|bar|qwerty|abc(def?)?|1?23(45?6?7?8?9?0?)?|[-_.!]");

    /** Words of a sentence such as "this is my secret key", which samples encode in Base64. */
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

    /**
     * A real password is not just words, and is not mostly made of the words that samples use. If the value is the
     * Base64 of a text, that text must look real too.
     */
    static boolean isRealPassword(String value) {
        if (!looksReal(value)) {
            return false;
        }
        String decoded = fromBase64(value).strip();
        boolean isText = decoded.length() >= 4 && decoded.chars().allMatch(c -> c >= ' ' && c <= '~');
        if (!isText) {
            return true;
        }
        return looksReal(decoded) && !SAMPLE_SENTENCE.matcher(decoded).find();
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
