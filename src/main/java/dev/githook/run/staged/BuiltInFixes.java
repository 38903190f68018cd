package dev.githook.run.staged;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileState;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Puts the fixes of built-in jobs into the index and the work tree. Each is in the journal first, so that a failure or
 * a kill at any moment can be undone in both. A file that another job gets is fixed at once, since that job will read
 * it. Any other file waits until all jobs have passed.
 */
public final class BuiltInFixes {
    /**
     * A fix to one file. A text that is absent needs no change.
     *
     * @param shown the new text for {@link #shownToJobs}
     * @param own the new text for {@link #usersOwn}
     */
    public record Fix(TreeEntry entry, Optional<FileVersion> shown, Optional<FileVersion> own) {}

    private final GuardedFiles files;
    private final Index index;
    private final Journal journal;
    private final FileRestorer restorer;

    BuiltInFixes(GuardedFiles files, Index index, Journal journal, FileRestorer restorer) {
        this.files = files;
        this.index = index;
        this.journal = journal;
        this.restorer = restorer;
    }

    /** Call it first, with the entries that are about to be fixed. */
    public void addToJournal(List<TreeEntry> entries) throws IOException {
        for (TreeEntry entry : entries) {
            if (!files.has(entry.path())) {
                files.addToJournal(entry, false).isDeferred = true;
            }
        }
    }

    /** The file in the work tree, if it stands there for another job. */
    public Optional<Path> shownToJobs(String path) throws IOException {
        GuardedFile file = files.get(path);
        if (!file.isDeferred && !file.now().equals(file.expected)) {
            throw savedMeanwhile(file);
        }
        return file.isDeferred || !FileState.isFile(file.expected) ? Optional.empty() : Optional.of(file.path);
    }

    /** The text that the user's file is to have at the end, unless that is the one that jobs see, or needs a merge. */
    public Optional<Path> usersOwn(String path) {
        GuardedFile file = files.get(path);
        return file.isDeferred && !index.isPlainDirectory(Disk.parent(file.path))
                ? Optional.empty()
                : restorer.ownText(file);
    }

    public void take(List<Fix> fixes) throws IOException {
        for (Fix fix : fixes) {
            GuardedFile file = files.get(fix.entry().path());
            String next = fix.shown().isEmpty()
                    ? file.expected
                    : FileState.withContent(file.path, fix.shown().get().bytes());
            if (fix.shown().isPresent()) {
                file.written.add(next);
            }
            restorer.keepOwnText(file, fix.own(), next);
            files.noteFix(fix.entry());
        }
        files.record();
        index.put(fixes.stream().map(Fix::entry).toList());
        boolean hasPlacedAny = false;
        for (Fix fix : fixes) {
            GuardedFile file = files.get(fix.entry().path());
            if (fix.shown().isPresent()) {
                Disk.deleteFile(journal.accepted(file));
                Path fixed =
                        Files.write(journal.accepted(file), fix.shown().get().bytes());
                if (!restorer.place(file, file.expected, fixed)) {
                    throw savedMeanwhile(file);
                }
                file.expected =
                        FileState.withContent(file.path, fix.shown().get().bytes());
                file.reported = file.expected;
                hasPlacedAny = true;
            }
        }
        if (hasPlacedAny) {
            files.record();
        }
    }

    /** Gives the files that have waited their fixes. An undo can still take them back. */
    public void complete() throws IOException {
        for (GuardedFile file : files.all()) {
            if (file.isDeferred) {
                restorer.complete(file);
            }
        }
    }

    private static UserError savedMeanwhile(GuardedFile file) {
        return new UserError(file.name() + " was saved while the jobs ran; commit again");
    }
}
