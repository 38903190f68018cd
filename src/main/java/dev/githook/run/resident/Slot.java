package dev.githook.run.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The two named pipes of one request. The script writes to one and reads lines from the other. Until a script has greeted,
 * this side has both open in both directions, so that nothing waits on opening. After that, the end of either side closes
 * them for the other.
 */
final class Slot implements Closeable {
    /** A line of up to 512 bytes is written in one piece, so the script's own ticks cannot land inside it. */
    private static final int LONGEST_PART = 120;

    private final Path base;
    private final RandomAccessFile idleIn;
    private final RandomAccessFile idleOut;
    private InputStream in = InputStream.nullInputStream();
    private OutputStream out = OutputStream.nullOutputStream();

    /** The pipes must exist. */
    Slot(Path base) throws IOException {
        this.base = base;
        this.idleIn = new RandomAccessFile(file(base, ".in").toFile(), "rw");
        this.idleOut = new RandomAccessFile(file(base, ".out").toFile(), "rw");
    }

    static Path file(Path base, String ending) {
        return base.resolveSibling(Disk.name(base) + ending);
    }

    String name() {
        return Disk.name(base);
    }

    boolean isClaimed() {
        return Files.exists(file(base, ".claim"));
    }

    /** Waits for a script. Returns false if {@link #wake} has ended the wait. */
    boolean awaitGreeting() throws IOException {
        boolean isGreeted = "hello".equals(idleIn.readLine());
        synchronized (this) {
            in = new BufferedInputStream(new FileInputStream(file(base, ".in").toFile()));
            out = new FileOutputStream(file(base, ".out").toFile());
            idleIn.close();
            idleOut.close();
        }
        return isGreeted;
    }

    synchronized void wake() throws IOException {
        if (idleIn.getFD().valid()) {
            idleIn.write('\n');
        }
    }

    /** The bytes up to a delimiter. Throws if the script is gone. */
    byte[] read(char delimiter) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int b = in.read(); b != delimiter; b = in.read()) {
            if (b < 0) {
                throw new EOFException("the hook's script is gone");
            }
            bytes.write(b);
        }
        return bytes.toByteArray();
    }

    /** A script that is gone is noticed by {@link #read}. */
    synchronized void say(String line) {
        try {
            out.write((line + "\n").getBytes(UTF_8));
        } catch (IOException scriptIsGone) {
            // Nobody is left to tell.
        }
    }

    /** What is written here in UTF-8 appears on the script's standard error at the next flush. */
    OutputStream errors() {
        return new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                // A stream of text may flush in the middle of a character.
                if (count > 0 && buf[count - 1] >= 0) {
                    print(toString(UTF_8));
                    reset();
                }
            }
        };
    }

    private void print(String text) {
        for (int start = 0; start < text.length(); ) {
            int end = Math.min(text.length(), start + LONGEST_PART);
            end -= end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            int lineEnd = text.substring(start, end).indexOf('\n');
            say(lineEnd < 0 ? "part " + text.substring(start, end) : "line " + text.substring(start, start + lineEnd));
            start = lineEnd < 0 ? end : start + lineEnd + 1;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        for (Closeable stream : List.of(idleIn, idleOut, out)) {
            stream.close();
        }
        for (String ending : List.of(".in", ".out", ".claim")) {
            Disk.deleteFile(file(base, ending));
        }
    }

    /** Only the thread that reads may call it. */
    void closeInput() throws IOException {
        in.close();
    }
}
