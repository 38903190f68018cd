package dev.githook.base.shell;

import dev.githook.base.git.Git;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A JVM of the plugin's own that has the user's terminal, signals and all, to itself. */
public final class ForkedJvm {
    private ForkedJvm() {}

    /** Asks sh, since what {@code System.console()} means differs between JDKs. */
    public static boolean hasTerminal(Git git) throws IOException {
        return Sh.succeeds(List.of(Platform.current().sh(git), "-c", "[ -t 1 ] && [ -t 2 ]"), git.directory());
    }

    /** Runs a main class to its end, and returns whether it succeeded. {@code scratch} must last that long. */
    public static boolean succeeds(
            List<Path> classPath, Class<?> main, List<String> arguments, Path directory, Path scratch)
            throws IOException {
        Platform platform = Platform.current();
        Jvm jvm = Jvm.forTerminal(classPath.stream().map(Path::toString).toList());
        ProcessBuilder java =
                new ProcessBuilder(CodePage.current().command(jvm, main.getName(), arguments, directory, scratch));
        SavedVariables.save(java.environment(), "LC_ALL");
        platform.allowAnyFileName(java.environment());
        Process process = java.directory(directory.toFile()).inheritIO().start();
        // On Ctrl-C, Maven must not hand the prompt back while the fork is still restoring files or the terminal.
        Thread waiter = new Thread(() -> {
            // On Windows the fork has had the Ctrl-C too, and destroy() would end it before it has cleaned up.
            if (process.supportsNormalTermination()) {
                process.destroy();
            }
            process.onExit().join();
        });
        Runtime.getRuntime().addShutdownHook(waiter);
        return process.onExit().join().exitValue() == 0;
    }
}
