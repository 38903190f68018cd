package dev.githook.buildplugin;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Closes something that a thread is waiting on, when the wait is cancelled. */
final class Watchdog extends Thread implements AutoCloseable {
    private final BooleanSupplier isCancelled;
    private final Closeable target;
    private volatile boolean isDone;

    private Watchdog(BooleanSupplier isCancelled, Closeable target) {
        this.isCancelled = isCancelled;
        this.target = target;
    }

    static Watchdog start(BooleanSupplier isCancelled, Closeable target) {
        Watchdog watchdog = new Watchdog(isCancelled, target);
        watchdog.setDaemon(true);
        watchdog.start();
        return watchdog;
    }

    @Override
    public void run() {
        try {
            do {
                LockSupport.parkNanos(100_000_000);
            } while (!isDone && !isCancelled.getAsBoolean());
            if (!isDone) {
                target.close();
            }
        } catch (IOException closedAlready) {
            // Then the wait has ended too.
        }
    }

    @Override
    public void close() {
        isDone = true;
    }
}
