package dev.githook.base.git;

import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads many blobs with one {@code git cat-file}. */
public final class Blobs {
    /** Takes a blob. Of one that is too large, it gets only the start. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int index, long size, byte[] content) throws IOException;
    }

    /** How much is read of a file that is too large. */
    public static final int START = 8192;

    private Blobs() {}

    public static void each(Git git, List<String> ids, int largest, Visitor visitor) {
        if (ids.isEmpty()) {
            return;
        }
        git.with("GIT_NO_REPLACE_OBJECTS", "1").stream(
                String.join("\n", ids) + "\n", List.of("cat-file", "--batch", "--buffer"), output -> {
                    for (int i = 0; i < ids.size(); i++) {
                        // The header reads "<id> <type> <size>", or "<id> missing".
                        List<String> words = Lines.split(readLine(output), ' ');
                        if (words.size() < 3) {
                            throw new UserError("git does not have the object " + ids.get(i) + "; run: git fsck");
                        }
                        long size = Long.parseLong(words.get(2));
                        byte[] content = output.readNBytes(size > largest ? START : (int) size);
                        // Skip what was not read of the blob, and the line break that git prints after it.
                        byte[] buffer = new byte[size > largest ? 1 << 16 : 1];
                        discard(output, size - content.length + 1, buffer);
                        visitor.visit(i, size, content);
                    }
                });
    }

    private static String readLine(InputStream output) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = output.read(); c != '\n' && c >= 0; c = output.read()) {
            line.append((char) c);
        }
        return line.toString();
    }

    /** Reads and drops {@code count} bytes, or fewer if the output ends first. */
    private static void discard(InputStream output, long count, byte[] buffer) throws IOException {
        long left = count;
        while (left > 0) {
            int read = output.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
            if (read == 0) {
                return;
            }
            left -= read;
        }
    }
}
