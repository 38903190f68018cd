package dev.githook.release.changelog;

import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes commit text as Markdown that renders as it was typed. Code spans stay, and issues become links. */
public final class Markdown {
    /** A code span, whose opening backticks are group 1, or a URL without the punctuation that follows it. */
    private static final Pattern CODE_OR_ADDRESS =
            Pattern.compile("(?<!`)(`{1,9})(?!`).{1,2000}?(?<!`)\\1(?!`)|https?://[^\\s<>`]*[^\\s<>`.,;:!?)\\]'\"]");
    /** What may start a heading or a list, such as "#", "-" or "1.". Group 1 is the digits, group 2 the sign. */
    private static final Pattern BLOCK_START = Pattern.compile("^(\\d*)([#+=-]|(?<=\\d)[.)])");
    /** A mention of a user, as group 1. Code is matched too, so that a mention inside it is skipped. */
    private static final Pattern MENTION =
            Pattern.compile("(?s)```.*?```|`[^`\\n]*`|(?<![\\w/\\\\])(@[A-Za-z](?:[\\w/-]|\\\\_)*+)");

    private final Links links;

    Markdown(Links links) {
        this.links = links;
    }

    /** Stops {@code @Override} from notifying a user of that name, as it would in a release's notes. */
    public static String withoutMentions(String markdown) {
        return MENTION.matcher(markdown).replaceAll(found -> Matcher.quoteReplacement(mentionAsCode(found)));
    }

    private static String mentionAsCode(MatchResult found) {
        String mention = found.group(1);
        if (mention == null) {
            return found.group(); // This is code already.
        }
        return "`" + mention.replace("\\", "") + "`";
    }

    /** Text of several lines, to stand in a list item. Its own lists and closed code fences stay what they are. */
    String block(String text) {
        List<String> lines = Lines.of(text);
        List<String> out = new ArrayList<>();
        long fencesLeft = lines.stream().skip(1).filter(Markdown::isFence).count();
        boolean inFence = false;
        for (String line : lines) {
            String stripped = line.strip();
            if (out.isEmpty()) {
                // The first line follows the bullet of the list item, so it is always plain text.
                out.add(line(line));
            } else if (isFence(line) && inFence) {
                out.add("```");
                fencesLeft--;
                inFence = false;
            } else if (isFence(line) && fencesLeft >= 2) {
                String language = line.replaceAll("\\W", "");
                out.add("```" + language);
                fencesLeft--;
                inFence = true;
            } else if (inFence) {
                out.add(Printable.block(line));
            } else if (stripped.startsWith("- ") || stripped.startsWith("* ")) {
                out.add("- " + line(stripped.substring(2)));
            } else {
                out.add(line(line));
            }
        }
        return String.join("\n  ", out).replaceAll("(?m)^ +$", "");
    }

    String line(String typed) {
        String text = Printable.line(typed.replace('\t', ' ').strip());
        StringBuilder out = new StringBuilder();
        Matcher verbatim = CODE_OR_ADDRESS.matcher(text);
        int at = 0;
        while (verbatim.find()) {
            appendProse(text.substring(at, verbatim.start()), out);
            out.append(verbatim.group(1) == null ? "<" + verbatim.group() + ">" : verbatim.group());
            at = verbatim.end();
        }
        appendProse(text.substring(at), out);
        return BLOCK_START.matcher(out).replaceFirst(start -> startsBlock(start) ? "$1\\\\$2" : "$0");
    }

    /** True for "#", "-" or "1.", which need a backslash. False for text such as "1-", which is harmless. */
    private static boolean startsBlock(MatchResult start) {
        String digits = start.group(1);
        String sign = start.group(2);
        return digits.isEmpty() || ".)".contains(sign);
    }

    String issue(String reference) {
        return link(escape(reference), links.issue(reference));
    }

    static String link(String label, String url) {
        return url.isEmpty() ? label : "[" + label + "](" + address(url) + ")";
    }

    static String address(String url) {
        return url.replace(" ", "%20")
                .replace("(", "%28")
                .replace(")", "%29")
                .replace("<", "%3C")
                .replace(">", "%3E");
    }

    private void appendProse(String text, StringBuilder out) {
        Matcher issue = links.issuePattern().matcher(text);
        int at = 0;
        while (issue.find()) {
            String before = escape(text.substring(at, issue.start()));
            // "![" would start an image.
            out.append(before.endsWith("!") ? before.substring(0, before.length() - 1) + "\\!" : before)
                    .append(issue(issue.group()));
            at = issue.end();
        }
        out.append(escape(text.substring(at)));
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isInsideWord = i > 0
                    && i + 1 < text.length()
                    && Character.isLetterOrDigit(text.charAt(i - 1))
                    && Character.isLetterOrDigit(text.charAt(i + 1));
            boolean isSpecial = "\\`*[]<>&~|$".indexOf(c) >= 0 || (c == '_' && !isInsideWord);
            if (isSpecial) {
                out.append('\\');
            }
            out.append(c);
        }
        return out.toString();
    }

    private static boolean isFence(String line) {
        return line.strip().startsWith("```");
    }
}
