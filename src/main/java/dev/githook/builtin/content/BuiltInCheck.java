package dev.githook.builtin.content;

import java.io.IOException;

/**
 * A built-in job. It gets its files from a {@link CheckRun} and gives its results to it. It never opens the user's
 * files.
 */
@FunctionalInterface
public interface BuiltInCheck {
    void run(CheckRun run) throws IOException;

    /** Called when the job is over. A fixer runs twice in one job if a file is partially staged. */
    default void close() {}
}
