package dev.githook.base.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a path holds at one moment: a fingerprint of its content, and whether it is executable. Kept as a string, so
 * that it can be compared and journalled as it is.
 */
public final class FileState {
    public static final String ABSENT = "absent";
    public static final String NO_FILE = "other";

    private FileState() {}

    public static String of(Path path) throws IOException {
        if (!Files.isRegularFile(path, NOFOLLOW_LINKS)) {
            return Files.exists(path, NOFOLLOW_LINKS) ? NO_FILE : ABSENT;
        }
        return Fingerprint.of(path) + (Files.isExecutable(path) ? "+x" : "");
    }

    /** The state that a file would have with this content and its present mode. */
    public static String withContent(Path path, byte[] content) {
        return Fingerprint.of(content) + (Files.isExecutable(path) ? "+x" : "");
    }

    public static boolean isFile(String snapshot) {
        return !snapshot.equals(ABSENT) && !snapshot.equals(NO_FILE);
    }

    public static boolean isExecutable(String snapshot) {
        return snapshot.endsWith("+x");
    }
}
