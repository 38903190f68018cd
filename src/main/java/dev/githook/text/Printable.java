package dev.githook.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Keeps messages, file names and job output from acting as terminal codes. */
public final class Printable {
    private Printable() {}

    /** One line, with every control character spelled out. */
    public static String line(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                out.append(escapePrefix(c)).append(Integer.toHexString(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static String escapePrefix(char c) {
        if (c > 0xff) {
            return "\\u";
        }
        return c > 0xf ? "\\x" : "\\x0";
    }

    /** Like {@link #line}, but line breaks stay and tabs become spaces. */
    public static String block(String text) {
        List<String> lines = new ArrayList<>();
        for (String line : Lines.of(text)) {
            lines.add(line(line.replace("\t", "    ")));
        }
        return String.join("\n", lines);
    }

    /** At most {@code limit} code points of the text, marked where it was cut. */
    public static String clip(String text, int limit) {
        return text.codePointCount(0, text.length()) <= limit
                ? text
                : text.substring(0, text.offsetByCodePoints(0, limit)) + "...";
    }

    /** A short piece of the user's text, for use inside a sentence. */
    public static String quoted(String text) {
        return '"' + line(clip(text, 60)) + '"';
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A number of bytes, rounded up to a unit that is easy to read. */
    public static String size(long bytes) {
        long kilobyte = 1024;
        long megabyte = 1024 * kilobyte;
        if (bytes < kilobyte) {
            return count(bytes, "byte");
        }
        if (bytes < megabyte) {
            return (bytes + kilobyte - 1) / kilobyte + " KB";
        }
        return (bytes + megabyte - 1) / megabyte + " MB";
    }

    /** The first few of some names, for use inside a sentence. */
    public static String names(Collection<String> names) {
        List<String> first = List.copyOf(names).subList(0, Math.min(10, names.size()));
        return line(String.join(", ", first))
                + (names.size() > first.size() ? " and " + (names.size() - first.size()) + " more" : "");
    }

    /** The terminal columns that the printable form of the text takes. */
    public static int width(String text) {
        String shown = line(text);
        int width = 0;
        for (int i = 0; i < shown.length(); i = shown.offsetByCodePoints(i, 1)) {
            int c = shown.codePointAt(i);
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                width += isWide(c) ? 2 : 1;
            }
        }
        return width;
    }

    private static boolean isControl(char c) {
        boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return Character.isISOControl(c) || reordersText || c == 0x2028 || c == 0x2029 || c == 0xfeff;
    }

    private static boolean isWide(int c) {
        return (c >= 0x1100 && c <= 0x115f)
                || (c >= 0x2e80 && c <= 0xd7a3)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0xff01 && c <= 0xff60)
                || (c >= 0x20000 && c <= 0x3fffd)
                || (c >= 0x1f300 && c <= 0x1faff)
                || c == 0x2728
                || c == 0x2705;
    }
}
