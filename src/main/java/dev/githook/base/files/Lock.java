package dev.githook.base.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Holds a file against other threads and processes. The system frees it when its process dies. */
public final class Lock {
    /** What is done under the lock. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    private Lock() {}

    /** Waits for the lock, then does the work. */
    public static <T> T await(Path file, Work<T> work) throws IOException {
        Optional<T> result = Optional.empty();
        while (result.isEmpty()) {
            result = hold(file, true, work);
        }
        return result.get();
    }

    /** Does the work if the lock is free. */
    public static <T> Optional<T> attempt(Path file, Work<T> work) throws IOException {
        return hold(file, false, work);
    }

    private static <T> Optional<T> hold(Path file, boolean wait, Work<T> work) throws IOException {
        // File locks belong to the whole JVM, and an interned string is a monitor that all class loaders share.
        synchronized (("githook lock " + file).intern()) {
            Files.createDirectories(Disk.parent(file));
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock lock = wait ? channel.lock() : channel.tryLock()) {
                // An uninstall may have deleted the file while we waited for it.
                return lock != null && Files.exists(file) ? Optional.of(work.run()) : Optional.empty();
            }
        }
    }
}
