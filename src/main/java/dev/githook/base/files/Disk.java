package dev.githook.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.text.Printable;
import dev.githook.text.Reason;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** File operations that happen completely or not at all. */
public final class Disk {
    /** The end of the name of a file that is still being written. */
    public static final String UNFINISHED = ".githook-tmp";

    private Disk() {}

    /** Replaces the file by rename, unless it has this content already. A link is replaced, not followed. */
    public static boolean write(Path file, byte[] content) throws IOException {
        if (Files.isRegularFile(file, NOFOLLOW_LINKS) && Arrays.equals(Files.readAllBytes(file), content)) {
            return false;
        }
        replace(file, content, /* executable= */ false);
        return true;
    }

    public static boolean write(Path file, String content) throws IOException {
        return write(file, content.getBytes(UTF_8));
    }

    public static void writeExecutable(Path file, String content) throws IOException {
        replace(file, content.getBytes(UTF_8), /* executable= */ true);
    }

    private static void replace(Path file, byte[] content, boolean executable) throws IOException {
        Path draft = draftOf(file);
        Files.write(draft, new byte[0]); // The mode can only be set on a file that exists.
        if (executable) {
            draft.toFile().setExecutable(true, false);
        }

        try {
            Files.write(draft, content);
            sync(draft);
            rename(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Renames a file in one step, over any file that has the new name. */
    public static void rename(Path from, Path to) throws IOException {
        for (int attempt = 0; ; attempt++) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                BusyFiles.HERE.awaitRetry(e, attempt);
            }
        }
    }

    /** Deletes a file, a link or an empty directory, if it exists. */
    public static void deleteFile(Path path) throws IOException {
        for (int attempt = 0; ; attempt++) {
            try {
                Files.deleteIfExists(path);
                return;
            } catch (FileSystemException e) {
                BusyFiles.HERE.awaitRetry(e, attempt);
                // Windows does not delete a read-only file.
                path.toFile().setWritable(true);
            }
        }
    }

    /**
     * Spells {@code directory} as the real path of {@code inside} does, so that the one starts with the other. Git and
     * Java can spell one directory differently, because of a junction, a {@code subst} drive, capitals or accents.
     */
    public static Path spelledAsIn(Path directory, Path inside) throws IOException {
        for (Path above = inside.toRealPath(); above != null; above = above.getParent()) {
            if (Files.isSameFile(above, directory)) {
                return above;
            }
        }
        return directory.toRealPath();
    }

    /** A name beside the file under which to prepare it. It is short enough, however long the file's own name is. */
    public static Path draftOf(Path file) throws IOException {
        Files.createDirectories(parent(file));
        return file.resolveSibling(
                "." + Printable.clip(name(file), 40) + "." + Long.toHexString(System.nanoTime()) + UNFINISHED);
    }

    /** Deletes the drafts that a killed process has left in a directory. */
    public static void deleteDrafts(Path directory) throws IOException {
        for (Path file : list(directory)) {
            if (name(file).endsWith(UNFINISHED)) {
                deleteFile(file);
            }
        }
    }

    /**
     * Gives a file the mode of another, and its owner and group where the system allows that. Does nothing if
     * {@code from} is no file, or if files have no modes here.
     */
    public static void copyMode(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.isRegularFile(from)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
        view.setPermissions(wanted.permissions());
        try {
            view.setGroup(wanted.group());
            view.setOwner(wanted.owner());
        } catch (FileSystemException notPermitted) {
            // Only root may give a file away.
        }
    }

    /** Waits until a file or a directory's entries are on the disk. */
    public static void sync(Path path) throws IOException {
        boolean writable = Files.isRegularFile(path) && Files.isWritable(path);
        StandardOpenOption mode = writable ? StandardOpenOption.WRITE : StandardOpenOption.READ;
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows cannot sync what it has not opened for writing.
            if (writable) {
                throw e;
            }
        }
    }

    /** The directory's entries in order of name; none when it is absent. */
    public static List<Path> list(Path directory) throws IOException {
        List<Path> entries = new ArrayList<>();
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
                for (Path entry : stream) {
                    entries.add(entry);
                }
            }
        }
        Collections.sort(entries);
        return entries;
    }

    /** Deletes a file or a directory with all that is in it. It follows no link. */
    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path entry : list(path)) {
                delete(entry);
            }
        }
        deleteFile(path);
    }

    public static void deleteIfEmpty(Path directory) throws IOException {
        if (Files.isDirectory(directory, NOFOLLOW_LINKS) && list(directory).isEmpty()) {
            Files.delete(directory);
        }
    }

    /** The path with the links resolved in as much of it as exists. */
    public static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            Path parent = path.getParent();
            if (parent == null) {
                return path;
            }
            return realPath(parent).resolve(name(path)).normalize();
        }
    }

    public static Path parent(Path path) {
        return requireNonNull(path.toAbsolutePath().getParent());
    }

    public static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** A path as git and sh spell it on every platform. */
    public static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    /** Says in words what Java reports as a class name and a path. */
    public static String explain(IOException e) {
        String cause = "";
        if (e instanceof AccessDeniedException) {
            cause = ": permission denied";
        } else if (e instanceof NoSuchFileException) {
            cause = ": no such file";
        } else if (e instanceof FileAlreadyExistsException) {
            cause = ": a file is in the way";
        }
        return Printable.line(Reason.of(e) + cause);
    }

    /** A moment as it appears in the names of backups: {@code 20261220T061500Z}. */
    public static String timestamp(Instant moment) {
        return moment.truncatedTo(ChronoUnit.SECONDS)
                .toString()
                .replace("-", "")
                .replace(":", "");
    }

    /** The bytes in a file, or in all files below a directory. */
    public static long size(Path path) throws IOException {
        if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
            return path.toFile().length();
        }
        long size = 0;
        for (Path entry : list(path)) {
            size += size(entry);
        }
        return size;
    }

    /**
     * A directory that only this user can open. Unlike the JDK's own method, it costs no start of a random generator.
     */
    public static Path newTemporaryDirectory(String prefix) throws IOException {
        while (true) {
            try {
                return createPrivateDirectory(Path.of(System.getProperty("java.io.tmpdir"))
                        .toRealPath()
                        .resolve(prefix + Long.toUnsignedString(System.nanoTime())));
            } catch (FileAlreadyExistsException taken) {
                // Another process has this name. Try again: the clock gives a new one.
            }
        }
    }

    /** Throws if the path exists, so that nobody else can have prepared it. */
    public static Path createPrivateDirectory(Path directory) throws IOException {
        if (!directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Files.createDirectory(directory);
        }
        return Files.createDirectory(
                directory, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
}
