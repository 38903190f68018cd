package dev.githook.run.staged;

import dev.githook.base.files.FileState;
import dev.githook.base.git.TreeEntry;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** A staged file that jobs may touch, and what is known of it. All strings about content are {@link FileState}s. */
final class GuardedFile {
    /** Its number in the journal. */
    final int number;

    /** The index entry before the run. */
    final TreeEntry entry;

    final Path path;

    /** The user's file before the run. */
    final String original;

    /** Whether it has unstaged edits, which are hidden during the run. */
    final boolean hidden;

    /** Whether only built-in jobs get it. It then stays as it is until all jobs have passed. */
    boolean isDeferred;

    /** What the first job sees. */
    String staged;

    /** What we or a job that was given the file last left there. Anything else is somebody's new work. */
    String expected;

    /** The blobs of fixes that went into the index. */
    final Set<String> fixes = new HashSet<>();

    /** The fixes of built-in jobs that are in place, or about to be. */
    final Set<String> written = new HashSet<>();

    /** The user's own text with the fixes, once that is about to be put in place. */
    String merged = "";

    /** Its index entry with the fixes so far. */
    TreeEntry current;

    /** What the last job that was given the file left there, whether or not that is ours to undo. */
    String reported = "";

    GuardedFile(int number, TreeEntry entry, Path top, String original, boolean hidden) {
        this.number = number;
        this.entry = entry;
        this.current = entry;
        this.path = top.resolve(entry.path());
        this.original = original;
        this.hidden = hidden;
        this.staged = original;
        this.expected = original;
    }

    String now() throws IOException {
        return FileState.of(path);
    }

    String name() {
        return Printable.line(entry.path());
    }
}
