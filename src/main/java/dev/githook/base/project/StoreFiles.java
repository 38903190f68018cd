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
    private static final String FINGERPRINT_OF_NOTHING = Fingerprint.of("");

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

    /** Whether a name is one that {@link #add} gives, as opposed to a path or the start of an archive's name. */
    public static boolean isStoredName(String name) {
        return name.indexOf('-') == FINGERPRINT_OF_NOTHING.length() && !name.contains("/");
    }

    /** Whether a file of the store is missing, or has lost its content as after a power cut. */
    public static boolean isLost(Path file) {
        boolean isMeantToBeEmpty = Disk.name(file).startsWith(FINGERPRINT_OF_NOTHING);
        return !file.toFile().isFile() || (file.toFile().length() == 0 && !isMeantToBeEmpty);
    }
}
