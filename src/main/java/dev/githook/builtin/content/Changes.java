package dev.githook.builtin.content;

import java.util.Optional;
import java.util.function.IntPredicate;

/** What a commit or a push changes, compared with what was there before. */
public interface Changes {
    /** Whether the path is new. A renamed file is not. */
    boolean isAdded(FileVersion file);

    /** Tells by its number, counted from 1, whether a line is new or changed. */
    IntPredicate changedLines(FileVersion file);

    /** Why the answers so far may have called something new that is not. */
    default Optional<String> doubt() {
        return Optional.empty();
    }
}
