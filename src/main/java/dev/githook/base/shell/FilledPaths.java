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
    public String keptWhole(String text) {
        List<String> risky = new ArrayList<>(roots);
        risky.removeIf(
                root -> root.isEmpty() || !text.contains(root) || Sh.quote(root).equals(root));
        if (risky.isEmpty() && platform != Platform.WINDOWS) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        Quoting quoting = new Quoting();
        for (int at = 0; at < text.length(); ) {
            int end = quoting.isInComment() ? at : endOfPath(text, at, risky, quoting.isPlain());
            if (end == at) {
                quoting.read(text, at);
                out.append(text.charAt(at++));
            } else {
                String path = platform == Platform.WINDOWS
                        ? text.substring(at, end).replace('\\', '/')
                        : text.substring(at, end);
                // In a here-document, quotes would be text.
                boolean mayBeText = text.lastIndexOf("<<", text.lastIndexOf('\n', at)) >= 0 && !path.contains("'");
                out.append(mayBeText ? path : quoted(path, quoting.open()));
                at = end;
            }
        }
        return out.toString();
    }

    /** Returns {@code start} if none starts there. On Windows, one may also start with any drive, and go on with backslashes. */
    private int endOfPath(String text, int start, List<String> risky, boolean isUnquoted) {
        int end = start;
        for (String root : risky) {
            end = text.startsWith(root, start) ? Math.max(end, start + root.length()) : end;
        }
        if (platform != Platform.WINDOWS || (end == start && !(isUnquoted && text.startsWith(":\\", start + 1)))) {
            return end;
        }
        Matcher rest = Pattern.compile(
                        end > start ? "(\\\\[\\p{L}\\w.~+@-]+)*" : "(?<!\\w)[A-Z]:(\\\\[\\p{L}\\w.~+@-]+)+")
                .matcher(text)
                .region(end, text.length())
                .useTransparentBounds(true);
        return rest.lookingAt() ? rest.end() : end;
    }

    private static String quoted(String path, char open) {
        return open == 0
                ? Sh.quote(path)
                : open == '"' ? path.replaceAll("[\"$`\\\\]", "\\\\$0") : path.replace("'", "'\\''");
    }
}
