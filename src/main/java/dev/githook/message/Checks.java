package dev.githook.message;

import dev.githook.message.Check.Fault;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that read the text of a part. Those that several rules share are constants, so that each links once. */
final class Checks {
    static final Check DECIDED_ELSEWHERE = (part, message, setting) -> null;
    static final Check EMPTY = Checks::empty;
    static final Check CASE = Checks::inCase;
    static final Check FULL_STOP = Checks::fullStop;
    static final Check LEADING_BLANK = Checks::leadingBlank;
    static final Check MATCHES = Checks::matches;

    private Checks() {}

    static @Nullable Fault empty(Part part, Message message, RuleSetting setting) {
        return Fault.unless(part.of(message).isEmpty() == setting.always(), part + setting.must() + "be empty");
    }

    static @Nullable Fault typeIsListed(Part part, Message message, RuleSetting setting) {
        String type = part.of(message);
        if (type.isEmpty() || setting.values().contains(type) == setting.always()) {
            return null;
        }
        return new Fault(notListed(part, type, setting.values(), setting.always()), 0, type.length());
    }

    static String notListed(Part part, String name, List<String> listed, boolean always) {
        return always
                ? EnumNames.unknown(part.toString(), name, listed)
                : part + " " + Printable.quoted(name) + " is not allowed";
    }

    static @Nullable Fault trimmed(Part part, Message message, RuleSetting setting) {
        String text = part.of(message).replace('\u00a0', ' ').replace('\ufeff', ' ');
        if (!text.stripLeading().equals(text)) {
            return new Fault(part + " must not start with a space", 0, 1);
        }
        if (!text.stripTrailing().equals(text)) {
            return new Fault(part + " must not end with a space", text.length() - 1, 1);
        }
        return null;
    }

    private static @Nullable Fault inCase(Part part, Message message, RuleSetting setting) {
        String text = part.of(message);
        if (text.isEmpty() || (part == Part.SUBJECT && !CaseStyle.hasCase(text.codePointAt(0)))) {
            return null;
        }
        if (part == Part.HEADER && !(text.charAt(0) < 128 && Character.isLetter(text.charAt(0)))) {
            return null;
        }
        List<String> pieces = part == Part.SCOPE ? ScopeChecks.split(text, setting) : List.of(text);
        List<String> fitting = new ArrayList<>();
        for (String name : setting.values()) {
            if (CaseStyle.named(name).fitsAll(pieces)) {
                fitting.add(name);
            }
        }
        boolean fitsAnyStyle = !fitting.isEmpty();
        if (fitsAnyStyle == setting.always()) {
            return null;
        }
        if (fitting.contains("sentence-case")) {
            return new Fault(part + " must not start with a capital", 0, 1);
        }
        String styles = String.join(" or ", setting.always() ? setting.values() : fitting);
        return new Fault(part + setting.must() + "be " + styles, 0, text.length());
    }

    private static @Nullable Fault fullStop(Part part, Message message, RuleSetting setting) {
        String text = part.of(message);
        boolean isEllipsis = part == Part.SUBJECT && text.endsWith("...");
        boolean endsWithStop = text.endsWith(setting.value()) && !isEllipsis;
        if (text.isEmpty() || endsWithStop == setting.always()) {
            return null;
        }
        return new Fault(part + setting.must() + "end with " + Printable.quoted(setting.value()), text.length() - 1, 1);
    }

    private static @Nullable Fault leadingBlank(Part part, Message message, RuleSetting setting) {
        int above = part == Part.BODY ? 1 : message.footerLine() - 1;
        return Fault.unless(
                part.of(message).isEmpty() || message.lines().get(above).isEmpty() == setting.always(),
                part + setting.must() + "have a blank line before it");
    }

    private static @Nullable Fault matches(Part part, Message message, RuleSetting setting) {
        UserPattern pattern = new UserPattern(setting.value());
        UserPattern.Search search = pattern.search(part.of(message));
        if (search == UserPattern.Search.GAVE_UP) {
            return new Fault(pattern.whyNotChecked(part.toString()), 0, 0);
        }
        return Fault.unless(
                (search == UserPattern.Search.FOUND) == setting.always(),
                part + setting.must() + "match " + setting.value());
    }
}
