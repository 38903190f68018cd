package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.base.shell.Platform;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.HookInput;
import dev.githook.text.Lines;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Where {@code launch.sh} enters Java.
 *
 * @param directory where git ran the hook
 * @param args whether standard error is a terminal, the git directory, the common one, the hook, and its arguments
 */
record HookMain(Console console, Path directory, List<String> args) implements Exit.Program {
    // No lambda here: the training run does not reach this code, so linking one would cost every hook 10 ms.
    public static void main(String[] args) {
        Platform.current().startProcessesDirectly();
        // Where the JVM's launcher would spoil them, they are lines of a variable, and its last line is the directory.
        List<String> lines =
                args.length > 0 ? List.of(args) : Lines.of(requireNonNull(System.getenv("GITHOOK_ARGUMENTS")));
        List<String> words = args.length > 0 ? lines : lines.subList(0, lines.size() - 1);
        Console console = new Console(
                new FileOutputStream(FileDescriptor.err), Boolean.parseBoolean(words.get(0)), System.getenv());
        Exit.with(console, new HookMain(console, Path.of(args.length > 0 ? "" : lines.get(lines.size() - 1)), words));
    }

    @Override
    public boolean passes() throws IOException {
        Hook hook = Hook.named(args.get(3));
        String input = hook.input() == HookInput.LINES ? new String(System.in.readAllBytes(), ISO_8859_1) : "";
        GithookDirectory githookDir = new GithookDirectory(repository(
                directory.toRealPath(),
                Path.of(args.get(1)).toRealPath(),
                Path.of(args.get(2)).toRealPath()));
        return new HookRun(githookDir, console, hook, args.subList(4, args.size()), input).passes();
    }

    private static Repository repository(Path here, Path gitDir, Path commonDir) {
        if (here.equals(gitDir) && gitDir.endsWith(".git")) {
            // A repository with a work tree runs the hooks for a push from inside its git directory.
            return new Repository(
                    new Git(Disk.parent(gitDir), System.getenv()).with("GIT_DIR", gitDir.toString()),
                    gitDir,
                    commonDir);
        }
        return new Repository(new Git(here, System.getenv()), gitDir, commonDir);
    }
}
