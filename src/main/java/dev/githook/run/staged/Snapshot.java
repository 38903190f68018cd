package dev.githook.run.staged;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.files.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a path holds at one moment: a fingerprint of its content, and whether it is executable. Kept as a string, so
 * that it can be compared and journalled as it is.
 */
public final class Snapshot {
    static final String ABSENT = "absent";
    static final String NO_FILE = "other";

    private Snapshot() {}

    public static String of(Path path) throws IOException {
        if (!Files.isRegularFile(path, NOFOLLOW_LINKS)) {
            return Files.exists(path, NOFOLLOW_LINKS) ? NO_FILE : ABSENT;
        }
        return Fingerprint.of(path) + (Files.isExecutable(path) ? "+x" : "");
    }

    static boolean isFile(String snapshot) {
        return !snapshot.equals(ABSENT) && !snapshot.equals(NO_FILE);
    }

    static boolean isExecutable(String snapshot) {
        return snapshot.endsWith("+x");
    }
}
