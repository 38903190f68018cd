package dev.githook.buildplugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.git.Git;
import dev.githook.git.StreamCopy;
import dev.githook.shell.Platform;
import dev.githook.shell.SavedVariables;
import dev.githook.shell.Watchdog;
import dev.githook.text.Lines;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A worker that lives as long as one job. */
public final class WorkerProcess implements Closeable {
    private final Process process;
    private final Wire wire;
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    public WorkerProcess(List<String> command, Path directory) throws IOException {
        this.process = builder(command, directory).start();
        this.wire = Wire.of(process.getInputStream(), process.getOutputStream());
        StreamCopy.start(process.getErrorStream(), errors);
    }

    static ProcessBuilder builder(List<String> command, Path directory) {
        ProcessBuilder java = new ProcessBuilder(command).directory(directory.toFile());
        java.environment().keySet().removeAll(Git.REPOSITORY_VARIABLES);
        java.environment().keySet().removeAll(SavedVariables.JVM_OPTIONS);
        Platform.current().allowAnyFileName(java.environment());
        return java;
    }

    /** Sends a message, and waits for the answer. */
    public List<String> ask(List<String> message, BooleanSupplier isCancelled) throws IOException {
        try (Watchdog watchdog = Watchdog.start(isCancelled, this)) {
            wire.write(message);
            return wire.read();
        } catch (IOException e) {
            throw new IOException(
                    "the plugin's JVM ended early: "
                            + Lines.first(errors.toString(UTF_8).strip()),
                    e);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
