package dev.githook.message;

import dev.githook.message.Check.Fault;
import dev.githook.text.Printable;
import org.jspecify.annotations.Nullable;

/** Limits on length, counted in code points. */
final class LengthChecks {
    static final Check MAX = LengthChecks::max;
    static final Check MIN = LengthChecks::min;
    static final Check MAX_LINE = LengthChecks::maxLine;

    private LengthChecks() {}

    private static @Nullable Fault max(Part part, Message message, RuleSetting setting) {
        String text = part.of(message);
        if (length(text) <= setting.number()) {
            return null;
        }
        int excess = text.offsetByCodePoints(0, setting.number());
        return new Fault(part + tooLong(text, setting), excess, text.length() - excess);
    }

    private static @Nullable Fault min(Part part, Message message, RuleSetting setting) {
        int length = length(part.of(message));
        return Fault.unless(
                length == 0 || length >= setting.number(),
                part + " has " + Printable.count(length, "character") + "; it needs " + setting.number());
    }

    private static @Nullable Fault maxLine(Part part, Message message, RuleSetting setting) {
        int start = part == Part.BODY ? 1 : message.footerLine();
        int end = part == Part.BODY ? message.footerLine() : message.lines().size();
        for (int i = start; i < end; i++) {
            String line = message.lines().get(i);
            if (length(line) > setting.number() && !hasUrl(line) && !Trailers.isIdentity(line)) {
                return new Fault(part + " line " + (i + 1) + tooLong(line, setting), 0, 0);
            }
        }
        return null;
    }

    private static String tooLong(String text, RuleSetting setting) {
        return " has " + length(text) + " characters; the limit is " + setting.number();
    }

    private static boolean hasUrl(String line) {
        return line.contains("http://") || line.contains("https://");
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
