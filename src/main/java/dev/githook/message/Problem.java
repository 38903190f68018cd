package dev.githook.message;

/**
 * One broken rule.
 *
 * @param column the index in the header of the text at fault
 * @param length how many characters of the header are at fault; may be none
 */
public record Problem(String rule, Level level, String message, int column, int length) {
    public Problem(String rule, Level level, String message) {
        this(rule, level, message, 0, 0);
    }
}
