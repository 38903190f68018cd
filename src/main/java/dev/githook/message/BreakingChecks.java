package dev.githook.message;

import dev.githook.message.Check.Fault;
import dev.githook.text.Lines;
import org.jspecify.annotations.Nullable;

/** Checks on the two ways to announce a breaking change: the {@code !} mark and the note. */
final class BreakingChecks {
    private BreakingChecks() {}

    static @Nullable Fault mark(Part part, Message message, RuleSetting setting) {
        return Fault.unless(
                message.header().breaking() == setting.always(),
                setting.always()
                        ? "header must have \"!\" before the colon"
                        : "header must not have \"!\" before the colon; write a BREAKING CHANGE: footer instead");
    }

    static @Nullable Fault noteInHeader(Part part, Message message, RuleSetting setting) {
        return Fault.unless(
                isNote(part.of(message)) == setting.always(), part + setting.must() + "start with BREAKING CHANGE:");
    }

    static @Nullable Fault markAgreesWithNote(Part part, Message message, RuleSetting setting) {
        boolean hasNote = false;
        for (String line : Lines.of(message.footer())) {
            hasNote |= isNote(line);
        }
        return Fault.unless(
                (message.header().breaking() == hasNote) == setting.always(),
                "\"!\" in the header and a BREAKING CHANGE: footer" + setting.must() + "go together");
    }

    static @Nullable Fault noteIsSpeltRight(Part part, Message message, RuleSetting setting) {
        for (int i = 1; i < message.lines().size(); i++) {
            String line = message.lines().get(i);
            boolean looksLikeNote = line.startsWith("BREAKING CHANGE")
                    || line.startsWith("BREAKING-CHANGE")
                    || line.regionMatches(true, 0, "BREAKING CHANGES:", 0, "BREAKING CHANGES:".length());
            if (looksLikeNote && !isNote(line)) {
                String problem = "line " + (i + 1)
                        + " is not a breaking note; start it with \"BREAKING CHANGE: \" (singular, with a colon)";
                return new Fault(problem, 0, 0);
            }
        }
        return null;
    }

    static boolean isNote(String line) {
        return line.startsWith("BREAKING CHANGE:") || line.startsWith("BREAKING-CHANGE:");
    }
}
