package dev.githook.base.git;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Copies a stream in the background, so that no process stalls on a full pipe. */
public final class StreamCopy extends Thread {
    private final InputStream from;
    private final OutputStream to;

    private StreamCopy(InputStream from, OutputStream to) {
        this.from = from;
        this.to = to;
    }

    /** Starts to copy, and closes both streams at the end. */
    public static StreamCopy start(InputStream from, OutputStream to) {
        StreamCopy pump = new StreamCopy(from, to);
        pump.setDaemon(true);
        pump.start();
        return pump;
    }

    @Override
    public void run() {
        try (from;
                to) {
            from.transferTo(to);
        } catch (IOException closedByTheProcess) {
            // A process need not read all its input; its exit code tells whether anything went wrong.
        }
    }
}
