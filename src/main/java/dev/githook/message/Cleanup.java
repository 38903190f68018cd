package dev.githook.message;

import dev.githook.text.Lines;
import java.util.List;

/**
 * What git does to a message between the editor and the commit.
 *
 * @param mode the value of {@code commit.cleanup}
 * @param commentChar the value of {@code core.commentChar}
 * @param commentString the value of {@code core.commentString}, or empty
 * @param edited whether git opened an editor
 */
public record Cleanup(String mode, String commentChar, String commentString, boolean edited) {
    /** What {@code git commit -m} does. */
    public static final Cleanup WHITESPACE = new Cleanup("whitespace", "#", "", false);

    private static final String SCISSORS = " ------------------------ >8 ------------------------";
    private static final String AUTO_CHARACTERS = "#;@!$%^&|:";

    /** The message that git will store, with LF line ends. */
    public String apply(String text) {
        List<String> lines = Lines.of(text);
        String comment = comment(lines);
        int scissors = lines.indexOf(comment + SCISSORS);
        if (scissors >= 0) {
            lines = lines.subList(0, scissors);
        }
        if (mode.equals("verbatim")) {
            return String.join("\n", lines);
        }
        boolean dropsComments =
                mode.equals("strip") || (mode.equals("default") && (edited || hasStatusBlock(lines, comment)));
        StringBuilder out = new StringBuilder();
        boolean gap = false;
        for (String line : lines) {
            String trimmed = withoutTrailingBlanks(line);
            if (trimmed.isEmpty()) {
                gap = true;
            } else if (!dropsComments || !line.startsWith(comment)) {
                if (!out.isEmpty()) {
                    out.append(gap ? "\n\n" : "\n");
                }
                out.append(trimmed);
                gap = false;
            }
        }
        return out.toString();
    }

    /** Whether git will find the cleaned message empty and abort by itself. */
    static boolean leavesNothing(String cleaned) {
        for (String line : Lines.of(cleaned)) {
            if (!line.isBlank() && !line.startsWith("Signed-off-by: ")) {
                return false;
            }
        }
        return true;
    }

    static boolean hasScissors(String text) {
        return text.contains(SCISSORS);
    }

    private String comment(List<String> lines) {
        // Git before 2.45 ignores core.commentString. So use that setting only if it is "auto" or starts a line.
        String configured = commentChar;
        for (String line : lines) {
            if (!commentString.isEmpty() && (commentString.equals("auto") || line.startsWith(commentString))) {
                configured = commentString;
            }
        }
        return configured.equalsIgnoreCase("auto") ? chosenByGit(lines) : configured;
    }

    /** With "auto", git picks a character that starts no line of the message, and ends the file with its comments. */
    private static String chosenByGit(List<String> lines) {
        String last = "";
        for (String line : lines) {
            if (line.endsWith(SCISSORS) && line.length() == SCISSORS.length() + 1) {
                return line.substring(0, 1);
            }
            boolean isComment = !line.isEmpty()
                    && AUTO_CHARACTERS.indexOf(line.charAt(0)) >= 0
                    && (line.length() == 1 || Character.isWhitespace(line.charAt(1)));
            if (isComment) {
                last = line.substring(0, 1);
            }
        }
        return last.isEmpty() ? "\0" : last;
    }

    /**
     * Whether the message ends with the status comments that git writes for an editor. With {@code GIT_EDITOR=:},
     * those comments are the only way to tell an edited message from one given with {@code -m}.
     */
    private static boolean hasStatusBlock(List<String> lines, String comment) {
        int bare = lines.indexOf(comment);
        return bare >= 2
                && lines.get(bare - 1).startsWith(comment + " ")
                && lines.get(lines.size() - 1).startsWith(comment);
    }

    private static String withoutTrailingBlanks(String line) {
        int end = line.length();
        while (end > 0 && " \t\r".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return line.substring(0, end);
    }
}
