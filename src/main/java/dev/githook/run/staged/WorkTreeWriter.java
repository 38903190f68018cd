package dev.githook.run.staged;

import dev.githook.base.files.Disk;
import dev.githook.base.files.ExpectedFile;
import dev.githook.base.files.FileState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the user's files for a run. Each write first makes sure that the file is still what the caller has seen. */
record WorkTreeWriter(Path top, Journal journal) {
    /**
     * Puts content at the file's path. It gets the mode of the user's own file, or without one the staged mode.
     *
     * @return false if the path is no longer in the state {@code seen}, and so is left alone
     */
    boolean write(GuardedFile file, FileState seen, Path content) throws IOException {
        Path draft = Files.copy(content, journal.scratch("draft"));
        // Such a file may have edits that exist nowhere else, so it must survive a power cut.
        if (file.isHidden() || file.merged().isPresent()) {
            Disk.sync(draft);
        }
        if (file.original().isFile()) {
            Disk.copyMode(journal.original(file), draft);
        } else {
            draft.toFile().setExecutable(file.entry().isExecutable());
        }
        boolean isWritten = new ExpectedFile(file.path(), seen).replaceWith(draft);
        if (file.isHidden()) {
            Disk.sync(Disk.parent(file.path()));
        }
        return isWritten;
    }

    /** Like {@link #write}, with the user's version. If the user had deleted the file, it is deleted again. */
    boolean putOriginalBack(GuardedFile file, FileState seen) throws IOException {
        if (file.original().isFile()) {
            return write(file, seen, journal.original(file));
        }
        boolean isDeleted = new ExpectedFile(file.path(), seen).delete();
        for (Path directory = Disk.parent(file.path()); !directory.equals(top); directory = Disk.parent(directory)) {
            Disk.deleteIfEmpty(directory);
        }
        return isDeleted;
    }
}
