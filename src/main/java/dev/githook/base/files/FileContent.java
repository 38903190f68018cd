package dev.githook.base.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** A file's bytes, as they were read or as they are meant to be. */
public final class FileContent {
    private final Path file;
    private final byte[] bytes;

    public FileContent(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Nothing if the file does not exist. */
    public static Optional<FileContent> read(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        return Optional.of(new FileContent(file, Files.readAllBytes(file)));
    }

    public Path file() {
        return file;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Nothing if the content is the same. */
    public Optional<FileChange> changeTo(byte[] other) {
        if (Arrays.equals(bytes, other)) {
            return Optional.empty();
        }
        return Optional.of(new FileChange(file, Optional.of(this), other));
    }
}
