package dev.githook.builtin.secret;

import dev.githook.text.Lines;
import java.util.List;

/**
 * A secret in a text.
 *
 * @param start the index of its first character; {@code end} is the index after its last
 * @param kind names it for the user, as in "GitHub token"
 * @param value as a program would read it, so without the escapes and line breaks of its file
 */
public record Secret(int start, int end, Category category, String kind, String value) {
    public enum Category {
        PRIVATE_KEY("secrets/private-key"),
        TOKEN("secrets/token"),
        PASSWORD("secrets/password");

        public final String ruleId;

        Category(String ruleId) {
            this.ruleId = ruleId;
        }
    }

    /** The pieces that would give the secret away. A key has several lines, of which a job may print just one. */
    List<String> pieces(String text) {
        if (category == Category.PRIVATE_KEY) {
            return Lines.of(value);
        }
        return List.of(value, text.substring(start, end));
    }
}
