package dev.githook.run.staged;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileState;
import dev.githook.base.git.Git;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Works out, in the journal, the user's own text of each file together with the jobs' fixes. It writes no file of theirs. */
record UnstagedEdits(Git git, Journal journal) implements RestoreDecisions.EditCheck {
    @Override
    public boolean showsHiddenEdit(GuardedFile file) throws IOException {
        return file.isHidden()
                && file.original().isFile()
                && LineMerge.carriesEdit(journal.staged(file), journal.original(file), file.path());
    }

    /**
     * The user's own text of a hidden or deferred file, with the built-in fixes so far. Nothing once a command has
     * changed the file, since only a merge can then bring the two together.
     */
    Optional<Path> ownText(GuardedFile file) {
        if (file.hasMergeFor(file.expected())) {
            return Optional.of(journal.merged(file));
        }
        boolean jobsSeeAnotherText = file.isHidden() || file.isDeferred();
        if (jobsSeeAnotherText && file.original().isFile() && file.expected().equals(file.staged())) {
            return Optional.of(journal.original(file));
        }
        return Optional.empty();
    }

    /**
     * A built-in job fixes the user's own text too, so that needs no merge.
     *
     * @param fixedOwnText nothing if the job has left that text as it is
     * @param next the state that the job's fix gives the file in the work tree
     */
    void takeBuiltInFix(GuardedFile file, Optional<FileVersion> fixedOwnText, FileState next) throws IOException {
        Optional<Path> own = ownText(file);
        if (own.isEmpty()) {
            return;
        }
        Path draft = journal.scratch("own");
        if (fixedOwnText.isPresent()) {
            Files.write(draft, fixedOwnText.get().bytes());
        } else {
            Files.copy(own.get(), draft);
        }
        Disk.copyMode(journal.original(file), draft);
        FileState result = FileState.of(draft);
        Disk.rename(draft, journal.merged(file));
        file.mergedWith(next, result);
    }

    /** Merges what commands have made of a hidden file with its unstaged edits, unless the two collide. */
    void mergeWithFixes(GuardedFile file) throws IOException {
        FileState now = file.now();
        if (!file.hasMergeFor(now)) {
            file.mergeOutdated();
        }
        if (!RestoreDecisions.needsMerge(file, now, this)) {
            return;
        }
        Optional<byte[]> merged =
                new LineMerge(git, journal).of(journal.staged(file), journal.original(file), file.path());
        if (merged.isPresent()) {
            Disk.deleteFile(journal.merged(file));
            Files.write(journal.merged(file), merged.get());
            file.mergedWith(now, FileState.withContent(journal.original(file), merged.get()));
        }
    }
}
