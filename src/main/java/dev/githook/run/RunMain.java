package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Workspace;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.Hook;
import dev.githook.run.staged.JournalRecovery;
import dev.githook.run.task.ResultsFile;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where the {@code run} goal enters. It has a JVM of its own, so that signals and file names behave as in a hook. */
public final class RunMain {
    private RunMain() {}

    /**
     * What Maven's side asks for.
     *
     * @param isTerminal whether standard error is a terminal
     * @param files {@code staged}, {@code all} or a revision
     * @param standIn the directory that a {@link Workspace} has in place of a read-only git directory
     * @param results where the run is to leave a {@link ResultsFile}
     */
    public record Request(
            boolean isTerminal, Path plan, Hook hook, String files, Optional<Path> standIn, Optional<Path> results) {
        /** Starts the argument for a path that may be absent. An empty argument would be lost on Windows. */
        private static final String OPTIONAL = "path=";

        public List<String> arguments() {
            return List.of(
                    Boolean.toString(isTerminal), plan.toString(), hook.id(), files, format(standIn), format(results));
        }

        private static Request parse(String[] args) {
            return new Request(
                    Boolean.parseBoolean(args[0]),
                    Path.of(args[1]),
                    Hook.named(args[2]),
                    args[3],
                    parse(args[4]),
                    parse(args[5]));
        }

        private static String format(Optional<Path> path) {
            return OPTIONAL + path.map(Path::toString).orElse("");
        }

        private static Optional<Path> parse(String argument) {
            String path = argument.substring(OPTIONAL.length());
            return path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path));
        }
    }

    /** Takes the arguments of a {@link Request}. */
    public static void main(String[] args) {
        Request request = Request.parse(args);
        Console console = new Console(new FileOutputStream(FileDescriptor.err), request.isTerminal(), System.getenv());
        Exit.with(console, () -> passes(request, console));
    }

    private static boolean passes(Request request, Console console) throws IOException {
        Repository repository = Repository.around(Path.of("").toRealPath(), System.getenv());
        GithookDirectory githookDir = Workspace.join(repository, request.standIn());
        JournalRecovery.run(githookDir, console);
        JobRun jobs = new JobRun(githookDir, console, Skips.ofGoal(request.hook(), System.getenv()));
        try {
            return jobs.byHand(PlanFile.read(request.plan()), request.hook(), request.files());
        } finally {
            if (request.results().isPresent()) {
                ResultsFile.write(request.results().get(), jobs.results());
            }
        }
    }
}
