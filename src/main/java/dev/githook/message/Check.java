package dev.githook.message;

import org.jspecify.annotations.Nullable;

/** The logic of a built-in rule. */
@FunctionalInterface
interface Check {
    /** What is wrong with the part, or null when nothing is. */
    @Nullable
    Fault apply(Part part, Message message, RuleSetting setting);

    /** A sentence, and the characters of the part that it is about. */
    record Fault(String text, int offset, int length) {
        static @Nullable Fault unless(boolean fine, String text) {
            return fine ? null : new Fault(text, 0, 0);
        }
    }
}
