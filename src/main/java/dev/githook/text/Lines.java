package dev.githook.text;

import java.util.ArrayList;
import java.util.List;

/** Splits text without regular expressions, because loading those would slow down the start of every hook. */
public final class Lines {
    private Lines() {}

    /** The lines of a text with LF or CRLF line ends. A final line end adds no empty line. */
    public static List<String> of(String text) {
        List<String> lines = split(text, '\n');
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.endsWith("\r")) {
                lines.set(i, line.substring(0, line.length() - 1));
            }
        }
        return lines;
    }

    /** The pieces that {@code terminator} ends or separates. */
    public static List<String> split(String text, char terminator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = text.indexOf(terminator, start);
            end = end < 0 ? text.length() : end;
            pieces.add(text.substring(start, end));
            start = end + 1;
        }
        return pieces;
    }

    /** The first line, or the empty string. */
    public static String first(String text) {
        int end = text.indexOf('\n');
        return (end < 0 ? text : text.substring(0, end)).stripTrailing();
    }

    /** The trimmed items of a list separated by commas or line breaks. A comma in braces separates nothing. */
    public static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= list.length(); i++) {
            char c = i < list.length() ? list.charAt(i) : '\n';
            if (c == '{') {
                depth++;
            } else if (c == '}') {
                depth--;
            }
            if (c == '\n' || (c == ',' && depth <= 0)) {
                String item = list.substring(start, i).strip();
                if (!item.isEmpty()) {
                    items.add(item);
                }
                start = i + 1;
            }
        }
        return items;
    }
}
