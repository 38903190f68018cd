package dev.githook.builtin.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.text.Lines;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the tokens in documentation and tests from real ones. */
final class SampleTokens {
    private static final List<String> SIGNS_OF_A_SAMPLE =
            List.of("example", "xxxxx", "00000", "123456", "abcdef", "your");

    private SampleTokens() {}

    /** Nothing if the token may be real. */
    static Optional<String> whySample(String token) {
        if (token.chars().distinct().count() < Math.min(8, token.length() / 3)) {
            return Optional.of("a token that repeats a few characters");
        }
        if (SIGNS_OF_A_SAMPLE.stream().anyMatch(token.toLowerCase(Locale.ROOT)::contains)) {
            return Optional.of("a token that counts up, or says that it is an example");
        }
        List<String> parts = Lines.split(token, '.');
        boolean isWebToken = parts.size() == 3 && parts.get(1).startsWith("eyJ");
        return isWebToken ? whySampleClaims(fromBase64(parts.get(1))) : Optional.empty();
    }

    private static Optional<String> whySampleClaims(String claims) {
        Matcher expiry = Pattern.compile("\"exp\"\\s*:\\s*(\\d{1,18})").matcher(claims);
        if (expiry.find() && Long.parseLong(expiry.group(1)) < System.currentTimeMillis() / 1000) {
            return Optional.of("a JSON Web Token that has expired");
        }
        if (Pattern.compile("(?i)example|1234567890|john doe|\"test")
                .matcher(claims)
                .find()) {
            return Optional.of("a JSON Web Token with the claims of a sample");
        }
        return Optional.empty();
    }

    /** Empty if it is not Base64. */
    static String fromBase64(String text) {
        try {
            return new String(Base64.getDecoder().decode(text.replace('-', '+').replace('_', '/')), ISO_8859_1);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }
}
