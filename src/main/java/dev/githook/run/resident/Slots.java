package dev.githook.run.resident;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.builtin.buildplugin.WarmFiles;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Makes the named pipes, and tells scripts which of them are for the next request. */
final class Slots {
    private static final int MADE_AT_ONCE = 8;

    private final WarmFiles files;
    private final Deque<Path> spare = new ArrayDeque<>();
    private boolean hasOffered;

    Slots(WarmFiles files) {
        this.files = files;
    }

    Slot offer() throws IOException {
        if (spare.isEmpty()) {
            makePipes();
        }
        Slot slot = new Slot(spare.remove());
        Disk.rename(Files.writeString(files.directory().resolve("hook.draft"), slot.name() + "\n"), next());
        hasOffered = true;
        return slot;
    }

    /** Java cannot make a named pipe. */
    private void makePipes() throws IOException {
        List<String> command =
                new ArrayList<>(List.of("/bin/sh", "-c", "env -0 >/dev/null && exec mkfifo -m 600 -- \"$@\"", "sh"));
        for (int i = 0; i < MADE_AT_ONCE; i++) {
            Path base = files.directory().resolve("pipe-" + Long.toHexString(System.nanoTime()) + i);
            spare.add(base);
            command.addAll(List.of(
                    Slot.file(base, ".in").toString(), Slot.file(base, ".out").toString()));
        }
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            if (!hasOffered) {
                Disk.write(
                        files.obstacle(),
                        "it needs mkfifo, env -0, and a disk with named pipes (" + Lines.first(said)
                                + "). To try again, delete " + files.obstacle());
            }
            throw new IOException(said);
        }
    }

    /** Those of an earlier resident too. */
    void deleteAll() throws IOException {
        Disk.deleteFile(next());
        for (Path file : Disk.list(files.directory())) {
            if (Disk.name(file).startsWith("pipe-")) {
                Disk.deleteFile(file);
            }
        }
    }

    private Path next() {
        return files.directory().resolve("hook.next");
    }
}
