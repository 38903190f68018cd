package dev.githook.base.shell;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Closes something that a thread is waiting on, when the wait is cancelled. It does so again until the wait is over. */
public final class Watchdog extends Thread implements AutoCloseable {
    private final BooleanSupplier isCancelled;
    private final Closeable target;
    private volatile boolean isDone;

    private Watchdog(BooleanSupplier isCancelled, Closeable target) {
        this.isCancelled = isCancelled;
        this.target = target;
    }

    public static Watchdog start(BooleanSupplier isCancelled, Closeable target) {
        Watchdog watchdog = new Watchdog(isCancelled, target);
        watchdog.setDaemon(true);
        watchdog.start();
        return watchdog;
    }

    @Override
    public void run() {
        while (!isDone) {
            LockSupport.parkNanos(100_000_000);
            if (!isDone && isCancelled.getAsBoolean()) {
                closeTarget();
            }
        }
    }

    private synchronized void closeTarget() {
        try {
            if (!isDone) {
                target.close();
            }
        } catch (IOException closedAlready) {
            // Then the wait has ended too.
        }
    }

    /** Once this returns, the target is left alone. */
    @Override
    public synchronized void close() {
        isDone = true;
    }
}
