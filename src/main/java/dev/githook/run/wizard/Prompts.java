package dev.githook.run.wizard;

import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** How questions reach the user. Each method throws a {@link UserError} when the user cancels or input ends. */
interface Prompts extends AutoCloseable {
    /** A value to pick; the empty one stands for "none". */
    record Choice(String value, String description) {
        String label() {
            return value.isEmpty() ? "(none)" : Printable.line(value);
        }
    }

    /** One of the values, or text of the user's own, which the rules then judge. */
    String choose(String question, List<Choice> choices, String preselected);

    /** A line of text, with the characters left shown if {@code limit} is above zero. */
    String line(String question, String initial, int limit);

    void say(String text);

    default boolean confirm(String question) {
        String answer = line(question + " [Y/n]", "", 0).toLowerCase(Locale.ROOT);
        if (answer.isEmpty() || answer.startsWith("y")) {
            return true;
        }
        if (answer.startsWith("n")) {
            return false;
        }
        return confirm(question); // Ask again.
    }

    @Override
    void close() throws IOException;

    static UserError endOfInput() {
        return new UserError(
                "the input ended before the last answer; run the wizard in a terminal, or use git commit -m");
    }
}
