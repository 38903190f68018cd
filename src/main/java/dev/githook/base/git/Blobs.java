package dev.githook.base.git;

import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.IOException;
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
                        StringBuilder header = new StringBuilder();
                        for (int c = output.read(); c != '\n' && c >= 0; c = output.read()) {
                            header.append((char) c);
                        }
                        List<String> words = Lines.split(header.toString(), ' ');
                        if (words.size() < 3) {
                            throw new UserError("git does not have the object " + ids.get(i) + "; run: git fsck");
                        }
                        long size = Long.parseLong(words.get(2));
                        byte[] content = output.readNBytes(size > largest ? START : (int) size);
                        byte[] rest = new byte[size > largest ? 1 << 16 : 1];
                        for (long left = size - content.length + 1, read = 1; left > 0 && read > 0; left -= read) {
                            read = output.readNBytes(rest, 0, (int) Math.min(left, rest.length));
                        }
                        visitor.visit(i, size, content);
                    }
                });
    }
}
