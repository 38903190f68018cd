package dev.githook.run.task;

import dev.githook.base.files.Disk;
import dev.githook.base.git.GitConfig;
import dev.githook.base.git.RefUpdate;
import dev.githook.base.shell.ProcessTree;
import dev.githook.base.shell.Watchdog;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckContext;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;

/** Runs a built-in job in the hook's own JVM. No other job runs meanwhile. */
final class BuiltInRun {
    private static final int POLL_MILLIS = 100;

    /** How long a cancelled check has to delete its temporary files. */
    private static final int GRACE_MILLIS = 1000;

    private final Task task;
    private final BuiltInAction action;
    private final JobContext context;
    private final Contents contents;
    private final ResultPrinter printer;
    private final Interruption interruption;
    private final long started = System.nanoTime();

    BuiltInRun(
            Task task,
            BuiltInAction action,
            JobContext context,
            Contents contents,
            ResultPrinter printer,
            Interruption interruption) {
        this.task = task;
        this.action = action;
        this.context = context;
        this.contents = contents;
        this.printer = printer;
        this.interruption = interruption;
    }

    CommandExecution.Result run(int number) {
        // A failure on the way to or from git stops the hook whatever onFailure says. One of the check itself does not.
        boolean isInGit = true;
        try (Watchdog watchdog = Watchdog.start(this::isCancelled, ProcessTree::endChildren)) {
            CheckContext checkContext = checkContext(number);
            List<FileVersion> files = files();
            isInGit = false;
            BuiltInCheck check = action.check(context.githookDir());
            CheckRun run = await(check, new CheckRun(files, checkContext));
            for (String note : run.notes()) {
                context.console().warn(task.id() + ": " + note);
            }
            if (run.findings() > 0) {
                checkContext
                        .changes()
                        .doubt()
                        .ifPresent(doubt -> context.console().warn(task.id() + ": " + doubt));
                return fail(CommandExecution.Result.FAILED, Printable.count(run.findings(), "problem"), run.report());
            }
            isInGit = true;
            return takeFixes(
                    run.fixes(),
                    others -> await(check, new CheckRun(others, checkContext)).fixes());
        } catch (UserError | IOException e) {
            if (interruption.hasHappened()) {
                return fail(CommandExecution.Result.ABORTED, "interrupted", "");
            }
            CommandExecution.Result result = isInGit ? CommandExecution.Result.ABORTED : CommandExecution.Result.FAILED;
            return isLate()
                    ? fail(result, "stopped at its timeout of " + task.job().get(JobField.TIMEOUT) + "s", "")
                    : fail(
                            result,
                            "could not run",
                            e instanceof IOException failure ? Disk.explain(failure) : Reason.of(e));
        }
    }

    private List<FileVersion> files() throws IOException {
        List<FileVersion> files = new ArrayList<>();
        for (FileVersion file : action.takesFiles() ? contents.read(task) : List.<FileVersion>of()) {
            if (!task.job().get(JobField.TEXT_ONLY) || file.text().isPresent()) {
                files.add(file);
            }
        }
        return files;
    }

    private CommandExecution.Result takeFixes(List<FileVersion> fixes, Contents.Fixer fixer) throws IOException {
        boolean stages = task.job().get(JobField.ON_CHANGE) == Job.OnChange.STAGE;
        boolean onlyReports = onlyWarns() && !stages;
        List<String> changed = fixes.isEmpty() || onlyReports
                ? fixes.stream().map(FileVersion::path).toList()
                : contents.apply(task, fixes, fixer);
        if (changed.isEmpty() || (stages && contents.keepsFixes())) {
            printer.passed(task, millis(), changed.size(), "");
            return CommandExecution.Result.PASSED;
        }
        String reason = onlyReports || !task.commit().isEmpty()
                ? "would change " + Printable.count(changed.size(), "file") + "; fix and commit "
                        + (changed.size() == 1 ? "it" : "them")
                : "changed " + Printable.count(changed.size(), "file") + "; review the changes and stage them";
        return fail(CommandExecution.Result.CHANGED_FILES, reason, ResultPrinter.list(changed));
    }

    private CommandExecution.Result fail(CommandExecution.Result result, String reason, String output) {
        boolean isWarning = onlyWarns() && result != CommandExecution.Result.ABORTED;
        printer.failed(task, millis(), reason, output, isWarning);
        return isWarning ? CommandExecution.Result.PASSED : result;
    }

    /**
     * Runs the check on a thread of its own. A pattern or a parser that runs away cannot be stopped, so that thread is
     * left behind when the job is cancelled. It can only write to its {@link CheckRun}.
     */
    private CheckRun await(BuiltInCheck check, CheckRun run) throws IOException {
        FutureTask<CheckRun> result = new FutureTask<>(() -> {
            check.run(run);
            return run;
        });
        Thread thread = new Thread(result);
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive() && !isCancelled()) {
                thread.join(POLL_MILLIS);
            }
            if (isCancelled()) {
                ProcessTree.endChildren();
                thread.join(GRACE_MILLIS);
                CheckRun.noteAbandoned();
                throw new UserError("cancelled");
            }
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("interrupted", e);
        } catch (ExecutionException e) {
            throw CheckRun.causeOf(e);
        }
    }

    private CheckContext checkContext(int number) throws IOException {
        return new CheckContext(
                context.githookDir(),
                task.root().resolve(task.project().directory()),
                context.arguments(),
                task.job().hook() == Hook.PRE_PUSH && !context.arguments().isEmpty(),
                task.job().hook() == Hook.PRE_PUSH ? RefUpdate.pushed(context.input()) : List.of(),
                contents.changes(task),
                this::neighbours,
                context.scratch().resolve(number + "-" + task.id()),
                task.job().get(JobField.ENV),
                KeepWarm.minutes(
                        GitConfig.ofHook(context.githookDir().repository().git()),
                        task.project().keepWarm(),
                        context.console()),
                this::isCancelled,
                context.afterwards()::add);
    }

    /** The threads of a job share one {@link Contents}. */
    private synchronized List<FileVersion> neighbours(Predicate<String> paths) throws IOException {
        return contents.tracked(task, paths);
    }

    private boolean onlyWarns() {
        return task.job().get(JobField.ON_FAILURE) == Job.OnFailure.WARN;
    }

    private boolean isCancelled() {
        return isLate() || interruption.hasHappened();
    }

    private boolean isLate() {
        int timeout = task.job().get(JobField.TIMEOUT);
        return timeout > 0 && millis() > timeout * 1000L;
    }

    private long millis() {
        return (System.nanoTime() - started) / 1_000_000;
    }
}
