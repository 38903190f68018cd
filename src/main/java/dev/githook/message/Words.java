package dev.githook.message;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits text into words the way commitlint's case styles see them: at punctuation, humps and digits. */
final class Words {
    private static final String LIGATURES = "ÆæÐðØøÞþßĐđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſ";

    private enum Kind {
        GAP,
        UPPER,
        LOWER,
        DIGIT,
        /** A letter outside ASCII, which goes with its neighbours. */
        OTHER,
        EMOJI
    }

    private Words() {}

    static List<String> of(String text) {
        String plain = withoutAccents(text) + "  ";
        List<String> words = new ArrayList<>();
        int start = 0;
        Kind previous = Kind.GAP;
        for (int i = 0; i < plain.length() - 1; i = plain.offsetByCodePoints(i, 1)) {
            Kind kind = kind(plain.codePointAt(i));
            Kind next = kind(plain.codePointAt(plain.offsetByCodePoints(i, 1)));
            if (splits(previous, kind, next) && !(previous == Kind.DIGIT && isOrdinalEnding(plain, i))) {
                if (previous != Kind.GAP) {
                    words.add(plain.substring(start, i));
                }
                start = i;
            }
            previous = kind;
        }
        return words;
    }

    private static boolean splits(Kind previous, Kind kind, Kind next) {
        return switch (kind) {
            case GAP, EMOJI -> true;
            case DIGIT -> previous != Kind.DIGIT;
            case UPPER -> (previous != Kind.UPPER && previous != Kind.OTHER) || next == Kind.LOWER;
            case LOWER, OTHER -> previous == Kind.GAP || previous == Kind.DIGIT || previous == Kind.EMOJI;
        };
    }

    /** "1st" and "4TH" are one word each. */
    private static boolean isOrdinalEnding(String text, int at) {
        char digit = text.charAt(at - 1);
        String ending = switch (digit) {
            case '1' -> "st";
            case '2' -> "nd";
            case '3' -> "rd";
            default -> "th";
        };
        if (!text.startsWith(ending, at) && !text.startsWith(ending.toUpperCase(Locale.ROOT), at)) {
            return false;
        }
        Kind after = kind(text.codePointAt(at + 2));
        return after != Kind.DIGIT && after != kind(text.charAt(at));
    }

    private static Kind kind(int c) {
        if (c >= 'A' && c <= 'Z') {
            return Kind.UPPER;
        }
        if (c >= 'a' && c <= 'z') {
            return Kind.LOWER;
        }
        if (c >= '0' && c <= '9') {
            return Kind.DIGIT;
        }
        // The punctuation and symbols of ASCII and Latin-1, with the signs for multiplication and division.
        if (c < 0xc0 || c == 0xd7 || c == 0xf7) {
            return Kind.GAP;
        }
        if (Character.isSpaceChar(c) || (c >= 0x2000 && c <= 0x206f)) {
            return Kind.GAP;
        }
        return c > 0xffff || (c >= 0x2700 && c <= 0x27bf) ? Kind.EMOJI : Kind.OTHER;
    }

    private static String withoutAccents(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (LIGATURES.indexOf(c) >= 0) {
                // Only that the letter changes matters to a verdict, not what it changes to.
                out.append(Character.isUpperCase(c) ? 'X' : 'x');
            } else if (c >= 0xc0 && c <= 0x17f) {
                out.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD)
                        .charAt(0));
            } else if (c != '\'' && c != '\u2019' && (c < 0x300 || c > 0x36f)) {
                out.append(c);
            }
        }
        return out.toString();
    }
}
