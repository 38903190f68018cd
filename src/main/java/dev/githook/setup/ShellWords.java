package dev.githook.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a command that its tool starts without a shell: quotes and backslashes count, and nothing else is special. */
final class ShellWords {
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
                String text = piece.group(2) != null
                        ? piece.group(2).replaceAll("\\\\([\\\\\"])", "$1")
                        : Stream.of(piece.group(1), piece.group(3), piece.group(4))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow();
                words.add((startsWord ? "" : words.remove(words.size() - 1)) + text);
            }
            startsWord = piece.group().isBlank();
        }
        return words;
    }
}
