package dev.githook.install;

import dev.githook.files.Disk;
import dev.githook.files.Fingerprint;
import dev.githook.plan.Blobs;
import dev.githook.plan.Hook;
import dev.githook.plan.State;
import dev.githook.shell.Platform;
import dev.githook.shell.Sh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the hooks share to start Java: the launch script, a copy of the plugin's jar, and its class-data archive. */
final class Launcher {
    /** A hook's JVM lives for a tenth of a second: it needs no optimising compiler and no concurrent collector. */
    private static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xshare:auto",
            "-Xlog:disable");

    private static final Pattern SETTINGS = Pattern.compile("(?m)^java=(.*) jar=(\\S+) archive=");

    private final State state;
    private final Blobs blobs = new Blobs();
    private final String jar;

    Launcher(State state, Path pluginJar) throws IOException {
        this.state = state;
        this.jar = blobs.add(pluginJar);
    }

    /** The name of the plugin's jar in the store. */
    String jar() {
        return jar;
    }

    static Path script(State state) {
        return state.shared().resolve("launch.sh");
    }

    /** The Java that the installed hooks try first. */
    static Optional<String> recordedJava(State state) throws IOException {
        Matcher settings = SETTINGS.matcher(Files.exists(script(state)) ? Files.readString(script(state)) : "");
        return settings.find()
                ? Optional.of(settings.group(1).replace("'\\''", "'").replaceAll("^'|'$", ""))
                : Optional.empty();
    }

    /** Whether the files that the launch script needs are all there. */
    static boolean isWhole(State state) throws IOException {
        Matcher settings = SETTINGS.matcher(Files.exists(script(state)) ? Files.readString(script(state)) : "");
        return settings.find()
                && Files.exists(state.store().resolve(settings.group(2)))
                && Files.exists(state.shared().resolve("shortcuts.sh"));
    }

    void write() throws IOException {
        blobs.writeTo(state.store());
        Disk.write(state.shared().resolve("shortcuts.sh"), Sh.resource(Launcher.class, "shortcuts.sh"));
        List<String> serverHooks = Stream.of(Hook.values())
                .filter(Hook::isServerSide)
                .map(Hook::id)
                .toList();
        Disk.write(
                script(state),
                Sh.resource(Launcher.class, "launch.sh")
                        .replace("@SERVER_HOOKS@", String.join(" | ", serverHooks))
                        .replace("@JVM_OPTIONS@", String.join(" ", JVM_OPTIONS))
                        .replace("@JAR@", jar)
                        .replace("@ARCHIVE@", Disk.name(archive()))
                        .replace("@JAVA@", Sh.quote(Platform.current().java())));
    }

    /** Has a JVM rehearse a hook and keep the classes that it loaded. Without the archive, hooks are merely slower. */
    void makeArchive() throws IOException {
        Path archive = archive();
        Path checksum = archive.resolveSibling(Disk.name(archive) + ".sum");
        if (Files.exists(checksum)) {
            return;
        }
        Path draft = Disk.draftOf(archive);
        Path stage = Disk.draftOf(archive.resolveSibling("rehearsal"));
        ProcessBuilder rehearsal = new ProcessBuilder(Platform.current().java())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        rehearsal.command().addAll(JVM_OPTIONS);
        rehearsal
                .command()
                .addAll(List.of(
                        "-XX:ArchiveClassesAtExit=" + draft,
                        "-cp",
                        state.store().resolve(jar).toString(),
                        "dev.githook.run.Rehearsal",
                        stage.toString()));
        rehearsal.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Platform.current().allowAnyFileName(rehearsal.environment());
        Process process = rehearsal.start();
        try {
            boolean made = process.waitFor(30, TimeUnit.SECONDS) && process.exitValue() == 0 && Files.exists(draft);
            if (made) {
                Disk.delete(archive);
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            }
            // An empty sum keeps a JDK that cannot do it from being asked again on every build.
            Disk.write(checksum, made ? cksum(archive) : new byte[0]);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
            Disk.delete(draft);
            Disk.delete(stage);
        }
    }

    /** What the launch script will compute, by the same program. */
    private byte[] cksum(Path file) throws IOException {
        ProcessBuilder cksum =
                new ProcessBuilder(Platform.current().sh(state.repository().git()), "-c", "cksum");
        return cksum.redirectInput(file.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getInputStream()
                .readAllBytes();
    }

    /** An archive fits one JDK, and one jar at one path with one modification time. */
    private Path archive() throws IOException {
        Path stored = state.store().resolve(jar);
        String fit = stored + " " + Files.getLastModifiedTime(stored).toMillis() + " "
                + Platform.current().java() + " " + System.getProperty("java.vm.version");
        return state.archives().resolve(jar + "." + Fingerprint.of(fit) + ".jsa");
    }
}
