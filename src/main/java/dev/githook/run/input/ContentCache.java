package dev.githook.run.input;

import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps content for all the built-in jobs of a hook: in memory up to a limit, and on the disk beyond it. */
final class ContentCache {
    private final Path directory;
    private long room = 48 << 20;
    private int files;

    ContentCache(Path directory) {
        this.directory = directory;
    }

    FileVersion.Bytes keep(byte[] content) throws IOException {
        if (content.length <= room) {
            room -= content.length;
            return () -> content;
        }
        Path file = Files.write(Files.createDirectories(directory).resolve(Integer.toString(files++)), content);
        return () -> Files.readAllBytes(file);
    }
}
