package dev.githook.builtin.buildplugin;

import dev.githook.base.files.Disk;
import dev.githook.base.git.StreamCopy;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Watchdog;
import dev.githook.text.Lines;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A worker that lives as long as one job. */
public final class WorkerProcess implements Closeable {
    private final Process process;
    private final Wire wire;
    private final StreamCopy errorCopy;
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private final boolean startsPrograms;
    private volatile boolean isBusy;

    /** {@code files} is the number of files that the worker will get. */
    public WorkerProcess(WorkerCommand command, int files, Path crashLog, List<String> options) throws IOException {
        Jvm jvm = command.jvm(files, crashLog, options);
        List<String> words = CodePage.current()
                .command(jvm, WorkerCommand.MAIN, List.of(), command.directory(), Disk.parent(crashLog));
        this.process = command.builder(words).start();
        this.startsPrograms = command.start().isEmpty();
        this.wire = Wire.of(process.getInputStream(), process.getOutputStream());
        this.errorCopy = StreamCopy.start(process.getErrorStream(), errors);
    }

    /** Sends a message, and waits for the answer. */
    public List<String> ask(List<String> message, BooleanSupplier isCancelled) throws IOException {
        try (Watchdog watchdog = Watchdog.start(isCancelled, this)) {
            isBusy = true;
            wire.write(message);
            List<String> answer = wire.read();
            isBusy = false;
            return answer;
        } catch (IOException e) {
            throw new IOException("the plugin's JVM ended early: " + whyItEnded(), e);
        }
    }

    private String whyItEnded() {
        try {
            errorCopy.join(2000);
            process.waitFor(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        String firstErrorLine =
                Lines.first(CodePage.current().decode(errors.toByteArray()).strip());
        if (!firstErrorLine.isEmpty()) {
            return firstErrorLine;
        }
        if (process.isAlive()) {
            return "it no longer answers";
        }
        return "exit code " + process.exitValue() + ", without a message";
    }

    @Override
    public void close() {
        // Looking for descendants reads the whole table of processes, so it is done only if there may be any.
        if (startsPrograms || isBusy) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        process.destroyForcibly();
    }
}
