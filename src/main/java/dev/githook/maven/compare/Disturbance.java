package dev.githook.maven.compare;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spoils a file's layout and style, but not its syntax, so that a formatter or a linter has something to do. */
final class Disturbance {
    /** The files whose indentation can be changed safely. In other languages, it may have a meaning. */
    private static final String FREE_LAYOUT =
            ".*\\.(java|kts?|groovy|scala|[jt]s|css|json|xml|html|sql|c|cpp|h|go|proto)";

    private static final Pattern HEADER = Pattern.compile(
            "\\A((?:\357\273\277)?(?:<\\?xml[^>]*>\\R|#!.*\\R)?)\\s*(?:/\\*(?s:.*?)\\*/|<!--(?s:.*?)-->|(?:(?://|#(?=\\W)).*\\R)++)\\R*");

    static final String BAD_HABITS = "class bad_name { long Bad_Field = 1l; void Bad_Method() { if (true) ; } }";

    /** What happens to the comment at the top of the file, which is usually its licence. */
    enum Header {
        KEEP,
        REMOVE
    }

    private Disturbance() {}

    /** The text has a character for each byte. */
    static String of(String path, String text, Header header) {
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String result = text;
        if (header == Header.REMOVE) {
            result = HEADER.matcher(result).replaceFirst("$1");
        }
        result = withOneLineSpoiled(path, result);
        if (!path.endsWith(".java")) {
            return result;
        }
        StringBuilder java = new StringBuilder(withUnusedImport(result, lineEnd));
        if (!result.endsWith("\n")) {
            java.append(lineEnd);
        }
        if (!path.endsWith("-info.java")) {
            // In a project that has a formatter, Checkstyle often checks only names and habits, and not the layout.
            java.append(BAD_HABITS).append(lineEnd);
        }
        // Many projects use Checkstyle only to forbid http links.
        return java.append("// http://apache.org/").append(lineEnd).toString();
    }

    /** For a linter that needs the classes. The text still compiles without a warning, and gets a class with an unused field. */
    static String thatCompiles(String path, String text) {
        Matcher source = Pattern.compile("(?:.*/)?(\\w+)\\.java").matcher(path);
        if (!source.matches()) {
            return text;
        }
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        return text + lineEnd + "class bad_name_" + source.group(1) + " { private long Bad_Field; }" + lineEnd;
    }
    /** It goes directly before the first import, because formatters refuse a file with a comment between two imports. */
    private static String withUnusedImport(String source, String lineEnd) {
        String unused = "import java.util.Stack;" + lineEnd;
        String beforeFirstImport = source.replaceFirst("(?m)^ *import ", unused + "$0");
        if (!beforeFirstImport.equals(source)) {
            return beforeFirstImport;
        }
        return source.replaceFirst("(?m)^package [\\w.]+;\\R", "$0" + lineEnd + unused);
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
