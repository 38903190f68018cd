package dev.githook.run.task;

import dev.githook.base.shell.CodePage;
import dev.githook.text.Printable;
import java.io.OutputStream;

/** The end of a job's output, in a fixed amount of memory. Each part of it can be taken once. */
final class OutputTail extends OutputStream {
    private static final int CAPACITY = 1 << 18;

    private byte[] ring = new byte[0];
    private long written;
    private long taken;
    private long writtenAtLastLook;

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (ring.length == 0) {
            ring = new byte[CAPACITY]; // Most jobs print nothing, and need no buffer.
        }
        for (int done = 0; done < length; ) {
            int at = (int) (written % CAPACITY);
            int size = Math.min(length - done, CAPACITY - at);
            System.arraycopy(bytes, offset + done, ring, at, size);
            done += size;
            written += size;
        }
    }

    /** The new whole lines. An unfinished line, such as a question, is included once the job has paused. */
    synchronized String takeLines() {
        long end = written;
        while (written > writtenAtLastLook
                && end > Math.max(taken, written - CAPACITY)
                && ring[(int) ((end - 1) % CAPACITY)] != '\n') {
            end--;
        }
        writtenAtLastLook = written;
        return take(end);
    }

    synchronized String takeRest() {
        return take(written);
    }

    /** All that is kept, whether it was taken or not. */
    synchronized String all() {
        return text(0, written);
    }

    private String take(long end) {
        String text = text(taken, end);
        taken = Math.max(taken, end);
        return text;
    }

    /** The output is made safe to print. Colours are dropped, as they cannot be told from those in a file's name. */
    private String text(long from, long end) {
        long start = Math.max(from, written - CAPACITY);
        if (end <= start) {
            return "";
        }
        byte[] bytes = new byte[(int) (end - start)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = ring[(int) ((start + i) % CAPACITY)];
        }
        String text = CodePage.current().decode(bytes);
        if (start > from) {
            text = "[" + (start - from) + " earlier bytes are not shown]\n" + text;
        }
        return Printable.block(text.replaceAll("\033\\[[0-9;]{0,32}[mK]", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .stripTrailing());
    }
}
