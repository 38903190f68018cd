package dev.githook.builtin.secret;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds private keys in the PEM, OpenSSH, PGP and PuTTY formats. A first line without key material is only a parser's
 * constant.
 */
final class PrivateKeys {
    private static final String KIND = "private key";
    private static final String TITLE = "PRIVATE KEY";

    /** More characters than any key has. */
    private static final int LONGEST_KEY = 16_000;

    /** The key material starts within this many characters. */
    private static final int LONGEST_HEAD = 400;

    private PrivateKeys() {}

    static void search(String text, Verdicts verdicts) {
        int at = text.indexOf(TITLE);
        while (at >= 0) {
            int next = at + TITLE.length();
            if (startsAKey(text, at)) {
                next = add(text, at, verdicts);
            }
            at = text.indexOf(TITLE, next);
        }
        if (text.startsWith("PuTTY-User-Key-File-") && text.contains("Private-Lines:")) {
            add(text, 0, verdicts);
        }
    }

    private static boolean startsAKey(String text, int title) {
        return Patterns.BEGIN
                        .matcher(text)
                        .region(Math.max(0, title - 30), title)
                        .find()
                && Patterns.MATERIAL
                        .matcher(text)
                        .region(title, Math.min(text.length(), title + LONGEST_HEAD))
                        .lookingAt();
    }

    /** A key reaches up to its END line, or to the next key. Returns that index. */
    private static int add(String text, int start, Verdicts verdicts) {
        int end = Math.min(text.length(), start + LONGEST_KEY);
        Matcher endLine = Patterns.END.matcher(text).region(start, end);
        if (endLine.find()) {
            end = endLine.start();
        }
        String material = Patterns.BASE64_LINE
                .matcher(text)
                .region(start, end)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("\n"));
        verdicts.add(new Secret(start, end, Secret.Category.PRIVATE_KEY, KIND, material), Optional.empty());
        return end;
    }

    /** Compiled only when a file needs them. */
    private static final class Patterns {
        static final Pattern BEGIN = Pattern.compile("-{4} ?BEGIN [A-Z0-9 ]*\\z");
        static final Pattern END = Pattern.compile("-{4} ?(END|BEGIN)");

        /** Between the first line and the Base64 there may be headers, quotes, and line ends that are escaped once or more. */
        static final Pattern MATERIAL = Pattern.compile(
                TITLE
                        + "(?: BLOCK)?[ -]+(?:[\\s\"'+,#*>]|\\\\++[rn]?+|&#\\w++;|[A-Z][\\w-]+: [^\\n\\\\]*)*+(?:[A-Za-z0-9+/]|\\\\/){40}");

        static final Pattern BASE64_LINE =
                Pattern.compile("(?<!\\\\)[A-Za-z0-9+/]{16,}+|(?<=\\\\[rn])[A-Za-z0-9+/]{16,}+");
    }
}
