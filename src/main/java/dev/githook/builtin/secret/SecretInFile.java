package dev.githook.builtin.secret;

import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A secret with its lines, which are counted from 1.
 *
 * @param comment the comment that would allow it if it stood on the line above; nothing if none can stand there
 * @param pieces the texts that would give it away
 */
public record SecretInFile(
        FileVersion file, Secret secret, int firstLine, int lastLine, Optional<String> comment, List<String> pieces) {
    /** Leaves out the secrets that a comment allows. They must be in the order of the text. */
    public static List<SecretInFile> of(FileVersion file, String text, List<Secret> secrets) {
        List<SecretInFile> found = new ArrayList<>();
        if (secrets.isEmpty()) {
            return found;
        }
        List<String> lines = Lines.of(text);
        int countedUpTo = 0;
        int line = 1;
        // A minified file has all its secrets on one long line, which is searched for a comment only once.
        int searchedLine = 0;
        boolean isAllowed = false;
        Optional<String> comment = Optional.empty();
        for (Secret secret : secrets) {
            line += lineBreaks(text, countedUpTo, secret.start());
            countedUpTo = secret.start();
            if (line != searchedLine) {
                searchedLine = line;
                String above = line > 1 ? lines.get(line - 2) : "";
                isAllowed = AllowComment.allows(lines.get(line - 1), above);
                comment = AllowComment.above(file.name(), lines.get(line - 1), above);
            }
            if (!isAllowed) {
                int lastLine = line + lineBreaks(text, secret.start(), secret.end() - 1);
                found.add(new SecretInFile(file, secret, line, lastLine, comment, secret.pieces(text)));
            }
        }
        return found;
    }

    static int lineBreaks(String text, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            if (text.charAt(at) == '\n') {
                count++;
            }
        }
        return count;
    }

    boolean isOnAny(IntPredicate lines) {
        return IntStream.rangeClosed(firstLine, lastLine).anyMatch(lines);
    }
}
