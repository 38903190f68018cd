package dev.githook.message;

import java.util.List;
import java.util.regex.Pattern;

/** Headers that git, a forge or a release tool wrote, and that nobody should have to reword. */
public final class DefaultIgnores {
    private static final List<String> STARTS = List.of(
            "Merge branch ",
            "Merge branches ",
            "Merge tag ",
            "Merge tags ",
            "Merge commit '",
            "Merge commits '",
            "Merge remote-tracking branch",
            "Merge remote branch '",
            "Merge pull request",
            "Merge HEAD",
            "Squashed commit of the following:",
            "Squashed '",
            "Automatic merge",
            "Revert ",
            "revert ",
            "Reapply ",
            "reapply ",
            "[maven-release-plugin]");

    private DefaultIgnores() {}

    public static boolean cover(String line) {
        String header = line.stripTrailing();
        for (String start : STARTS) {
            if (header.startsWith(start)) {
                return true;
            }
        }
        return isAutosquash(header) || isOtherMerge(header) || isVersion(header);
    }

    static boolean isAutosquash(String header) {
        return header.startsWith("fixup!") || header.startsWith("squash!") || header.startsWith("amend!");
    }

    private static boolean isOtherMerge(String header) {
        if (header.startsWith("Merge ")) {
            // "git pull <address>" writes the bare address; an octopus merge lists several.
            String source = header.substring("Merge ".length());
            int end = source.contains("; ") ? source.indexOf("; ") : source.length();
            boolean isAddress = source.lastIndexOf(' ', end - 1) < 0 && (source.contains("/") || source.contains(":"));
            return isAddress || source.contains(" into ");
        }
        if (header.startsWith("Merged ")) {
            return header.contains("in ")
                    || header.contains("into ")
                    || (header.startsWith("Merged PR ") && header.contains(": "));
        }
        return (header.startsWith("Auto-merged ") && header.contains(" into "))
                || (header.startsWith("Pull request #") && header.contains(": "))
                || (header.startsWith("Add '") && header.contains("' from commit '"));
    }

    /** {@code 1.2.3} or {@code chore(release): v1.2.3 [skip ci]}. */
    private static boolean isVersion(String header) {
        int dot = header.indexOf('.');
        boolean worthAPattern = header.length() <= 300 && dot > 0 && header.indexOf('.', dot + 1) > 0;
        return worthAPattern && Release.HEADER.matcher(header).matches();
    }

    /** Holds the pattern, so that it is compiled only when needed. */
    private static final class Release {
        private static final String NUMBER = "(0|[1-9]\\d*)";
        private static final String LABEL = "(0|[1-9]\\d*|\\d*[A-Za-z-][0-9A-Za-z-]*)";
        private static final String SKIP_CI = "(\\s*(?i:[\\[(](skip|ci)[-\\s](ci|skip)[\\])]))?\\s*";
        static final Pattern HEADER = Pattern.compile("(chore(\\([^)]+\\))?:)?" + SKIP_CI + "v?" + NUMBER + "\\."
                + NUMBER + "\\." + NUMBER + "(-" + LABEL + "(\\." + LABEL + ")*)?(\\+[0-9A-Za-z.-]+)?" + SKIP_CI);
    }
}
