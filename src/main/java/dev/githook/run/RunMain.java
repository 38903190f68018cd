package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Workspace;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.Hook;
import dev.githook.run.staged.JournalRecovery;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;

/** Where the {@code run} goal enters. It has a JVM of its own, so that signals and file names behave as in a hook. */
public final class RunMain {
    private RunMain() {}

    /** Takes: whether standard error is a terminal, a plan file, the hook, and which files. The stand-in of a {@link Workspace} may follow. */
    public static void main(String[] args) {
        Console console =
                new Console(new FileOutputStream(FileDescriptor.err), Boolean.parseBoolean(args[0]), System.getenv());
        Exit.with(console, () -> {
            Repository repository = Repository.around(Path.of("").toRealPath(), System.getenv());
            GithookDirectory githookDir = new GithookDirectory(repository);
            if (args.length > 4) {
                githookDir = Workspace.withStandIn(repository, Path.of(args[4]));
            }
            Hook hook = Hook.named(args[2]);
            JournalRecovery.run(githookDir, console);
            JobRun jobs = new JobRun(githookDir, console, Skips.of(hook, System.getenv()));
            return jobs.byHand(PlanFile.read(Path.of(args[1])), hook, args[3]);
        });
    }
}
