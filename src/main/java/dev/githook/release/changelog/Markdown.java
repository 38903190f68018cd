package dev.githook.release.changelog;

import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes commit text as Markdown that renders as it was typed. Code spans stay, and issues become links. */
public final class Markdown {
    private static final Pattern CODE_OR_ADDRESS =
            Pattern.compile("(?<!`)(`{1,9})(?!`).{1,2000}?(?<!`)\\1(?!`)|https?://[^\\s<>`]*[^\\s<>`.,;:!?)\\]'\"]");
    private static final Pattern BLOCK_START = Pattern.compile("^(\\d*)([#+=-]|(?<=\\d)[.)])");
    private static final Pattern MENTION =
            Pattern.compile("(?s)```.*?```|`[^`\\n]*`|(?<![\\w/\\\\])(@[A-Za-z](?:[\\w/-]|\\\\_)*+)");

    private final Links links;

    Markdown(Links links) {
        this.links = links;
    }

    /** Stops {@code @Override} from notifying a user of that name, as it would in a release's notes. */
    public static String withoutMentions(String markdown) {
        return MENTION.matcher(markdown)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? found.group()
                                : "`" + found.group(1).replace("\\", "") + "`"));
    }

    /** Text of several lines, to stand in a list item. Its own lists and closed code fences stay what they are. */
    String block(String text) {
        List<String> lines = Lines.of(text);
        List<String> out = new ArrayList<>();
        long fencesLeft = lines.stream().skip(1).filter(Markdown::isFence).count();
        boolean inFence = false;
        for (String line : lines) {
            boolean isFence = !out.isEmpty() && isFence(line) && (inFence || fencesLeft >= 2);
            boolean isItem = !out.isEmpty()
                    && (line.strip().startsWith("- ") || line.strip().startsWith("* "));
            out.add(
                    isFence
                            ? "```" + (inFence ? "" : line.replaceAll("\\W", ""))
                            : inFence
                                    ? Printable.block(line)
                                    : isItem ? "- " + line(line.strip().substring(2)) : line(line));
            fencesLeft -= isFence ? 1 : 0;
            inFence ^= isFence;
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
        return BLOCK_START
                .matcher(out)
                .replaceFirst(start -> start.group(1).isEmpty() || ".)".contains(start.group(2)) ? "$1\\\\$2" : "$0");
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
            out.append(isSpecial ? "\\" : "").append(c);
        }
        return out.toString();
    }

    private static boolean isFence(String line) {
        return line.strip().startsWith("```");
    }
}
