package dev.githook.message;

import dev.githook.text.EnumNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** commitlint's case styles: a text fits a style when converting it to that style changes nothing. */
enum CaseStyle {
    LOWER_CASE,
    UPPER_CASE,
    SENTENCE_CASE,
    START_CASE,
    CAMEL_CASE,
    PASCAL_CASE,
    KEBAB_CASE,
    SNAKE_CASE;

    static CaseStyle named(String name) {
        return switch (name) {
            case "lowercase", "lowerCase" -> LOWER_CASE;
            case "uppercase" -> UPPER_CASE;
            case "sentencecase" -> SENTENCE_CASE;
            default -> EnumNames.parse(values(), name, "case");
        };
    }

    static boolean hasCase(int c) {
        int kind = Character.getType(c);
        return kind >= Character.UPPERCASE_LETTER && kind <= Character.TITLECASE_LETTER;
    }

    boolean fitsAll(List<String> texts) {
        for (String text : texts) {
            String bare = withoutQuotations(text).strip();
            String converted = convert(bare);
            boolean exempt = converted.isEmpty() || (converted.charAt(0) >= '0' && converted.charAt(0) <= '9');
            if (!exempt && !converted.equals(bare)) {
                return false;
            }
        }
        return true;
    }

    private String convert(String text) {
        return switch (this) {
            case LOWER_CASE -> lower(text);
            case UPPER_CASE -> upper(text);
            case SENTENCE_CASE -> capital(text);
            case START_CASE -> joinWords(text, " ");
            case CAMEL_CASE, PASCAL_CASE -> joinWords(text, "");
            case KEBAB_CASE -> joinWords(text, "-");
            case SNAKE_CASE -> joinWords(text, "_");
        };
    }

    /** Converts each word of the text to this style, and joins the words. */
    private String joinWords(String text, String separator) {
        List<String> words = new ArrayList<>();
        for (String word : Words.of(text)) {
            if (this == START_CASE) {
                words.add(capital(word));
            } else if (this == PASCAL_CASE || (this == CAMEL_CASE && !words.isEmpty())) {
                words.add(capital(lower(word)));
            } else {
                words.add(lower(word));
            }
        }
        return String.join(separator, words);
    }

    private static String capital(String text) {
        int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return upper(text.substring(0, first)) + text.substring(first);
    }

    // Code point by code point, because the JDK's String methods are quadratic on letters such as the sharp s.
    private static String upper(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            out.append(Character.toString(text.codePointAt(i)).toUpperCase(Locale.ROOT));
        }
        return out.toString();
    }

    static String lower(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            out.appendCodePoint(Character.toLowerCase(text.codePointAt(i)));
        }
        return out.toString();
    }

    /** Quoted text is a proper name, whose case is not the author's choice. */
    private static String withoutQuotations(String text) {
        StringBuilder out = new StringBuilder();
        String unclosed = "";
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            boolean opens = c == '`'
                    || c == '"'
                    || (c == '\'' && (at == 0 || !Header.isLetterOrNumber(text.codePointBefore(at))));
            int close = opens && unclosed.indexOf(c) < 0 ? closingQuote(text, at) : at;
            if (c == '\n') {
                unclosed = "";
            } else if (close < 0) {
                // Remember a quote that does not close in this line, or the line would be searched again and again.
                unclosed += c;
            }
            if (close <= at) {
                out.append(c);
            }
            at = Math.max(at, close) + 1;
        }
        return out.toString();
    }

    private static int closingQuote(String text, int open) {
        char quote = text.charAt(open);
        for (int i = open + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) == quote
                    && (quote != '\'' || i + 1 == text.length() || !Header.isLetterOrNumber(text.codePointAt(i + 1)))) {
                return i;
            }
        }
        return -1;
    }
}
