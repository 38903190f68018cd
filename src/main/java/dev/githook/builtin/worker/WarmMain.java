package dev.githook.builtin.worker;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.shell.Platform;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.WarmFiles;
import dev.githook.builtin.buildplugin.Wire;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A worker that stays in the background and serves one hook at a time, until it is idle or what it has loaded changes.
 */
final class WarmMain {
    /** How often the first request is repeated, so that the JVM compiles the formatter's hot code. */
    private static final int WARM_UP_RUNS = 3;

    private final WarmFiles files;
    private final Map<Path, Optional<String>> stampsByFile = new ConcurrentHashMap<>();
    private final Map<Path, String> fingerprintsByFile = new ConcurrentHashMap<>();
    private final Semaphore free = new Semaphore(0);
    private volatile long idleLimit;
    private volatile long lastUse = System.currentTimeMillis();

    private WarmMain(WarmFiles files, String minutes) {
        this.files = files;
        this.idleLimit = millis(minutes);
    }

    /**
     * Starts the worker.
     *
     * @param args the directory of its {@link WarmFiles}, their name, the minutes that it may be idle, a directory to
     *     delete after warming up, and then the request to warm up with
     */
    public static void main(String[] args) throws IOException {
        WarmMain worker = new WarmMain(new WarmFiles(Path.of(args[0]), args[1]), args[2]);
        Path copy = Path.of(args[3]);
        try {
            worker.files.serveAlone(() -> worker.serve(List.of(args).subList(4, args.length), copy));
        } finally {
            Disk.delete(copy);
            System.exit(0);
        }
    }

    private boolean serve(List<String> first, Path copy) throws IOException {
        Disk.deleteFile(files.socket());
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(files.address(Path.of("").toAbsolutePath()).orElseThrow());
            PluginSettings settings = watchJars(first);
            Disk.write(files.pid(), ProcessHandle.current().pid() + " " + settings.plugin().key);
            watch(files.socket());
            watch(Path.of(Platform.current().java()));
            for (Path plan : Disk.list(files.directory().resolveSibling("plans"))) {
                watch(plan);
            }
            new Thread(() -> accept(server)).start();
            new Thread(() -> warmUp(first, copy)).start();
            while (isCurrent() && !hasBeenIdleTooLong()) {
                LockSupport.parkNanos(1_000_000_000);
            }
            return true;
        } finally {
            Disk.deleteFile(files.socket());
            Disk.deleteFile(files.pid());
            Disk.delete(files.start());
        }
    }

    private boolean hasBeenIdleTooLong() {
        boolean isBusy = free.availablePermits() == 0;
        return !isBusy && System.currentTimeMillis() - lastUse >= idleLimit;
    }

    private void warmUp(List<String> request, Path copy) {
        try {
            for (int i = 0; i < WARM_UP_RUNS; i++) {
                WorkerMain.rehearse(request);
            }
            Disk.delete(copy);
            recordStartFiles();
            becomeIdle();
        } catch (IOException | Error e) {
            stop();
        }
    }

    private void accept(ServerSocketChannel server) {
        try {
            while (true) {
                SocketChannel hook = server.accept();
                if (free.tryAcquire()) {
                    new Thread(() -> answer(hook)).start();
                } else {
                    hook.close();
                }
            }
        } catch (IOException e) {
            stop();
        }
    }

    private void answer(SocketChannel hook) {
        try (hook) {
            Wire wire = Wire.of(Channels.newInputStream(hook), Channels.newOutputStream(hook));
            wire.write(List.of(Wire.READY));
            idleLimit = millis(wire.read().get(0));
            List<String> request = wire.read();
            watchJars(request);
            List<String> answer = List.of(Wire.BROKEN);
            if (isCurrent()) {
                answer = WorkerMain.answer(request, wire);
            }
            boolean areUnchanged = recordStartFiles();
            if (!areUnchanged) {
                answer = List.of(Wire.BROKEN);
            }
            if (answer.get(0).equals(Wire.BROKEN)) {
                stop();
            }
            // The hook may ask again as soon as it has the answer.
            becomeIdle();
            wire.write(answer);
        } catch (IOException | RuntimeException | Error e) {
            stop();
        }
    }

    private void becomeIdle() {
        lastUse = System.currentTimeMillis();
        free.release();
    }

    /**
     * Records the content of the files in the copy that has this JVM's working directory, and returns whether each file
     * is as it was in earlier requests. Only these files keep their paths from one request to the next. A formatter such
     * as ktlint caches what it has read, so its answer may be wrong after one of them has changed.
     */
    private boolean recordStartFiles() throws IOException {
        if (!Files.exists(files.start())) {
            return true;
        }
        boolean areUnchanged = true;
        try (Stream<Path> all = Files.walk(files.start())) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String fingerprint = Fingerprint.of(file);
                String earlier = fingerprintsByFile.putIfAbsent(file, fingerprint);
                if (earlier != null && !earlier.equals(fingerprint)) {
                    areUnchanged = false;
                }
            }
        }
        return areUnchanged;
    }

    /** The main thread ends once the socket is gone. */
    private void stop() {
        files.socket().toFile().delete();
    }

    private PluginSettings watchJars(List<String> request) throws IOException {
        Path file = Path.of(request.get(1));
        PluginSettings settings = PluginSettings.read(file, BuildPlugins.ALL);
        settings.jars().forEach(jar -> watch(file.resolveSibling(jar)));
        return settings;
    }

    private void watch(Path file) {
        stampsByFile.computeIfAbsent(file, WarmMain::stamp);
    }

    /** Whether every watched file exists, and has not changed since it was first seen. */
    private boolean isCurrent() {
        for (Map.Entry<Path, Optional<String>> watched : stampsByFile.entrySet()) {
            Optional<String> firstStamp = watched.getValue();
            if (firstStamp.isEmpty() || !firstStamp.equals(stamp(watched.getKey()))) {
                return false;
            }
        }
        return true;
    }

    /** A text that changes when the file is written or replaced. Empty if the file is gone. */
    private static Optional<String> stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(attributes.size() + " "
                    + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + attributes.fileKey());
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    private static long millis(String minutes) {
        return Long.parseLong(minutes) * 60_000;
    }
}
