package dev.githook.release.changelog;

import dev.githook.message.Message;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells what a commit message says itself from what it only carries: the release notes that a bot quotes from a
 * dependency, and the other commits of a squashed pull request.
 */
final class OwnText {
    private static final Pattern DETAILS_TAG = Pattern.compile("(?i)<(?<end>/)?details(?:\\s[^<>]*)?>");

    /** The header of a conventional commit, as a squash merge lists it. */
    private static final Pattern LISTED_HEADER = Pattern.compile("\\* [a-z]+(\\([^)]*\\))?!?: .*");

    /** GitHub writes this line between the last commit and the co-authors. */
    private static final String END_OF_COMMITS = "---------";

    private OwnText() {}

    /** The message without its {@code <details>} blocks. A bot may cut its text off, so a block needs no end. */
    static String withoutDetails(String message) {
        if (!DETAILS_TAG.matcher(message).find()) {
            return message;
        }
        List<String> lines = Lines.of(message);
        List<String> own = new ArrayList<>(List.of(lines.get(0)));
        int depth = 0;
        for (String line : lines.subList(1, lines.size())) {
            // A tag in the middle of a sentence is only a word.
            boolean isInBlock =
                    depth > 0 || DETAILS_TAG.matcher(line.stripLeading()).lookingAt();
            if (!isInBlock) {
                own.add(line);
                continue;
            }
            Matcher tag = DETAILS_TAG.matcher(line);
            while (tag.find()) {
                depth = Math.max(0, tag.group("end") == null ? depth + 1 : depth - 1);
            }
        }
        return String.join("\n", own);
    }

    /** The message without the lines that start with "&gt;". */
    static String withoutQuotedLines(String message) {
        return message.replaceAll("\n[ \t]*>.*", "\n");
    }

    /** A breaking note of the message, up to where the next squashed commit starts. */
    static String ofNote(String note, Message message) {
        boolean isSquash = message.lines().stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .findFirst()
                .filter(line -> line.startsWith("* "))
                .isPresent();
        List<String> lines = Lines.of(note);
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean isParagraph = lines.get(i - 1).isBlank()
                    && (i + 1 == lines.size() || lines.get(i + 1).isBlank());
            boolean isLoneBullet = line.startsWith("* ") && isParagraph;
            boolean isHeader = LISTED_HEADER.matcher(line).matches();

            // Outside a squash, a bullet is more likely an item of the note's own list, so it takes both signs.
            boolean startsCommit = isSquash ? isLoneBullet || isHeader : isLoneBullet && isHeader;
            if (startsCommit || line.equals(END_OF_COMMITS)) {
                return String.join("\n", lines.subList(0, i)).strip();
            }
        }
        return note;
    }
}
