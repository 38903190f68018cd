package dev.githook.base.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a file against other threads and processes. The system frees it when its process dies. */
public final class Lock {
    /** What is done under the lock. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    /** What to do if another process holds the lock. */
    private enum IfHeld {
        WAIT,
        GIVE_UP
    }

    private Lock() {}

    /** Waits for the lock, then does the work. */
    public static <T> T await(Path file, Work<T> work) throws IOException {
        Optional<T> result = Optional.empty();
        while (result.isEmpty()) {
            result = hold(file, IfHeld.WAIT, work);
        }
        return result.get();
    }

    /** Does the work if the lock is free. */
    public static <T> Optional<T> attempt(Path file, Work<T> work) throws IOException {
        return hold(file, IfHeld.GIVE_UP, work);
    }

    private static <T> Optional<T> hold(Path file, IfHeld ifHeld, Work<T> work) throws IOException {
        // File locks belong to the whole JVM, and an interned string is a monitor that all class loaders share.
        synchronized (("githook lock " + file).intern()) {
            Files.createDirectories(Disk.parent(file));
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock lock = acquire(channel, ifHeld)) {
                if (lock == null) {
                    return Optional.empty();
                }
                if (!Files.exists(file)) {
                    // An uninstall deleted the file while we waited. A lock on a deleted file keeps nobody out.
                    return Optional.empty();
                }
                return Optional.of(work.run());
            }
        }
    }

    /** Null if another process holds the lock and we give up. */
    private static @Nullable FileLock acquire(FileChannel channel, IfHeld ifHeld) throws IOException {
        if (ifHeld == IfHeld.WAIT) {
            return channel.lock();
        }
        return channel.tryLock();
    }
}
