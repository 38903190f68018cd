package dev.githook.builtin.buildplugin;

import dev.githook.builtin.content.CheckRun;

/**
 * What a linter has found.
 *
 * @param path relative to the top of the work tree, if it names a file in the copy
 * @param line 0 if it is about the whole file
 * @param isAboutNeighbours whether another file than this one may be the cause
 */
public record Violation(String path, int line, String message, String rule, boolean isAboutNeighbours) {
    /** As the user reads it. */
    public String text() {
        return CheckRun.place(path, line) + message + " [" + rule + "]";
    }
}
