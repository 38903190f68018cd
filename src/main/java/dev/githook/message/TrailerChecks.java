package dev.githook.message;

import dev.githook.message.Check.Fault;
import dev.githook.text.Printable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a message points to an issue or carries a trailer. */
final class TrailerChecks {
    private TrailerChecks() {}

    static @Nullable Fault referencesEmpty(Part part, Message message, RuleSetting setting) {
        return Fault.unless(
                message.references().isEmpty() == setting.always(),
                part + (setting.always() ? " must not" : " must") + " refer to an issue");
    }

    static @Nullable Fault signedOff(Part part, Message message, RuleSetting setting) {
        return Fault.unless(
                anyStartsWith(Trailers.lastParagraph(message.lines()), setting.value()) == setting.always(),
                part + setting.must() + "be signed off" + (setting.always() ? "; commit with -s" : ""));
    }

    static @Nullable Fault exists(Part part, Message message, RuleSetting setting) {
        return Fault.unless(
                anyStartsWith(Trailers.asGitReads(message.lines()), setting.value()) == setting.always(),
                part + setting.must() + "have the trailer " + Printable.quoted(setting.value())
                        + " in its last paragraph");
    }

    private static boolean anyStartsWith(List<String> lines, String start) {
        return lines.stream().anyMatch(line -> line.startsWith(start));
    }
}
