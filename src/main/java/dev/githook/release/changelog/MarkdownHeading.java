package dev.githook.release.changelog;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * A heading of a Markdown text. A line in a code block or in a comment is not one.
 *
 * @param start the index of its line, or of the anchor line above it
 * @param line its first line as it is written
 * @param title its text without markup
 */
record MarkdownHeading(int start, int level, String line, String title) {
    private static final Pattern ANCHOR_LINE = Pattern.compile("(?m)^<a name=.*$");

    /** The headings that start at or after an index. */
    static List<MarkdownHeading> in(String text, int from) {
        // An anchor can start an HTML block, which would hide the heading below it.
        String body = ANCHOR_LINE
                .matcher(text.substring(from))
                .replaceAll(anchor -> " ".repeat(anchor.group().length()));
        Node document = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .build()
                .parse(body);
        List<MarkdownHeading> headings = new ArrayList<>();
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Heading heading) {
                int start = from + heading.getSourceSpans().get(0).getInputIndex();
                int lineAbove = Math.max(from, text.lastIndexOf('\n', start - 2) + 1);
                int end = text.indexOf('\n', start);
                headings.add(new MarkdownHeading(
                        text.startsWith("<a name=", lineAbove) ? lineAbove : start,
                        heading.getLevel(),
                        text.substring(start, end < 0 ? text.length() : end).stripTrailing(),
                        plainText(heading).strip()));
            }
        }
        return headings;
    }

    private static String plainText(Node node) {
        StringBuilder text = new StringBuilder();
        if (node instanceof Text plain) {
            text.append(plain.getLiteral());
        } else if (node instanceof Code code) {
            text.append(code.getLiteral());
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            text.append(plainText(child));
        }
        return text.toString();
    }
}
