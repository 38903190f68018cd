package dev.githook.builtin.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Printable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The file {@code .githook-allowed-secrets}. A line has a path, a rule, and a SHA-256 of those two and the value. So a value
 * may move within its file, and another value in that file is still refused.
 */
public final class AllowedSecrets {
    public static final String FILE = ".githook-allowed-secrets";

    private static final Pattern ENTRY =
            Pattern.compile("(?m)^(?![ \\t]*#).*?\\ssecrets/\\S+\\s+(?<hash>[0-9a-f]{64})\\b");

    private final Set<String> hashes = new HashSet<>();

    /** Takes the file's text. A line that is no entry allows nothing. */
    public AllowedSecrets(String text) {
        Matcher entry = ENTRY.matcher(text);
        while (entry.find()) {
            hashes.add(entry.group("hash"));
        }
    }

    public boolean allows(String path, Secret secret) {
        return !hashes.isEmpty() && hashes.contains(hash(path, secret));
    }

    /** The line that allows a secret, without a line ending. */
    public static String entryFor(String path, Secret secret) {
        String shownPath = Printable.line(path.stripLeading().startsWith("#") ? "./" + path : path);
        return shownPath + " " + secret.category().ruleId + " " + hash(path, secret);
    }

    private static String hash(String path, Secret secret) {
        String entry = String.join("\0", path, secret.category().ruleId, secret.value());
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(entry.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }
}
