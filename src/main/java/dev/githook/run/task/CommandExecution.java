package dev.githook.run.task;

import static java.util.Objects.requireNonNull;

import dev.githook.base.shell.ArchiveUse;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A task from its start to its verdict, with a second run where that is called for. */
final class CommandExecution {
    /** What the scheduler does next. */
    enum Result {
        PASSED,
        RUN_AGAIN,
        /** The job changed files that it was not meant to. */
        CHANGED_FILES,
        FAILED,
        /** The user's files are in danger, or the user has interrupted the hook. No {@code onFailure} applies. */
        ABORTED
    }

    private Task task;
    private final FileGuard guard;
    private final ResultPrinter printer;
    private final Set<String> fixed = new LinkedHashSet<>();
    private @Nullable IsolatedCheckout checkout;
    private @Nullable JobProcess process;
    private boolean wasRetried;

    CommandExecution(Task task, FileGuard guard, ResultPrinter printer) {
        this.task = task;
        this.guard = guard;
        this.printer = printer;
    }

    Task task() {
        return task;
    }

    JobProcess process() {
        return requireNonNull(process);
    }

    /** Starts the job. Gives the result at once if it is built in, or if it cannot start. */
    Optional<Result> start(int number, JobContext context, Interruption interruption) throws IOException {
        if (task.job().action() instanceof BuiltInAction builtIn) {
            return Optional.of(
                    new BuiltInRun(task, builtIn, context, guard.contents(), printer, interruption).run(number));
        }
        try {
            guard.before(task);
        } catch (UserError e) {
            printer.failed(task, 0, "did not start", Reason.of(e), false);
            return Optional.of(Result.ABORTED);
        }
        try {
            deleteCheckout();
            checkout = task.isIsolated() || task.job().action().runsOnCopy()
                    ? new IsolatedCheckout(context, task.commit())
                    : null;
            if (checkout != null && !task.isIsolated()) {
                checkout.borrow(task.files(), task.project());
            }
            if (checkout != null) {
                checkout.copyIn(task.job().action().untrackedInputs());
            }
            // Only now do the files have the content that the job would see.
            task = task.withoutBinaryFilesOf(checkout == null ? task.root() : checkout.root());
            if (task.hasNothingToDo()) {
                context.console().debug(task.id() + " is skipped: its files are binary");
                return Optional.of(Result.PASSED);
            }
            process = new JobProcess(checkout == null ? task : task.in(checkout.root()), number, context);
            return Optional.empty();
        } catch (UserError e) {
            return Optional.of(fail(Result.FAILED, 0, "did not start", Reason.of(e), List.of()));
        }
    }

    /** Ends the job if it is still running, and judges it. */
    Result conclude(Interruption interruption, JobContext context) throws IOException, InterruptedException {
        long millis = process().millis();
        int code = process().close();
        String output = printer.unseenOutput(process());
        try {
            if (checkout != null && code >= 0) {
                checkout.giveBack();
            }
            List<String> changed = guard.after(task);
            if (interruption.hasHappened()) {
                printer.failed(task, millis, "interrupted", output, false);
                return Result.ABORTED;
            }
            Optional<ArchiveUse> archive = process().archive();
            if (archive.isPresent()
                    && code != 0
                    && archive.get().giveUpAfterCrash()
                    && (changed.isEmpty() || guard.discard(task, changed))) {
                return Result.RUN_AGAIN;
            }
            if (archive.isPresent() && code >= 0 && code < 128) {
                context.afterwards().add(archive.get()::makeIfListed);
            }
            return code == 0 ? afterSuccess(millis, output, changed) : afterFailure(millis, output, changed, code);
        } catch (UserError e) {
            printer.failed(task, millis, "stopped", (output + "\n" + Reason.of(e)).strip(), false);
            return Result.ABORTED;
        }
    }

    /** Ends what is left of the job, and deletes its checkout. */
    void close(boolean isRunning) throws IOException {
        if (isRunning) {
            process().kill();
        }
        deleteCheckout();
    }

    private Result afterSuccess(long millis, String output, List<String> changed) throws IOException {
        List<String> inCheckout =
                new ArrayList<>(checkout != null && task.isIsolated() ? checkout.changed() : List.of());
        if (task.job().action().runsOnCopy()) {
            inCheckout.retainAll(Set.copyOf(task.files()));
        }
        if (!inCheckout.isEmpty()) {
            return failForChanges(
                    millis, inCheckout, " in its isolated checkout; run it by hand and commit the result", List.of());
        }
        if (!changed.isEmpty() && !guard.accept(task, changed)) {
            return failForChanges(
                    millis,
                    changed,
                    "; review the changes and " + (task.job().hook() == Hook.PRE_PUSH ? "commit" : "stage") + " them",
                    changed);
        }
        fixed.addAll(changed);
        printer.passed(task, millis, fixed.size(), output);
        return Result.PASSED;
    }

    private Result afterFailure(long millis, String output, List<String> changed, int code) throws IOException {
        if (code > 0
                && onFailure() == Job.OnFailure.RETRY
                && !wasRetried
                && !changed.isEmpty()
                && guard.accept(task, changed)) {
            wasRetried = true;
            fixed.addAll(changed);
            return Result.RUN_AGAIN;
        }
        String reason = code > 0
                ? "exit code " + code
                : "stopped at its timeout of " + task.job().get(JobField.TIMEOUT) + "s";
        return fail(Result.FAILED, millis, reason, output, changed);
    }

    private Result failForChanges(long millis, List<String> shown, String advice, List<String> changed)
            throws IOException {

        return fail(
                Result.CHANGED_FILES,
                millis,
                "changed " + Printable.count(shown.size(), "file") + advice,
                ResultPrinter.list(shown),
                changed);
    }

    private Result fail(Result result, long millis, String reason, String output, List<String> changed)
            throws IOException {
        boolean isWarning = onFailure() == Job.OnFailure.WARN;
        printer.failed(task, millis, reason, output, isWarning);
        // The jobs that follow must see staged content, and the half-done work of a failed job is not committed.
        if (!changed.isEmpty() && (isWarning || (onFailure() == Job.OnFailure.CONTINUE && result == Result.FAILED))) {
            guard.discard(task, changed);
        }
        return isWarning ? Result.PASSED : result;
    }

    private Job.OnFailure onFailure() {
        return task.job().get(JobField.ON_FAILURE);
    }

    private void deleteCheckout() throws IOException {
        if (checkout != null) {
            checkout.close();
            checkout = null;
        }
    }
}
