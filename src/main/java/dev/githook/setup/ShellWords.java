package dev.githook.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a command that its tool starts without a shell: quotes and backslashes count, and nothing else is special. */
final class ShellWords {
    /** One of: 'text' (group 1), "text" (group 2), an escaped character (group 3), plain text (group 4), or space. */
    private static final Pattern PIECE =
            Pattern.compile("(?s)'([^']*)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\(.)|([^\\s'\"\\\\]+)|\\s+");

    private ShellWords() {}

    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        Matcher piece = PIECE.matcher(command);
        boolean startsWord = true;
        for (int at = 0; at < command.length(); at = piece.end()) {
            if (!piece.region(at, command.length()).lookingAt()) {
                throw new Untranslatable("a quote in its command does not end");
            }
            if (!piece.group().isBlank()) {
                String text = unquoted(piece);
                if (startsWord) {
                    words.add(text);
                } else {
                    int last = words.size() - 1;
                    words.set(last, words.get(last) + text);
                }
            }
            startsWord = piece.group().isBlank();
        }
        return words;
    }

    private static String unquoted(Matcher piece) {
        String inDoubleQuotes = piece.group(2);
        if (inDoubleQuotes != null) {
            // In double quotes, a backslash escapes only a backslash or a double quote.
            return inDoubleQuotes.replaceAll("\\\\([\\\\\"])", "$1");
        }
        return Stream.of(piece.group(1), piece.group(3), piece.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
