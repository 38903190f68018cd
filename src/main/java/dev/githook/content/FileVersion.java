package dev.githook.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;

/** One version of a file: staged, pushed, or as it is in the work tree. */
public final class FileVersion {
    /** A larger file is not read. */
    public static final int LARGEST = 16 << 20;

    /** Gives content that is not kept in memory. */
    @FunctionalInterface
    public interface Bytes {
        byte[] read() throws IOException;
    }

    private final String path;
    private final String commit;
    private final boolean isExecutable;
    private final long size;
    private final Bytes bytes;

    /**
     * Describes a version.
     *
     * @param path relative to the top of the work tree
     * @param commit the commit that has this version; empty for the index and the work tree
     */
    public FileVersion(String path, String commit, boolean isExecutable, long size, Bytes bytes) {
        this.path = path;
        this.commit = commit;
        this.isExecutable = isExecutable;
        this.size = size;
        this.bytes = bytes;
    }

    public String path() {
        return path;
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String commit() {
        return commit;
    }

    public boolean isExecutable() {
        return isExecutable;
    }

    public long size() {
        return size;
    }

    /** The content. Of a file above {@link #LARGEST}, only the start. */
    public byte[] bytes() throws IOException {
        return bytes.read();
    }

    public FileVersion withBytes(Bytes other, long otherSize) {
        return new FileVersion(path, commit, isExecutable, otherSize, other);
    }

    /** Whether git stores only a pointer to the content. */
    public boolean isLfsPointer() throws IOException {
        return size < 1024 && new String(bytes(), ISO_8859_1).startsWith("version https://git-lfs.github.com/spec/");
    }
}
