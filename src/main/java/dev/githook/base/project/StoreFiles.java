package dev.githook.base.project;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Files that will be written to the store. There, each is named after its content and so never changes under a running
 * hook.
 */
public final class StoreFiles {
    private final Map<String, byte[]> contentByName = new HashMap<>();

    /** Adds a file, and returns its name in the store. */
    public String add(String fileName, byte[] content) {
        String name = Fingerprint.of(content) + "-" + fileName.replaceAll("[^\\w.-]", "_");
        contentByName.put(name, content);
        return name;
    }

    public String add(Path file) throws IOException {
        return add(Disk.name(file), Files.readAllBytes(file));
    }

    public Optional<byte[]> content(String name) {
        return Optional.ofNullable(contentByName.get(name));
    }

    public void writeTo(Path store) throws IOException {
        for (Map.Entry<String, byte[]> blob : contentByName.entrySet()) {
            Disk.write(store.resolve(blob.getKey()), blob.getValue());
        }
    }
}
