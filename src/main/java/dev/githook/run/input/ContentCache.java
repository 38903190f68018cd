package dev.githook.run.input;

import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps content for all the built-in jobs of a hook: in memory up to a limit, and on the disk beyond it. */
final class ContentCache {
    private final Path directory;
    private long room = 64 << 20;
    private int files;

    ContentCache(Path directory) {
        this.directory = directory;
    }

    FileVersion.Bytes keep(byte[] content) throws IOException {
        // The text needs as much room as the bytes.
        if (2L * content.length <= room) {
            room -= 2L * content.length;
            return new InMemory(content);
        }
        Path file = Files.write(Files.createDirectories(directory).resolve(Integer.toString(files++)), content);
        return () -> Files.readAllBytes(file);
    }

    /** Most checks want the text, and decoding it takes longer than they do. So that happens once. */
    private static final class InMemory implements FileVersion.Bytes {
        private final byte[] content;
        private Optional<TextFile> text = Optional.empty();

        InMemory(byte[] content) {
            this.content = content;
        }

        @Override
        public byte[] read() {
            return content;
        }

        @Override
        public Optional<TextFile> text(String encoding) throws IOException {
            if (!encoding.isEmpty()) {
                return FileVersion.Bytes.super.text(encoding);
            }
            // Two threads may both decode it, to the same result.
            if (text.isEmpty()) {
                text = FileVersion.Bytes.super.text(encoding);
            }
            return text;
        }
    }
}
