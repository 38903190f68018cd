package dev.githook.base.files;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * A path, and the {@link FileState} that we wrote there or saw there. Jobs, releases and hooks replace and delete the
 * user's files through this class only. It compares first: a file that somebody has changed since stays.
 */
public record ExpectedFile(Path path, FileState expected) {
    public static ExpectedFile asItIs(Path path) throws IOException {
        return new ExpectedFile(path, FileState.of(path));
    }

    public boolean isUnchanged() throws IOException {
        return FileState.of(path).equals(expected);
    }

    /** Moves {@code draft} over the file, and returns whether it did. If not, the draft stays too. */
    public boolean replaceWith(Path draft) throws IOException {
        Files.createDirectories(Disk.parent(path));
        // Whoever has the file open may be saving it, so each attempt compares again.
        for (int attempt = 0; isUnchanged(); attempt++) {
            try {
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
                return true;
            } catch (AtomicMoveNotSupportedException otherDisk) {
                return replaceWithCopyOf(draft);
            } catch (FileSystemException e) {
                BusyFiles.HERE.awaitRetry(e, attempt);
            }
        }
        return false;
    }

    /** Gives the file new content and keeps its mode. Returns whether it did. */
    public boolean rewrite(byte[] content) throws IOException {
        return rewrite(content, Disk.draftOf(path));
    }

    /** Like {@link #rewrite(byte[])}. If the process is killed, {@code draft} is the only stray file that can remain. */
    public boolean rewrite(byte[] content, Path draft) throws IOException {
        try {
            Disk.sync(Files.write(draft, content));
            Disk.copyMode(path, draft);
            return replaceWith(draft);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns whether the file is gone. */
    public boolean delete() throws IOException {
        for (int attempt = 0; isUnchanged(); attempt++) {
            try {
                Files.deleteIfExists(path);
                return true;
            } catch (FileSystemException e) {
                BusyFiles.HERE.awaitRetry(e, attempt);
            }
        }
        return false;
    }

    /** Only a file on the same disk can take another's place in one step. */
    private boolean replaceWithCopyOf(Path draft) throws IOException {
        Path near = Disk.draftOf(path);
        try {
            Disk.sync(Files.copy(draft, near, StandardCopyOption.COPY_ATTRIBUTES));
            boolean isUnchanged = isUnchanged();
            if (isUnchanged) {
                Disk.rename(near, path);
            }
            return isUnchanged;
        } finally {
            Files.deleteIfExists(near);
        }
    }
}
