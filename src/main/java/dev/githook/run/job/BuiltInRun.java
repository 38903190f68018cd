package dev.githook.run.job;

import dev.githook.buildplugin.KeepWarm;
import dev.githook.content.BuiltInCheck;
import dev.githook.content.CheckContext;
import dev.githook.content.CheckRun;
import dev.githook.content.FileVersion;
import dev.githook.files.Disk;
import dev.githook.git.Git;
import dev.githook.git.GitConfig;
import dev.githook.git.RefUpdate;
import dev.githook.job.BuiltInAction;
import dev.githook.job.Hook;
import dev.githook.job.Job;
import dev.githook.job.JobField;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs a built-in job in the hook's own JVM. */
record BuiltInRun(
        Task task,
        BuiltInAction action,
        JobContext context,
        Contents contents,
        Progress progress,
        Interruption interruption) {
    Attempt.Result run(int number) throws IOException {
        long started = System.nanoTime();
        long timeout = task.job().get(JobField.TIMEOUT) * 1_000_000_000L;
        BooleanSupplier isLate = () -> timeout > 0 && System.nanoTime() - started > timeout;
        boolean isWarning = task.job().get(JobField.ON_FAILURE) == Job.OnFailure.WARN;
        try {
            return run(
                    checkContext(number, () -> isLate.getAsBoolean() || interruption.hasHappened()),
                    started,
                    isWarning);
        } catch (UserError | IOException e) {
            String reason = interruption.hasHappened()
                    ? "interrupted"
                    : isLate.getAsBoolean()
                            ? "stopped at its timeout of " + task.job().get(JobField.TIMEOUT) + "s"
                            : "could not run";
            String detail = e instanceof IOException failure ? Disk.explain(failure) : String.valueOf(e.getMessage());
            progress.failed(task, millis(started), reason, reason.equals("could not run") ? detail : "", isWarning);
            return isWarning ? Attempt.Result.PASSED : Attempt.Result.FAILED;
        }
    }

    private Attempt.Result run(CheckContext checkContext, long started, boolean isWarning) throws IOException {
        BuiltInCheck check = action.check(context.githookDir());
        CheckRun run = new CheckRun(action.takesFiles() ? contents.read(task) : List.of(), checkContext);
        check.run(run);
        for (String note : run.notes()) {
            context.console().warn(task.id() + ": " + note);
        }
        if (run.findings() > 0) {
            progress.failed(task, millis(started), Printable.count(run.findings(), "problem"), run.report(), isWarning);
            return isWarning ? Attempt.Result.PASSED : Attempt.Result.FAILED;
        }
        List<FileVersion> fixes = run.fixes();
        boolean onlyReports = isWarning && task.job().get(JobField.ON_CHANGE) == Job.OnChange.FAIL;
        List<String> refused = fixes.isEmpty() || onlyReports
                ? fixes.stream().map(FileVersion::path).toList()
                : contents.apply(task, fixes, files -> {
                    CheckRun again = new CheckRun(files, checkContext);
                    check.run(again);
                    return again.fixes();
                });
        if (refused.isEmpty() || (contents.keepsFixes() && task.job().get(JobField.ON_CHANGE) == Job.OnChange.STAGE)) {
            progress.passed(task, millis(started), refused.size(), "");
            return Attempt.Result.PASSED;
        }
        String reason = onlyReports || !task.commit().isEmpty()
                ? "would change " + Printable.count(refused.size(), "file") + "; fix and commit "
                        + (refused.size() == 1 ? "it" : "them")
                : "changed " + Printable.count(refused.size(), "file") + "; review the changes and stage them";
        progress.failed(task, millis(started), reason, Progress.list(refused), isWarning);
        return isWarning ? Attempt.Result.PASSED : Attempt.Result.CHANGED_FILES;
    }

    private CheckContext checkContext(int number, BooleanSupplier isCancelled) throws IOException {
        return new CheckContext(
                context.githookDir(),
                task.root().resolve(task.project().directory()),
                context.arguments(),
                task.job().hook() == Hook.PRE_PUSH && !context.arguments().isEmpty(),
                task.job().hook() == Hook.PRE_PUSH ? RefUpdate.pushed(context.input()) : List.of(),
                contents.changes(task),
                context.scratch().resolve(number + "-" + task.id()),
                keepWarm(),
                isCancelled,
                context.afterwards()::add);
    }

    private int keepWarm() {
        Git git = context.githookDir().repository().git();
        // A hook's script has read the settings already.
        String settings = git.environment().get("GITHOOK_SETTINGS");
        return KeepWarm.minutes(
                settings != null ? GitConfig.parse(settings) : GitConfig.read(git),
                task.project().keepWarm(),
                context.console());
    }

    private static long millis(long started) {
        return (System.nanoTime() - started) / 1_000_000;
    }
}
