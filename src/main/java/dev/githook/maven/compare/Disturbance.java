package dev.githook.maven.compare;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a file's layout and style, but not its syntax, so that a formatter or a linter has something to do. */
final class Disturbance {
    /** In other languages, indentation may have a meaning. */
    private static final String FREE_LAYOUT =
            ".*\\.(java|kts?|groovy|scala|[jt]s|css|json|xml|html|sql|c|cpp|h|go|proto)";

    private static final Pattern HEADER = Pattern.compile(
            "\\A((?:\357\273\277)?(?:<\\?xml[^>]*>\\R|#!.*\\R)?)\\s*(?:/\\*(?s:.*?)\\*/|<!--(?s:.*?)-->|(?:(?://|#(?=\\W)).*\\R)++)\\R*");

    static final String BAD_HABITS = "class bad_name { long Bad_Field = 1l; void Bad_Method() { if (true) ; } }";

    private Disturbance() {}

    /** The text has a character for each byte. */
    static String of(String path, String text, boolean losesHeader) {
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String result =
                withOneLineSpoiled(path, losesHeader ? HEADER.matcher(text).replaceFirst("$1") : text);
        if (!path.endsWith(".java")) {
            return result;
        }
        // Formatters refuse a file that has a comment between two imports.
        String unused = "import java.util.Stack;" + lineEnd;
        String imported = result.replaceFirst("(?m)^ *import ", unused + "$0");
        return (imported.equals(result)
                        ? result.replaceFirst("(?m)^package [\\w.]+;\\R", "$0" + lineEnd + unused)
                        : imported)
                + (result.endsWith("\n") ? "" : lineEnd)
                // Beside a formatter, Checkstyle often checks only names and habits.
                + (path.endsWith("-info.java") ? "" : BAD_HABITS + lineEnd)
                // Many projects use Checkstyle only to forbid such links.
                + "// http://apache.org/" + lineEnd;
    }

    private static String withOneLineSpoiled(String path, String text) {
        // Any other line of a POM may be in a setting, which must stay as the hook knows it.
        Pattern candidates = Pattern.compile(
                path.endsWith("pom.xml") ? "(?m)^.*<modelVersion>.*$" : "(?m)^[ \\t]*[^\\s*/#].*[^\\s\\\\\"]$");
        List<MatchResult> lines = candidates.matcher(text).results().toList();
        if (lines.isEmpty()) {
            return text;
        }
        MatchResult line = lines.get(lines.size() * 2 / 3);
        String indentation = path.matches(FREE_LAYOUT) && line.start() > 0 ? "   " : "";
        return text.substring(0, line.start()) + indentation + line.group() + "  " + text.substring(line.end());
    }
}
