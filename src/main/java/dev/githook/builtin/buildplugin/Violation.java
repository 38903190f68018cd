package dev.githook.builtin.buildplugin;

import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.RuleId;
import java.util.function.IntPredicate;

/**
 * What a linter has found.
 *
 * @param path relative to the top of the work tree, if it names a file in the copy
 * @param line 0 if it is about the whole file
 * @param isAboutNeighbours whether another file than this one may be the cause
 */
public record Violation(String path, int line, String message, String rule, boolean isAboutNeighbours) {
    public Finding asFinding(BuildPlugin linter, Finding.Severity severity) {
        return Finding.inFile(path, line, new RuleId.OfLinter(linter.id, rule), severity, message);
    }

    /** Whether it is on a line that {@code isChanged} accepts. One about the whole file counts as on the first line. */
    public boolean isOn(IntPredicate isChanged) {
        return isChanged.test(Math.max(1, line));
    }
}
