package dev.githook.check.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds tokens by the formats that their providers give them. */
final class ProviderTokens {
    private record Prefix(String text, TokenFormat format) {}

    /**
     * The prefixes by a hash of the three characters that a token starts with. One lookup rules out nearly every position
     * in a text.
     */
    private static final Prefix[][] PREFIXES = index();

    private ProviderTokens() {}

    static List<Secrets.Found> in(String text) {
        List<Secrets.Found> found = new ArrayList<>();
        byte[] bytes = oneByteForEachCharacter(text);
        for (int at = 0; at + 2 < bytes.length; at++) {
            Prefix[] candidates = PREFIXES[hash(bytes[at], bytes[at + 1], bytes[at + 2])];
            if (candidates != null) {
                at = addAt(text, at, candidates, found);
            }
        }
        return found;
    }

    /** Returns the last index that has been dealt with. */
    private static int addAt(String text, int at, Prefix[] candidates, List<Secrets.Found> found) {
        for (Prefix prefix : candidates) {
            Optional<TokenFormat.Match> match = text.startsWith(prefix.text, at)
                    ? prefix.format.match(text, at, at + prefix.text.length())
                    : Optional.empty();
            if (match.isPresent()) {
                if (!SampleValues.isMadeUpToken(match.get().value())) {
                    found.add(new Secrets.Found(at, prefix.format.kind));
                }
                return match.get().end() - 1;
            }
        }
        return at;
    }

    /** Latin-1 would give one byte for the two characters of an emoji. */
    private static byte[] oneByteForEachCharacter(String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        return bytes.length == text.length()
                ? bytes
                : text.replaceAll("[^\\x00-\\uffff]", "??").getBytes(ISO_8859_1);
    }

    private static int hash(int first, int second, int third) {
        return ((first & 0x7f) << 9 ^ (second & 0x7f) << 4 ^ (third & 0x7f) * 73) & 0xffff;
    }

    private static Prefix[][] index() {
        Prefix[][] index = new Prefix[1 << 16][];
        for (TokenFormat format : TokenFormat.ALL) {
            for (String text : format.prefixes) {
                boolean isShort = text.length() == 2;
                for (int third = isShort ? '!' : text.charAt(2); third <= (isShort ? '~' : text.charAt(2)); third++) {
                    int hash = hash(text.charAt(0), text.charAt(1), third);
                    index[hash] =
                            index[hash] == null ? new Prefix[1] : Arrays.copyOf(index[hash], index[hash].length + 1);
                    index[hash][index[hash].length - 1] = new Prefix(text, format);
                }
            }
        }
        return index;
    }
}
