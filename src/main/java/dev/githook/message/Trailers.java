package dev.githook.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Recognises the {@code Token: value} lines at the end of a message. */
final class Trailers {
    private static final String CHERRY_PICK = "(cherry picked from commit ";

    private Trailers() {}

    /** Whether the line reads {@code Token: value}. */
    static boolean isTrailer(String line) {
        int colon = line.indexOf(':');
        return colon > 0
                && colon + 2 < line.length()
                && Character.isWhitespace(line.charAt(colon + 1))
                && isToken(line.substring(0, colon));
    }

    /** Whether the line names a person, which cannot be wrapped: {@code Co-authored-by: A <a@example.com>}. */
    static boolean isIdentity(String line) {
        if (!isTrailer(line)) {
            return false;
        }
        String token = line.substring(0, line.indexOf(':')).toLowerCase(Locale.ROOT);
        int address = line.lastIndexOf('<');
        return token.endsWith("-by")
                || (address > 0
                        && line.indexOf('@', address) > 0
                        && line.stripTrailing().endsWith(">"));
    }

    /** The last paragraph, without comments and git's cherry-pick notes. */
    static List<String> lastParagraph(List<String> lines) {
        List<String> paragraph = new ArrayList<>();
        for (int i = lines.size() - 1; i >= 0; i--) {
            String line = lines.get(i);
            if (line.isBlank() && !paragraph.isEmpty()) {
                break;
            }
            if (!line.isBlank() && !line.startsWith("#") && !line.strip().startsWith(CHERRY_PICK)) {
                paragraph.add(line);
            }
        }
        Collections.reverse(paragraph);
        return paragraph;
    }

    /** What {@code git interpret-trailers --parse} prints for the message. */
    static List<String> asGitReads(List<String> lines) {
        int end = lines.contains("---") ? lines.indexOf("---") : lines.size();
        while (end > 0 && lines.get(end - 1).isBlank()) {
            end--;
        }
        int blank = lines.subList(0, end).lastIndexOf("");
        if (blank < 0) {
            return List.of();
        }
        List<String> trailers = new ArrayList<>();
        int prose = 0;
        boolean writtenByGit = false;
        for (String line : lines.subList(blank + 1, end)) {
            int colon = line.indexOf(':');
            writtenByGit |= line.startsWith("Signed-off-by: ") || line.startsWith(CHERRY_PICK);
            if (colon > 0 && isToken(line.substring(0, colon).stripTrailing())) {
                trailers.add(line.substring(0, colon).strip() + ": "
                        + line.substring(colon + 1).strip());
            } else if (!line.startsWith("#")
                    && !line.startsWith(CHERRY_PICK)
                    && (trailers.isEmpty() || !line.startsWith(" "))) {
                prose++;
            }
        }
        // Git accepts a paragraph of only trailers, or one with a line that git wrote and at least 25% trailers.
        return prose == 0 || (writtenByGit && trailers.size() * 3 >= prose) ? trailers : List.of();
    }

    static boolean isToken(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!isTokenCharacter(word.charAt(i))) {
                return false;
            }
        }
        return !word.isEmpty();
    }

    static boolean isTokenCharacter(char c) {
        return c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '-');
    }
}
