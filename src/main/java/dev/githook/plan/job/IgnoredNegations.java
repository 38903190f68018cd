package dev.githook.plan.job;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the {@code !} commands that {@link NegatedCommands} leaves alone, and whose failure therefore goes unnoticed.
 * It only looks at lines and does not parse, so its result is good for a warning and for nothing more.
 */
final class IgnoredNegations {
    private static final Pattern QUOTE_OR_COMMENT =
            Pattern.compile("(?s)\\\\.|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<!\\S)#[^\\n]*+");

    /** A "!" after another command, in a branch of "case", or before a loop, an "if" or braces. */
    private static final Pattern NEGATION = Pattern.compile(
            "(?:&&|\\|\\||\\S\\))\\s*!\\s+[^-\\s]|(?:^|;)\\s*!\\s+(?:(?:for|case|while|until|if)\\s|\\{)");

    /** Such a line looks at the exit code itself. */
    private static final Pattern CONDITION =
            Pattern.compile("(?:^|;)\\s*(?:if|elif|while|until)\\s[^;]*$|\\[\\[[^]]*$");

    /** Nothing but the ends of blocks. The last command's exit code is the job's, negated or not. */
    private static final Pattern END_OF_SCRIPT = Pattern.compile("[^;\\n]*+(?:[\\s;})]|fi\\b|esac\\b)*+");

    private IgnoredNegations() {}

    /** The lines of the shell text that have such a command. */
    static List<String> in(String text) {
        String code = QUOTE_OR_COMMENT.matcher(text).replaceAll(IgnoredNegations::blanked);
        // An operator at the end of a line continues the command.
        code = code.replaceAll("(?<=&&|\\|)( *)\\n", "$1 ");
        List<String> found = new ArrayList<>();
        int start = 0;
        for (String line : Lines.split(code, '\n')) {
            Matcher negation = NEGATION.matcher(line);
            if (negation.find() && isIgnored(line, negation, code.substring(start + negation.end()))) {
                found.add(text.substring(start, start + line.length()).strip().replaceAll("\\s+", " "));
            }
            start += line.length() + 1;
        }
        return found;
    }

    private static boolean isIgnored(String line, Matcher negation, String restOfScript) {
        String restOfLine = line.substring(negation.end());
        return !CONDITION.matcher(line.substring(0, negation.start())).find()
                && !restOfLine.contains("||")
                && !restOfLine.contains("&&")
                && !END_OF_SCRIPT.matcher(restOfScript).matches();
    }

    /** A stand-in of the same length, so that a place in the code is the same place in the text. */
    private static String blanked(MatchResult quoteOrComment) {
        boolean isWord = !quoteOrComment.group().startsWith("#")
                && !quoteOrComment.group().equals("\\\n");
        return (isWord ? "x" : " ").repeat(quoteOrComment.group().length());
    }
}
