package dev.githook.run.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.text.Printable;
import java.io.OutputStream;

/** The end of a job's output, in a fixed amount of memory. */
final class OutputTail extends OutputStream {
    private static final int CAPACITY = 1 << 18;

    private byte[] ring = new byte[0];
    private long written;

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        ring = ring.length == 0 ? new byte[CAPACITY] : ring;
        for (int done = 0; done < length; ) {
            int at = (int) (written % CAPACITY);
            int size = Math.min(length - done, CAPACITY - at);
            System.arraycopy(bytes, offset + done, ring, at, size);
            done += size;
            written += size;
        }
    }

    /** The output, safe to print. Colours are dropped, as they cannot be told from those in a file's name. */
    synchronized String text() {
        if (written == 0) {
            return "";
        }
        int at = (int) (written % CAPACITY);
        String text = new String(ring, 0, at, UTF_8);
        if (written >= CAPACITY) {
            text = "[" + (written - CAPACITY) + " earlier bytes are not shown]\n"
                    + new String(ring, at, CAPACITY - at, UTF_8) + text;
        }
        return Printable.block(text.replaceAll("\033\\[[0-9;]{0,32}[mK]", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .stripTrailing());
    }
}
