package dev.githook.builtin.buildplugin;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.shell.ArchiveUse;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.Watchdog;
import dev.githook.builtin.content.CheckContext;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The client of a worker that stays in the background between commits. If anything is wrong with the worker, the client
 * returns no answer.
 */
final class WarmWorker {
    /** A worker that takes longer to say that it is ready is stopped or swapped out. */
    private static final long GREETING_MILLIS = 1000;

    private static final long ANSWER_MILLIS = 10_000;
    private static final long MILLIS_FOR_A_FILE = 200;

    private final WarmFiles files;
    private final WorkerCommand command;
    private final CheckContext context;

    WarmWorker(WorkerCommand command, CheckContext context) {
        this.files = new WarmFiles(
                context.githookDir().warm(),
                Fingerprint.of(Platform.current().java()
                        + command.project()
                        + Setting.format(command.variables())
                        + command.projectOptions()
                        + String.join("\n", command.classPath())));
        this.command = new WorkerCommand(
                command.classPath(),
                command.start().map(cold -> files.start()),
                command.top(),
                command.project(),
                command.variables(),
                command.git(),
                command.projectOptions());
        this.context = context;
    }

    /**
     * Nothing if no worker is there and free, or if it fails. The files of the request may have been changed even then.
     */
    Optional<List<String>> ask(List<String> request, int fileCount) throws IOException {
        Optional<UnixDomainSocketAddress> address = files.address(Path.of("").toAbsolutePath());
        if (address.isEmpty() || !Files.exists(files.socket()) || !files.isPrivate()) {
            return Optional.empty();
        }
        AtomicLong deadline = new AtomicLong(System.nanoTime() + GREETING_MILLIS * 1_000_000);
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
                Watchdog watchdog = Watchdog.start(
                        () -> System.nanoTime() > deadline.get()
                                || context.isCancelled().getAsBoolean(),
                        channel)) {
            channel.connect(address.get());
            Wire wire = Wire.of(Channels.newInputStream(channel), Channels.newOutputStream(channel));
            wire.read();
            deadline.set(System.nanoTime() + (ANSWER_MILLIS + fileCount * MILLIS_FOR_A_FILE) * 1_000_000);
            wire.write(List.of(Integer.toString(context.keepWarm())));
            wire.write(request);
            List<String> answer = wire.read();
            return answer.get(0).equals(Wire.BROKEN) ? Optional.empty() : Optional.of(answer);
        } catch (ClosedChannelException calledOff) {
            // The request timed out or was cancelled. End the worker, or it would go on writing into the copy.
            files.end();
            return Optional.empty();
        } catch (IOException busyOrGone) {
            return Optional.empty();
        }
    }

    /** Starts a worker, unless one is running. It warms up on the request, and then deletes the copy. */
    void start(List<String> request, ModuleCopy copy, PluginArchive archive) {
        try {
            boolean isPrivate = files.prepareDirectory();
            if (!isPrivate
                    || files.address(command.directory()).isEmpty()
                    || files.process().isPresent()) {
                return;
            }
            copy.writeAgain();
            Jvm jvm = command.jvm(0, ArchiveUse.crashLog(files.directory()), archive.options())
                    .withLabel(files.option());
            List<String> arguments = new ArrayList<>(List.of(
                    files.directory().toString(),
                    files.name(),
                    Integer.toString(context.keepWarm()),
                    copy.temporary().toString()));
            arguments.addAll(request);
            files.startDetached(command.builder(jvm.command(WorkerCommand.WARM_MAIN, arguments)));
        } catch (IOException noRoomOrPermission) {
            // The worker only saves time. Without it, the next commit starts a JVM of its own.
        }
    }
}
