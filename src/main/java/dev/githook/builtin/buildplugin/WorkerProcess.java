package dev.githook.builtin.buildplugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.git.StreamCopy;
import dev.githook.base.shell.Watchdog;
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

    /** {@code files} is how many it will get. */
    public WorkerProcess(WorkerCommand command, int files, Path crashLog, List<String> options) throws IOException {
        this.process = command.builder(command.words(files, crashLog, options)).start();
        this.wire = Wire.of(process.getInputStream(), process.getOutputStream());
        StreamCopy.start(process.getErrorStream(), errors);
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
