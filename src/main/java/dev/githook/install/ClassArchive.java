package dev.githook.install;

import dev.githook.files.Disk;
import dev.githook.files.Fingerprint;
import dev.githook.plan.State;
import dev.githook.shell.Platform;
import dev.githook.shell.SavedVariables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The class-data archive from which a hook's JVM starts. A JVM rehearses a commit, and the classes that it loaded are
 * dumped with the JDK's own start-up state. Without the archive, hooks are merely slower.
 */
record ClassArchive(State state, Path jar) {
    /**
     * A hook's JVM lives for a tenth of a second, so it needs no optimising compiler. Java 17 takes archived objects
     * only under G1, and fastest into a heap of the size that they were dumped from.
     */
    static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseG1GC",
            "-Xmx1g",
            "-Xms16m",
            "-XX:-UsePerfData",
            "-Xlog:disable");

    /** An archive fits one JDK, and one jar at one path with one modification time. */
    Path file() throws IOException {
        String fit = jar + " " + Files.getLastModifiedTime(jar).toMillis() + " "
                + Platform.current().java() + " " + System.getProperty("java.vm.version");
        return state.archives().resolve(Disk.name(jar) + "." + Fingerprint.of(fit) + ".jsa");
    }

    void makeIfMissing() throws IOException {
        Path archive = file();
        Path seal = archive.resolveSibling(Disk.name(archive) + ".seal");
        if (Files.exists(seal)
                && (!Files.exists(archive)
                        || Files.getLastModifiedTime(archive).compareTo(Files.getLastModifiedTime(seal)) <= 0)) {
            return;
        }
        Path scratch = Files.createDirectories(Disk.draftOf(archive.resolveSibling("rehearsal")));
        Path classes = scratch.resolve("classes");
        Path draft = scratch.resolve("archive");
        try {
            boolean made = succeeds(
                            "-XX:DumpLoadedClassList=" + classes,
                            "dev.githook.run.Rehearsal",
                            scratch.resolve("repository").toString())
                    && succeeds("-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + draft);
            Disk.delete(seal);
            Disk.delete(archive);
            if (made) {
                Disk.sync(draft);
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            }
            // Hooks use no archive that is newer than its seal. A seal alone keeps a JDK that failed from trying again.
            Disk.write(seal, "");
        } finally {
            Disk.delete(scratch);
        }
    }

    private boolean succeeds(String... arguments) throws IOException {
        ProcessBuilder java = new ProcessBuilder(Platform.current().java(), "-cp", jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        java.command().addAll(JVM_OPTIONS);
        java.command().addAll(List.of(arguments));
        java.environment().keySet().removeAll(SavedVariables.JVM_OPTIONS);
        Platform.current().allowAnyFileName(java.environment());
        Process process = java.start();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        return process.destroyForcibly().onExit().join().exitValue() == 0;
    }
}
