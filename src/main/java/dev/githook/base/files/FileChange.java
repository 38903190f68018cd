package dev.githook.base.files;

import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** New content for one of the user's files, together with the content that it was worked out from. */
public final class FileChange {
    private final Path file;
    private final Optional<FileContent> before;
    private final byte[] content;

    /** {@code before} is empty for a new file. */
    public FileChange(Path file, Optional<FileContent> before, byte[] content) {
        this.file = file;
        this.before = before;
        this.content = content;
    }

    public Path file() {
        return file;
    }

    public Optional<FileContent> before() {
        return before;
    }

    public byte[] content() {
        return content;
    }

    /** Writes the file, and returns it as it then is. A link to it stays a link. */
    public ExpectedFile apply() throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file;
        FileState expected = FileState.ABSENT;
        if (before.isPresent()) {
            expected = FileState.withContent(real, before.get().bytes());
        }
        boolean isWritten = new ExpectedFile(real, expected).rewrite(content);
        if (!isWritten) {
            throw new UserError(
                    Printable.line(file.toString()) + " was changed while the goal was running; run it again");
        }
        return new ExpectedFile(real, FileState.withContent(real, content));
    }
}
