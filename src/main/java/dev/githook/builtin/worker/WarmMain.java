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
    private final Map<Path, String> stampsByFile = new ConcurrentHashMap<>();
    private final Map<Path, String> fingerprintsByFile = new ConcurrentHashMap<>();
    private final Semaphore free = new Semaphore(0);
    private volatile long idleLimit;
    private volatile long lastUse = System.currentTimeMillis();

    private WarmMain(WarmFiles files, String minutes) {
        this.files = files;
        this.idleLimit = millis(minutes);
    }

    /**
     * Takes the directory and the name of its files, the minutes, a directory to delete after warming up, and a
     * request.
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
            Disk.write(
                    files.pid(),
                    ProcessHandle.current().pid() + " " + watchJars(first).plugin().key);
            watch(files.socket());
            watch(Path.of(Platform.current().java()));
            for (Path plan : Disk.list(files.directory().resolveSibling("plans"))) {
                watch(plan);
            }
            new Thread(() -> accept(server)).start();
            new Thread(() -> warmUp(first, copy)).start();
            while (isCurrent() && (free.availablePermits() == 0 || System.currentTimeMillis() - lastUse < idleLimit)) {
                LockSupport.parkNanos(1_000_000_000);
            }
            return true;
        } finally {
            Disk.deleteFile(files.socket());
            Disk.deleteFile(files.pid());
            Disk.delete(files.start());
        }
    }

    private void warmUp(List<String> request, Path copy) {
        try {
            for (int i = 0; i < WARM_UP_RUNS; i++) {
                WorkerMain.rehearse(request);
            }
            Disk.delete(copy);
            noteFilesAtTheStart();
            rest();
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
            List<String> answer = isCurrent() ? WorkerMain.answer(request, wire) : List.of(Wire.BROKEN);
            answer = noteFilesAtTheStart() ? answer : List.of(Wire.BROKEN);
            if (answer.get(0).equals(Wire.BROKEN)) {
                stop();
            }
            // The hook may ask again as soon as it has the answer.
            rest();
            wire.write(answer);
        } catch (IOException | RuntimeException | Error e) {
            stop();
        }
    }

    private void rest() {
        lastUse = System.currentTimeMillis();
        free.release();
    }

    /**
     * Returns whether each of them is as it was in earlier requests. Only these files keep their paths from one request
     * to the next, so a formatter such as ktlint may have answered from what it read before.
     */
    private boolean noteFilesAtTheStart() throws IOException {
        boolean areUnchanged = true;
        try (Stream<Path> all = Files.exists(files.start()) ? Files.walk(files.start()) : Stream.of()) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String fingerprint = Fingerprint.of(file);
                areUnchanged &= fingerprintsByFile
                        .computeIfAbsent(file, first -> fingerprint)
                        .equals(fingerprint);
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

    private boolean isCurrent() {
        return stampsByFile.entrySet().stream()
                .allMatch(file ->
                        !file.getValue().isEmpty() && stamp(file.getKey()).equals(file.getValue()));
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " "
                    + attributes.fileKey();
        } catch (IOException gone) {
            return "";
        }
    }

    private static long millis(String minutes) {
        return Long.parseLong(minutes) * 60_000;
    }
}
