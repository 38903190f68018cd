package dev.githook.run.staged;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileState;
import dev.githook.base.git.Repository;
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
 * a kill at any moment can be undone in both. A file that a command gets is fixed at once, since that command will read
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
    private final WorkTreeWriter writer;
    private final UnstagedEdits edits;

    BuiltInFixes(Repository repository, GuardedFiles files, Journal journal) {
        this.files = files;
        this.index = new Index(repository);
        this.journal = journal;
        this.writer = new WorkTreeWriter(repository.top(), journal);
        this.edits = new UnstagedEdits(repository.git(), journal);
    }

    /** Call it first, with the entries that are about to be fixed. */
    public void addToJournal(List<TreeEntry> entries) throws IOException {
        for (TreeEntry entry : entries) {
            if (!files.has(entry.path())) {
                files.addToJournal(entry, GuardedFile.Role.DEFERRED);
            }
        }
    }

    /** The file in the work tree, if it stands there for a command. */
    public Optional<Path> shownToJobs(String path) throws IOException {
        GuardedFile file = files.get(path);
        if (file.isDeferred()) {
            return Optional.empty();
        }
        if (!file.now().equals(file.expected())) {
            throw savedMeanwhile(file);
        }
        return file.expected().isFile() ? Optional.of(file.path()) : Optional.empty();
    }

    /** The text that the user's file is to have at the end, unless that is the one that jobs see, or needs a merge. */
    public Optional<Path> usersOwn(String path) {
        GuardedFile file = files.get(path);
        // A write through a link in place of a directory would reach a file outside the work tree.
        if (file.isDeferred() && !index.isPlainDirectory(Disk.parent(file.path()))) {
            return Optional.empty();
        }
        return edits.ownText(file);
    }

    public void take(List<Fix> fixes) throws IOException {
        for (Fix fix : fixes) {
            announce(fix);
        }
        files.writeManifest();
        index.put(fixes.stream().map(Fix::entry).toList());
        boolean hasWrittenAny = false;
        for (Fix fix : fixes) {
            if (fix.shown().isPresent()) {
                writeToWorkTree(files.get(fix.entry().path()), fix.shown().get().bytes());
                hasWrittenAny = true;
            }
        }
        if (hasWrittenAny) {
            files.writeManifest();
        }
    }

    /** Notes all that the fix is going to change, so that a recovery knows it for ours. */
    private void announce(Fix fix) throws IOException {
        GuardedFile file = files.get(fix.entry().path());
        FileState next = file.expected();
        if (fix.shown().isPresent()) {
            next = FileState.withContent(file.path(), fix.shown().get().bytes());
            file.willGetBuiltInFix(next);
        }
        edits.takeBuiltInFix(file, fix.own(), next);
        files.noteFix(fix.entry());
    }

    private void writeToWorkTree(GuardedFile file, byte[] content) throws IOException {
        Disk.deleteFile(journal.accepted(file));
        Files.write(journal.accepted(file), content);
        boolean isWritten = writer.write(file, file.expected(), journal.accepted(file));
        if (!isWritten) {
            throw savedMeanwhile(file);
        }
        file.fixedByJob(FileState.withContent(file.path(), content));
    }

    private static UserError savedMeanwhile(GuardedFile file) {
        return new UserError(file.name() + " was saved while the jobs ran; commit again");
    }
}
