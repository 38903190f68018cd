package dev.githook.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What one of the user's files is to hold. */
public final class Rewrite {
    private final Path file;
    private final byte[] content;

    public Rewrite(Path file, byte[] content) {
        this.file = file;
        this.content = content;
    }

    /** The rewrite that would put the file back as it is now; nothing if it does not exist. */
    public static Optional<Rewrite> asItIs(Path file) throws IOException {
        return Files.exists(file) ? Optional.of(new Rewrite(file, Files.readAllBytes(file))) : Optional.empty();
    }

    public Path file() {
        return file;
    }

    public byte[] content() {
        return content;
    }

    public boolean isSameAs(Rewrite other) {
        return file.equals(other.file) && Arrays.equals(content, other.content);
    }

    public void apply() throws IOException {
        Disk.rewrite(file, content);
    }
}
