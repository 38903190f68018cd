package dev.githook.builtin;

import java.util.Locale;

/** Fixes spaces and line ends. CRLF, LF and CR each end a line. */
final class Whitespace {
    private Whitespace() {}

    /**
     * Spaces that have a meaning stay: all spaces in a patch, Markdown's line break, and an escaped one in a properties
     * file.
     */
    static String withoutTrailing(String fileName, String text) {
        String name = fileName.toLowerCase(Locale.ROOT);
        if (name.endsWith(".patch") || name.endsWith(".diff")) {
            return text;
        }
        boolean isMarkdown = name.endsWith(".md") || name.endsWith(".markdown") || name.endsWith(".mdx");
        StringBuilder out = new StringBuilder();
        int copied = 0;
        int carriageReturn = text.indexOf('\r');
        for (int start = 0; start < text.length(); ) {
            // Search for the next CR only after passing the last one. A search on every line would take quadratic time.
            if (carriageReturn >= 0 && carriageReturn < start) {
                carriageReturn = text.indexOf('\r', start);
            }
            int end = text.indexOf('\n', start);
            if (end < 0) {
                end = text.length();
            }
            if (carriageReturn >= 0 && carriageReturn < end) {
                end = carriageReturn;
            }
            int last = end;
            while (last > start && isSpace(text.charAt(last - 1))) {
                last--;
            }
            if (last < end) {
                boolean isBreak = isMarkdown && last > start && text.startsWith("  ", end - 2);
                boolean isEscaped = name.endsWith(".properties") && backslashesBefore(text, last) % 2 == 1;
                out.append(text, copied, isEscaped ? last + 1 : last);
                if (isBreak) {
                    out.append("  ");
                }
                copied = end;
            }
            start = end + 1;
        }
        if (copied == 0) {
            return text; // No line has trailing spaces.
        }
        return out.append(text, copied, text.length()).toString();
    }

    /** A file of nothing but line ends becomes empty. */
    static String withOneFinalLineEnd(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        if (end == 0) {
            return "";
        }
        if (end == text.length()) {
            return text + LineEnds.of(text).commonest();
        }
        int lineEndLength = text.startsWith("\r\n", end) ? 2 : 1;
        return text.substring(0, end + lineEndLength);
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == 0x0b;
    }

    private static int backslashesBefore(String text, int index) {
        int count = 0;
        while (text.startsWith("\\", index - count - 1)) {
            count++;
        }
        return count;
    }
}
