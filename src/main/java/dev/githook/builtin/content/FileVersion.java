package dev.githook.builtin.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.git.Blobs;
import dev.githook.base.git.FileAttributes;
import dev.githook.base.git.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * One version of a file: staged, pushed, or as it is in the work tree.
 *
 * @param path relative to the top of the work tree
 * @param attributes those by which the content differs from its blob
 */
public record FileVersion(
        String path, Revision revision, boolean isExecutable, FileAttributes attributes, long size, Bytes content) {
    /** A larger file is not read. */
    public static final int LARGEST = 16 << 20;

    /** Gives content, which need not be in memory. */
    @FunctionalInterface
    public interface Bytes {
        byte[] read() throws IOException;

        /** See {@link TextFile#of}. */
        default Optional<TextFile> text(String encoding) throws IOException {
            return TextFile.of(read(), encoding);
        }
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The content. Of a file above {@link #LARGEST}, only the start. */
    public byte[] bytes() throws IOException {
        return content.read();
    }

    /** Nothing for a binary file. */
    public Optional<TextFile> text() throws IOException {
        return content.text(attributes.encoding());
    }

    /** The same for a search; empty for a binary file. A control character keeps the fixers away, but must hide nothing. */
    public String textToSearch() throws IOException {
        Optional<TextFile> text = text();
        if (text.isPresent()) {
            return text.get().text();
        }
        String bytes = new String(bytes(), ISO_8859_1);
        return bytes.lastIndexOf(0, TextFile.SNIFFED) < 0 ? bytes : "";
    }

    /** The text as an editor shows it: in UTF-8, unless a byte-order mark or git's attributes name another encoding. */
    public String displayText() throws IOException {
        Optional<TextFile> text = text();
        if (text.isPresent() && !text.get().charset().equals(ISO_8859_1)) {
            return text.get().text();
        }
        return new String(textToSearch().getBytes(ISO_8859_1), UTF_8);
    }
    /** This version with the content of a file, which must stay as it is. */
    public FileVersion withContentOf(Path file) throws IOException {
        long length = Files.size(file);
        return new FileVersion(path, revision, isExecutable, attributes, length, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return length > LARGEST ? in.readNBytes(Blobs.START) : in.readAllBytes();
            }
        });
    }

    public FileVersion with(FileAttributes other) {
        return new FileVersion(path, revision, isExecutable, other, size, content);
    }

    public boolean hasSameBytes(FileVersion other) throws IOException {
        return size == other.size && Arrays.equals(bytes(), other.bytes());
    }

    /** Whether a file in the work tree has other lines. CRLF counts as LF. A version without its content never differs. */
    public boolean differsFrom(Path own) throws IOException {
        return size <= LARGEST
                && !isLfsPointer()
                && !(Files.isRegularFile(own)
                        && Files.isReadable(own)
                        && withLf().equals(withContentOf(own).withLf()));
    }

    private String withLf() throws IOException {
        return new String(bytes(), ISO_8859_1).replace("\r\n", "\n");
    }

    /** Whether git stores only a pointer to the content. */
    public boolean isLfsPointer() throws IOException {
        return size < 1024 && new String(bytes(), ISO_8859_1).startsWith("version https://git-lfs.github.com/spec/");
    }
}
