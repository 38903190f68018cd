package dev.githook.maven.compare;

import dev.githook.builtin.content.Finding;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What one side has made of a sample.
 *
 * @param findings a linter's findings in the sample's files; nothing if they cannot be read
 * @param failure why the run failed; nothing if it passed
 */
record Result(Sample files, Optional<Set<Finding>> findings, Optional<String> failure, long millis) {
    /** A set in which two findings are the same if the user reads the same line, whatever their severity. */
    static Set<Finding> newFindings() {
        return new TreeSet<>(Comparator.comparing(Finding::text));
    }
}
