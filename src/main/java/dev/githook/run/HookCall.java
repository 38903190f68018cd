package dev.githook.run;

import static java.util.Objects.requireNonNull;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.plan.job.Hook;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How git has called a hook.
 *
 * @param directory where it runs; the two git directories may be relative to it
 */
public record HookCall(
        boolean isTerminal,
        Path directory,
        Path gitDir,
        Path commonDir,
        Hook hook,
        List<String> arguments,
        Map<String, String> environment) {
    /** From what {@code launch.sh} gives a JVM: the terminal, the git directory, the common one, the hook, its arguments. */
    public static HookCall of(String[] args) {
        if (args.length > 0) {
            return of(List.of(args), "", System.getenv());
        }
        // Where the JVM's launcher would spoil the arguments, they are the lines of a variable. Its last line is the
        // directory.
        List<String> lines = Lines.of(requireNonNull(System.getenv("GITHOOK_ARGUMENTS")));
        return of(lines.subList(0, lines.size() - 1), lines.get(lines.size() - 1), System.getenv());
    }

    static HookCall of(List<String> words, String directory, Map<String, String> environment) {
        return new HookCall(
                Boolean.parseBoolean(words.get(0)),
                Path.of(directory),
                Path.of(words.get(1)),
                Path.of(words.get(2)),
                Hook.named(words.get(3)),
                words.subList(4, words.size()),
                environment);
    }

    public GithookDirectory githookDir() throws IOException {
        Path here = directory.toRealPath();
        Path own = here.resolve(gitDir).toRealPath();
        Git git = new Git(here, environment);
        if (here.equals(own) && own.endsWith(".git")) {
            // A repository with a work tree runs the hooks for a push from inside its git directory.
            git = new Git(Disk.parent(own), environment).with("GIT_DIR", own.toString());
        }
        return new GithookDirectory(
                new Repository(git, own, here.resolve(commonDir).toRealPath()));
    }
}
