package dev.githook.run.task;

import static java.util.Objects.requireNonNull;

import dev.githook.base.shell.ArchiveUse;
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.Findings;
import dev.githook.plan.job.Action;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.run.task.JobPolicy.Decision;
import dev.githook.run.task.JobPolicy.Ending;
import dev.githook.run.task.JobResult.Cause;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A command's task from its start to its result, with a second run where that is called for. */
final class CommandExecution {
    /** An exit code from here on says that a signal ended the process. */
    private static final int FIRST_SIGNAL_CODE = 128;

    private Task task;
    private final JobContext context;
    private final FileGuard guard;

    /** The files whose changes were kept, in either attempt. */
    private final Set<String> fixed = new LinkedHashSet<>();

    private JobPolicy.Attempt attempt = JobPolicy.Attempt.FIRST;
    private @Nullable IsolatedCheckout checkout;
    private @Nullable JobProcess process;
    private long millis;
    private Findings findings = new Findings();
    private String output = "";

    CommandExecution(Task task, JobContext context, FileGuard guard) {
        this.task = task;
        this.context = context;
        this.guard = guard;
    }

    Task task() {
        return task;
    }

    JobProcess process() {
        return requireNonNull(process);
    }

    /** Starts the process. If there is none to wait for, this returns how the task ended. */
    Optional<TaskEnd> start(int number) throws IOException {
        millis = 0;
        findings = new Findings();
        output = "";
        try {
            guard.before(task);
        } catch (UserError e) {
            return Optional.of(fail(Ending.ABORTED, Cause.error("did not start", Reason.of(e)), List.of()));
        }
        try {
            Path root = prepareFiles();
            // Only now do the files have the content that the job would see.
            task = task.withoutBinaryFilesOf(root);
            if (task.hasNothingToDo()) {
                JobResult skipped =
                        JobResult.skipped(task.name(), Cause.of(Cause.Kind.NO_FILES, "its files are binary"));
                return Optional.of(new TaskEnd(skipped, JobPolicy.Next.GO_ON));
            }
            process = new JobProcess(task.in(root), number, context);
            return Optional.empty();
        } catch (UserError e) {
            return Optional.of(fail(Ending.CUT_SHORT, Cause.error("did not start", Reason.of(e)), List.of()));
        }
    }

    /** Ends the process if it is still running, and judges it. */
    TaskEnd conclude(Interruption interruption) throws IOException, InterruptedException {
        millis = process().millis();
        OptionalInt code = process().close();
        output = process().output().all();
        try {
            if (checkout != null && code.isPresent() && !isLinter()) {
                checkout.giveBack();
            }
            List<String> changed = guard.after(task);
            if (interruption.hasHappened()) {
                return fail(Ending.ABORTED, Cause.interrupted(), changed);
            }
            boolean mustRunWithoutArchive = settleArchive(code, changed);
            if (mustRunWithoutArchive) {
                return new TaskEnd(JobResult.notRun(task.name(), task.files()), JobPolicy.Next.RUN_AGAIN);
            }
            if (code.isEmpty()) {
                return fail(Ending.CUT_SHORT, Cause.timeoutOf(task.job()), changed);
            }
            return judge(code.getAsInt(), changed, interruption);
        } catch (UserError e) {
            return fail(Ending.ABORTED, Cause.error("stopped", Reason.of(e)), List.of());
        }
    }

    void deleteCheckout() throws IOException {
        if (checkout != null) {
            checkout.close();
            checkout = null;
        }
    }

    /** Makes a checkout if the job needs one. Returns the top of the tree that the job runs in. */
    private Path prepareFiles() throws IOException {
        deleteCheckout();
        Action action = task.job().action();
        if (!task.isIsolated() && !action.runsOnCopy()) {
            return task.root();
        }
        checkout = new IsolatedCheckout(context, task.revision());
        if (!task.isIsolated()) {
            checkout.borrow(task.files(), task.project());
        }
        checkout.copyIn(action.untrackedInputs());
        return checkout.root();
    }

    /**
     * A Java job starts from a class-data archive, which must never change a verdict. If the archive may have crashed
     * the job, this gives it up, undoes the job's changes and returns true. After a normal end, it has one made.
     */
    private boolean settleArchive(OptionalInt code, List<String> changed) throws IOException {
        Optional<ArchiveUse> archive = process().archive();
        if (archive.isEmpty()) {
            return false;
        }
        boolean hasFailed = code.isEmpty() || code.getAsInt() != 0;
        if (hasFailed) {
            boolean wasCrash = archive.get().giveUpAfterCrash();
            if (wasCrash) {
                boolean isUndone = changed.isEmpty() || guard.discard(task, changed);
                if (isUndone) {
                    return true;
                }
            }
        }
        if (code.isPresent() && code.getAsInt() < FIRST_SIGNAL_CODE) {
            context.afterwards().add(archive.get()::makeIfListed);
        }
        return false;
    }

