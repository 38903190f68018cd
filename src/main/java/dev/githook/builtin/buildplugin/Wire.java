package dev.githook.builtin.buildplugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** The messages between a hook and a worker. Each is a list of texts, of which the first says what it is. */
public record Wire(DataInputStream in, DataOutputStream out) {
    /**
     * To the worker: run a goal. Then come the settings file, the top of the work tree, the top of the copy, the
     * module's directory in the copy, and the line endings.
     */
    public static final String RUN = "run";

    /** Like {@link #RUN}, but the worker may ask {@link #RESOLVE} before it answers. */
    public static final String TRY = "try";

    /** From the worker: a request for Maven's resolver. The answer is this word and the jars. */
    public static final String RESOLVE = "resolve";

    /**
     * From a warm worker: it is free. The hook answers with the minutes that it may stay idle, and then sends its
     * request.
     */
    public static final String READY = "ready";

    /**
     * From the worker: the goal passed. Then come its log, an empty text (where {@link #FAILED} has the reasons), and
     * the files of the work tree that its settings name.
     */
    public static final String PASSED = "passed";

    /** From the worker: the goal failed. Then come what it logged, its reasons, and the same files. */
    public static final String FAILED = "failed";

    /** Like {@link #FAILED}, but the goal failed because it needs something that only Maven provides. */
    public static final String BROKEN = "broken";

    /** A larger number means that the stream is damaged. Without the limit, it could use up the memory. */
    private static final int MAX_LENGTH = 64 << 20;

    public static Wire of(InputStream in, OutputStream out) {
        return new Wire(
                new DataInputStream(new BufferedInputStream(in)), new DataOutputStream(new BufferedOutputStream(out)));
    }

    /** Writes the number of texts, and then each text as its length and its bytes. */
    public void write(List<String> message) throws IOException {
        out.writeInt(message.size());
        for (String text : message) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        out.flush();
    }

    public List<String> read() throws IOException {
        List<String> message = new ArrayList<>();
        for (int left = readLength(); left > 0; left--) {
            byte[] bytes = new byte[readLength()];
            in.readFully(bytes);
            message.add(new String(bytes, UTF_8));
        }
        return message;
    }

    private int readLength() throws IOException {
        int length = in.readInt();
        if (length < 0 || length > MAX_LENGTH) {
            throw new IOException("the worker's answer is damaged");
        }
        return length;
    }
}
