package dev.githook.builtin.buildplugin;

import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.RuleId;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * What a linter has found.
 *
 * @param path relative to the top of the work tree, if it names a file in the copy
 * @param line 0 if it is about the whole file
 */
public record Violation(String path, int line, String message, String rule, Kind kind, Finding.Severity severity) {
    public enum Kind {
        IN_FILE,
        /** Another file than this one may be the cause. */
        WITH_NEIGHBOURS,
        /** The linter could not read the file. That is said each time, however old the cause is. */
        NOT_CHECKED
    }

    /** One that fails the job, unless the linter's goal passes in spite of it. */
    public static Violation error(String path, int line, String message, String rule, Kind kind) {
        return new Violation(path, line, message, rule, kind, Finding.Severity.ERROR);
    }

    /**
     * Leaves out the violations that are plainly about other files of the tree that the linter ran in. One whose path names
     * no file there stays, since it may be about one of the job's own.
     */
    public static List<Violation> about(List<String> paths, List<Violation> violations, Path tree) {
        Set<String> own = new HashSet<>(paths);
        List<Violation> kept = new ArrayList<>();
        for (Violation violation : violations) {
            boolean isInOtherFile = !own.contains(violation.path) && new File(tree.toFile(), violation.path).isFile();
            if (!isInOtherFile || violation.kind == Kind.WITH_NEIGHBOURS) {
                kept.add(violation);
            }
        }
        return kept;
    }

    public Violation asWarning() {
        return new Violation(path, line, message, rule, kind, Finding.Severity.WARNING);
    }

    public Finding asFinding(BuildPlugin linter) {
        return Finding.inFile(path, line, new RuleId.OfLinter(linter.id, rule), severity, message);
    }

    /** Whether it is on a line that {@code isChanged} accepts. One about the whole file counts as on the first line. */
    boolean isOn(IntPredicate isChanged) {
        return isChanged.test(Math.max(1, line));
    }
}