    private TaskEnd judge(int code, List<String> changed, Interruption interruption) throws IOException {
        if (isLinter() && checkout != null) {
            Optional<Findings> found =
                    new MavenFindings(process(), checkout, context, interruption).read(code, guard.contents());
            millis = process().millis(); // It may have run Maven again.
            if (interruption.hasHappened()) {
                return fail(Ending.ABORTED, Cause.interrupted(), changed);
            }
            if (found.isPresent()) {
                findings = found.get();
                int errors = findings.count(Finding.Severity.ERROR);
                return errors == 0 ? succeed(changed) : fail(Ending.REFUSED, Cause.findings(errors), changed);
            }
            if (code == 0) {
                return fail(
                        Ending.REFUSED,
                        Cause.of(Cause.Kind.ERROR, "Maven failed before the linter had a result"),
                        changed);
            }
        }
        if (code == 0) {
            return succeed(changed);
        }
        Cause cause = new Cause(Cause.Kind.EXIT_CODE, "exit code " + code, NodeModules.hintFor(task, code));
        return fail(Ending.REFUSED, cause, changed);
    }

    /** A linter fixes nothing. If files change in its checkout, other goals of the build have done that. */
    private boolean isLinter() {
        return task.job().action().lint().isPresent();
    }
    /** The command has passed. It can still fail for the files that it changed. */
    private TaskEnd succeed(List<String> changed) throws IOException {
        List<String> inCheckout = changedInIsolation();
        if (!inCheckout.isEmpty()) {
            Decision decision = decide(Ending.CLEAN, JobPolicy.Changes.IN_CHECKOUT);
            return failForChanges(
                    decision, inCheckout, " in its isolated checkout; run it by hand and commit the result");
        }
        Decision decision = decide(Ending.CLEAN, changesOf(changed));
        handle(changed, decision.handling());
        if (decision.status() == JobResult.Status.PASSED || decision.status() == JobResult.Status.FIXED) {
            return end(decision, Optional.empty(), List.copyOf(fixed));
        }
        guard.noteShown(changed);
        String verb = task.job().hook() == Hook.PRE_PUSH ? "commit" : "stage";
        return failForChanges(decision, changed, "; review the changes and " + verb + " them");
    }

    private List<String> changedInIsolation() {
        if (checkout == null || !task.isIsolated() || isLinter()) {
            return List.of();
        }
        List<String> changed = new ArrayList<>(checkout.changed());
        if (task.job().action().runsOnCopy()) {
            // Such a job may rewrite any file that it finds, and only its own files count.
            changed.retainAll(Set.copyOf(task.files()));
        }
        return changed;
    }

    private TaskEnd failForChanges(Decision decision, List<String> changed, String advice) {
        String files = Printable.count(changed.size(), "file");
        String summary = "changed " + files + advice;
        if (guard.contents().fixes() == Fixes.FOR_PATCH) {
            summary = "would change " + files;
        }
        return end(decision, Optional.of(Cause.of(Cause.Kind.CHANGED_FILES, summary)), changed);
    }

    private TaskEnd fail(Ending ending, Cause cause, List<String> changed) throws IOException {
        Decision decision = decide(ending, changesOf(changed));
        handle(changed, decision.handling());
        if (decision.next() == JobPolicy.Next.RUN_AGAIN) {
            attempt = JobPolicy.Attempt.RETRY;
        }
        return end(decision, Optional.of(cause), changed);
    }

    private Decision decide(Ending ending, JobPolicy.Changes changes) {
        Job job = task.job();
        return JobPolicy.decide(
                job.get(JobField.ON_FAILURE),
                job.get(JobField.ON_CHANGE),
                new JobPolicy.Situation(ending, changes, guard.contents().fixes(), attempt));
    }

    private static JobPolicy.Changes changesOf(List<String> changed) {
        return changed.isEmpty() ? JobPolicy.Changes.NONE : JobPolicy.Changes.WRITTEN;
    }

    private void handle(List<String> changed, JobPolicy.Handling handling) throws IOException {
        if (handling == JobPolicy.Handling.KEEP) {
            guard.keep(task, changed);
            fixed.addAll(changed);
        } else if (handling == JobPolicy.Handling.DISCARD) {
            guard.discard(task, changed);
        }
    }

    private TaskEnd end(Decision decision, Optional<Cause> cause, List<String> changed) {
        JobResult result = new JobResult(
                task.name(),
                decision.status(),
                cause,
                Duration.ofMillis(millis),
                task.files(),
                changed,
                findings,
                output);
        return new TaskEnd(result, decision.next());
    }
}
