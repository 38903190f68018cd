package dev.githook.maven.compare;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a file's layout, but not its syntax, so that a formatter or a linter has something to do. */
final class Disturbance {
    /** In other languages, indentation may have a meaning. */
    private static final String FREE_LAYOUT =
            ".*\\.(java|kts?|groovy|scala|[jt]s|css|json|xml|html|sql|c|cpp|h|go|proto)";

    private static final Pattern HEADER = Pattern.compile(
            "\\A((?:\357\273\277)?(?:<\\?xml[^>]*>\\R|#!.*\\R)?)\\s*(?:/\\*(?s:.*?)\\*/|<!--(?s:.*?)-->|(?:(?://|#(?=\\W)).*\\R)++)\\R*");

    private Disturbance() {}

    /** The text has a character for each byte. */
    static String of(String path, String text, boolean losesHeader) {
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String result = losesHeader ? HEADER.matcher(text).replaceFirst("$1") : text;
        if (path.endsWith(".java")) {
            result = result.replaceFirst(
                    "(?m)^package [\\w.]+;\\R", "$0" + lineEnd + "import java.util.Stack;" + lineEnd);
            // Many projects use Checkstyle only to forbid such links.
            result += "// http://apache.org/" + lineEnd;
        }
        // Any other line of a POM may be in a setting, which must stay as the hook knows it.
        Pattern candidates = Pattern.compile(
                path.endsWith("pom.xml") ? "(?m)^.*<modelVersion>.*$" : "(?m)^[ \\t]*[^\\s*/#].*[^\\s\\\\\"]$");
        List<MatchResult> lines = candidates.matcher(result).results().toList();
        if (lines.isEmpty()) {
            return result;
        }
        MatchResult line = lines.get(lines.size() * 2 / 3);
        String indentation = path.matches(FREE_LAYOUT) && line.start() > 0 ? "   " : "";
        return result.substring(0, line.start()) + indentation + line.group() + "  " + result.substring(line.end());
    }
}
