package dev.githook.run.commits;

import dev.githook.base.git.GitConfig;
import dev.githook.message.Cleanup;
import dev.githook.message.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a commit message the way git is about to. */
public final class MessageFile {
    private MessageFile() {}

    /** {@code edited} tells whether git opened an editor on the file, and so will drop its comments. */
    public static Draft read(Path file, GitConfig config, boolean edited) throws IOException {
        Cleanup cleanup = new Cleanup(
                config.get("commit.cleanup", "default"),
                config.get("core.commentChar", "#"),
                config.get("core.commentString", ""),
                edited);
        try (InputStream in = Files.newInputStream(file)) {
            return Draft.of(in.readNBytes(Draft.READ_LIMIT), config.commitEncoding(), cleanup);
        }
    }
}
