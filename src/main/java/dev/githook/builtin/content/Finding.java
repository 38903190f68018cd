package dev.githook.builtin.content;

import dev.githook.text.Printable;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Something that a job has found. The message never holds the text of a secret.
 *
 * @param path relative to the top of the work tree; absent if the finding is not about one file
 * @param line counted from 1; absent if the finding is about the whole file
 */
public record Finding(Optional<String> path, OptionalInt line, RuleId rule, Severity severity, String message) {
    public enum Severity {
        /** It fails the job. */
        ERROR,
        /** The user should know of it, but the job can pass. */
        WARNING
    }

    /** A finding in a file. Parsers and linters give a {@code line} below 1 if they cannot name one. */
    public static Finding inFile(String path, int line, RuleId rule, Severity severity, String message) {
        OptionalInt knownLine = line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
        return new Finding(Optional.of(path), knownLine, rule, severity, message);
    }

    /** A finding about something else than one file, such as the branch. */
    public static Finding general(RuleId rule, Severity severity, String message) {
        return new Finding(Optional.empty(), OptionalInt.empty(), rule, severity, message);
    }

    /** This finding on another line, or on none. */
    public Finding onLine(OptionalInt other) {
        return new Finding(path, other, rule, severity, message);
    }
    /** One line for the user, in the form that editors turn into a link: {@code path:line: message}. */
    public String text() {
        StringBuilder text = new StringBuilder();
        if (path.isPresent()) {
            text.append(path.get());
            if (line.isPresent()) {
                text.append(':').append(line.getAsInt());
            }
            text.append(": ");
        }
        text.append(message);
        if (rule instanceof RuleId.OfLinter linterRule) {
            text.append(" [").append(linterRule.name()).append(']');
        }
        return Printable.line(text.toString());
    }
}
