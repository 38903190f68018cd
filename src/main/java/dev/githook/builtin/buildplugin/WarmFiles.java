package dev.githook.builtin.buildplugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileContent;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.files.Lock;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.ProcessTree;
import dev.githook.text.Lines;
import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;

/**
 * The files through which hooks find one warm worker. They are in a directory that only the user can open.
 *
 * @param name tells the workers of different class paths and projects apart
 */
public record WarmFiles(Path directory, String name) {
    /** The name of the files of the JVM that runs whole hooks. */
    public static final String RESIDENT = "hook";

    /** Leaves the terminal's session where the system has a program for that. Its parent ends at once. */
    private static final String DETACH =
            "trap '' HUP; export GITHOOK_UMASK=\"$(umask)\"; if command -v setsid; then setsid \"$@\" & else \"$@\" & fi";

    /** Operating systems limit a socket's path to between 104 and 108 bytes. */
    private static final int LONGEST_ADDRESS = 100;

    /** The files of all workers that have run in this work tree. */
    static List<WarmFiles> all(GithookDirectory githookDir) throws IOException {
        return Disk.list(githookDir.warm()).stream()
                .map(Disk::name)
                .filter(file -> file.endsWith(".pid"))
                .map(file -> new WarmFiles(githookDir.warm(), file.replace(".pid", "")))
                .toList();
    }

    public Path socket() {
        return directory.resolve(name + ".socket");
    }

    /** Stands for the top of the work tree in the directory that the worker starts in. */
    public Path start() {
        return directory.resolve(name + ".start");
    }

    /**
     * Does a process's work, unless another process with these files is alive. The repository may have been deleted, or the
     * hooks uninstalled, while this JVM was starting; taking the lock would then make their directories again.
     */
    public void serveAlone(Lock.Work<Boolean> work) throws IOException {
        if (Files.exists(directory) && isPrivate()) {
            Lock.attempt(directory.resolve(name + ".lock"), work);
        }
    }

    /** Has the worker's process id, a space, and the plugin that it has loaded. */
    public Path pid() {
        return directory.resolve(name + ".pid");
    }

    /**
     * The socket, by the shorter of its paths, as a process in {@code workingDirectory} names it; nothing if both are
     * too long.
     */
    public Optional<UnixDomainSocketAddress> address(Path workingDirectory) {
        Path relative = workingDirectory.relativize(socket());
        Path path = relative.toString().length() < socket().toString().length() ? relative : socket();
        if (path.toString().getBytes(UTF_8).length > LONGEST_ADDRESS) {
            return Optional.empty();
        }
        return Optional.of(UnixDomainSocketAddress.of(path));
    }

    /** Says why the process cannot work here. It is not started again while this file exists. */
    public Path obstacle() {
        return directory.resolve(name + ".obstacle");
    }

    /** Makes the directory if need be, and returns whether it is this user's alone. */
    public boolean prepareDirectory() throws IOException {
        if (!Files.exists(directory)) {
            Files.createDirectories(Disk.parent(directory));
            Disk.createPrivateDirectory(directory);
        }
        return isPrivate();
    }

    /** Starts the process so that it outlives the hook, and holds none of its pipes. */
    public void startDetached(ProcessBuilder builder) throws IOException {
        builder.command().addAll(0, List.of("/bin/sh", "-c", DETACH, "sh"));
        builder.environment().remove(ProcessTree.MARK);
        builder.redirectInput(new File("/dev/null"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    public void end() throws IOException {
        process().ifPresent(ProcessHandle::destroyForcibly);
        Disk.deleteFile(socket());
        Disk.deleteFile(pid());
    }

    /** Whether the directory is this user's alone. */
    public boolean isPrivate() throws IOException {
        PosixFileAttributes attributes =
                Files.readAttributes(directory, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        return attributes.isDirectory()
                && attributes.permissions().equals(PosixFilePermissions.fromString("rwx------"))
                && attributes.owner().getName().equals(System.getProperty("user.name"));
    }

    /**
     * The JVM option that marks the worker's command line. Without it, a stored process id could lead to another program
     * that has the same id now, or, in a copied repository, to the worker of the original.
     */
    public String option() throws IOException {
        return "-Dgithook.worker=" + name + "-"
                + Fingerprint.of(directory.toFile().getCanonicalPath());
    }

    public Optional<ProcessHandle> process() throws IOException {
        String option = option();
        return wordOfPidFile(0)
                .filter(id -> id.matches("\\d{1,18}"))
                .flatMap(id -> ProcessHandle.of(Long.parseLong(id)))
                .filter(process -> process.info().commandLine().orElse("").contains(option));
    }

    String plugin() throws IOException {
        return wordOfPidFile(1).orElse("");
    }

    private Optional<String> wordOfPidFile(int index) throws IOException {
        return FileContent.read(pid())
                .flatMap(file -> Lines.split(new String(file.bytes(), UTF_8), ' ').stream()
                        .skip(index)
                        .findFirst());
    }
}
