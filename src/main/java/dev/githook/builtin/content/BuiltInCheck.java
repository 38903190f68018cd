package dev.githook.builtin.content;

import java.io.IOException;

/**
 * A built-in job. It gets its files from a {@link CheckRun} and gives its results to it. It never opens the user's
 * files.
 */
@FunctionalInterface
public interface BuiltInCheck {
    void run(CheckRun run) throws IOException;
}
