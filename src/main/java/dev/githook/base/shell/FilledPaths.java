package dev.githook.base.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps whole the paths that Maven has put into shell text as they are, as for <code>${project.basedir}</code>. To sh, their
 * backslashes, spaces and apostrophes would be syntax.
 *
 * @param roots the directories that such a path starts with, as Java spells them
 */
public record FilledPaths(Platform platform, List<String> roots) {
    private static final String MORE_WINDOWS_NAMES = "(\\\\[\\p{L}\\w.~+@-]+)*";
    private static final String WINDOWS_PATH_WITH_DRIVE = "(?<!\\w)[A-Z]:(\\\\[\\p{L}\\w.~+@-]+)+";

    public String keptWhole(String text) {
        List<String> rootsToQuote = new ArrayList<>(roots);
        rootsToQuote.removeIf(
                root -> root.isEmpty() || !text.contains(root) || Sh.quote(root).equals(root));
        if (rootsToQuote.isEmpty() && platform != Platform.WINDOWS) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        Quoting quoting = new Quoting();
        for (int at = 0; at < text.length(); ) {
            int end = quoting.isInComment() ? at : endOfPath(text, at, rootsToQuote, quoting.isPlain());
            if (end == at) {
                quoting.read(text, at);
                out.append(text.charAt(at++));
            } else {
                String path = text.substring(at, end);
                if (platform == Platform.WINDOWS) {
                    path = path.replace('\\', '/');
                }
                // In a here-document, quotes would be text.
                boolean mayBeText = text.lastIndexOf("<<", text.lastIndexOf('\n', at)) >= 0 && !path.contains("'");
                out.append(mayBeText ? path : quoted(path, quoting.open()));
                at = end;
            }
        }
        return out.toString();
    }

    /**
     * Where the path that begins at {@code start} ends; {@code start} if no path begins there. On Windows, a path may
     * also begin with any drive letter, and continue with backslashes.
     */
    private int endOfPath(String text, int start, List<String> rootsToQuote, boolean isUnquoted) {
        int end = start;
        for (String root : rootsToQuote) {
            if (text.startsWith(root, start)) {
                end = Math.max(end, start + root.length());
            }
        }
        if (platform != Platform.WINDOWS) {
            return end;
        }
        boolean startsWithRoot = end > start;
        boolean mayStartWithDrive = isUnquoted && text.startsWith(":\\", start + 1);
        if (!startsWithRoot && !mayStartWithDrive) {
            return end;
        }
        Matcher rest = Pattern.compile(startsWithRoot ? MORE_WINDOWS_NAMES : WINDOWS_PATH_WITH_DRIVE)
                .matcher(text)
                .region(end, text.length())
                .useTransparentBounds(true);
        return rest.lookingAt() ? rest.end() : end;
    }

    private static String quoted(String path, char open) {
        if (open == 0) {
            return Sh.quote(path);
        }
        if (open == '"') {
            return path.replaceAll("[\"$`\\\\]", "\\\\$0");
        }
        return path.replace("'", "'\\''");
    }
}
