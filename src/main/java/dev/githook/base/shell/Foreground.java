package dev.githook.base.shell;

import java.io.IOException;
import java.util.List;

/** Runs a command on this process's own input and output. */
public final class Foreground {
    private Foreground() {}

    public static boolean succeeds(List<String> command) throws IOException {
        return new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() == 0;
    }
}
