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
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.Findings;
import dev.githook.builtin.content.RuleId;
import dev.githook.plan.job.BuiltInAction;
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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private final Interruption interruption;
    private final long started = System.nanoTime();
    private final Findings findings = new Findings();

    /** The task's files. Once the check has run, only those that it has read. */
    private final List<String> checkedFiles;

    BuiltInRun(Task task, BuiltInAction action, JobContext context, Contents contents, Interruption interruption) {

        this.task = task;
        this.action = action;
        this.context = context;
        this.contents = contents;

        this.interruption = interruption;
        this.checkedFiles = new ArrayList<>(task.files());
    }

    TaskEnd run(int number) {
        // An error on the way to or from git stops the hook whatever onFailure says. One of the check itself does not.
        Ending endingOfAnError = Ending.ABORTED;
        try (Watchdog watchdog = Watchdog.start(this::isCancelled, ProcessTree::endChildren)) {
            CheckContext checkContext = checkContext(number);
            List<FileVersion> files = files();
            endingOfAnError = Ending.CUT_SHORT;
            BuiltInCheck check = action.check(context.githookDir());
            try {
                CheckRun run = await(check, files, checkContext);
                if (action.takesFiles()) {
                    checkedFiles.retainAll(run.readPaths());
                }
                if (run.findings().count(Finding.Severity.ERROR) > 0) {
                    return refuse(run);
                }
                findings.addAll(run.findings());
                endingOfAnError = Ending.ABORTED;
                return takeFixes(
                        run.fixes(),
                        others -> await(check, others, checkContext).fixes());
            } finally {
                check.close();
            }
        } catch (UserError | IOException e) {
            if (interruption.hasHappened()) {
                return fail(Ending.ABORTED, Cause.interrupted());
            }
            if (isLate()) {
                return fail(endingOfAnError, Cause.timeoutOf(task.job()));
            }
            String detail = e instanceof IOException failure ? Disk.explain(failure) : Reason.of(e);
            return fail(endingOfAnError, Cause.error("could not run", detail));
        }
    }

    private List<FileVersion> files() throws IOException {
        List<FileVersion> files = new ArrayList<>();
        if (!action.takesFiles()) {
            return files;
        }
        for (FileVersion file : contents.read(task)) {
            if (!task.job().get(JobField.TEXT_ONLY) || file.text().isPresent()) {
                files.add(file);
            }
        }
        return files;
    }

    private TaskEnd refuse(CheckRun run) {
        for (String secret : run.secrets()) {
            context.console().secrets().add(secret);
        }
        run.context().changes().doubt().ifPresent(run::note);
        findings.addAll(run.findings());
        return fail(Ending.REFUSED, Cause.findings(findings.count(Finding.Severity.ERROR)));
    }

    private TaskEnd takeFixes(List<FileVersion> fixes, Contents.Fixer fixer) throws IOException {
        if (fixes.isEmpty()) {
            return pass();
        }
        Decision decision = decide(Ending.CLEAN, JobPolicy.Changes.PROPOSED);
        boolean isDiscarded = decision.handling() == JobPolicy.Handling.DISCARD;
        List<String> changed;
        if (isDiscarded) {
            changed = fixes.stream().map(FileVersion::path).toList();
        } else {
            changed = contents.apply(task, fixes, fixer);
        }
        if (changed.isEmpty()) {
            return pass(); // Git stores the fixed files as it stored the old ones.
        }
        if (decision.status() == JobResult.Status.FIXED) {
            return end(decision, Optional.empty(), changed);
        }
        String files = Printable.count(changed.size(), "file");
        String summary = "changed " + files + "; review the changes and stage them";
        boolean isPushed = task.revision().isCommit();
        if (contents.fixes() == Fixes.FOR_PATCH) {
            summary = "would change " + files;
        } else if (isDiscarded || isPushed) {
            summary = "would change " + files + "; fix and commit " + (changed.size() == 1 ? "it" : "them");
        }
        return end(decision, Optional.of(Cause.of(Cause.Kind.CHANGED_FILES, summary)), changed);
    }

    private TaskEnd pass() {
        return end(decide(Ending.CLEAN, JobPolicy.Changes.NONE), Optional.empty(), List.of());
    }

    private TaskEnd fail(Ending ending, Cause cause) {
        return end(decide(ending, JobPolicy.Changes.NONE), Optional.of(cause), List.of());
    }

    private Decision decide(Ending ending, JobPolicy.Changes changes) {
        Job job = task.job();
        return JobPolicy.decide(
                job.get(JobField.ON_FAILURE),
                job.get(JobField.ON_CHANGE),
                new JobPolicy.Situation(ending, changes, contents.fixes(), JobPolicy.Attempt.FIRST));
    }

    private TaskEnd end(Decision decision, Optional<Cause> cause, List<String> changed) {
        JobResult result = new JobResult(
                task.name(),
                decision.status(),
                cause,
                Duration.ofMillis(millis()),
                checkedFiles,
                changed,
                findings,
                "");
        return new TaskEnd(result, decision.next());
    }

    /**
     * Runs the check on a thread of its own. A pattern or a parser that runs away cannot be stopped, so that thread is
     * left behind when the job is cancelled. It can only write to its {@link CheckRun}.
     */
    private CheckRun await(BuiltInCheck check, List<FileVersion> files, CheckContext checkContext) throws IOException {
        CheckRun run = new CheckRun(files, new RuleId.Own(action.builtIn().id()), checkContext);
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
                context.console(),
                this::isCancelled,
                context.afterwards()::add);
    }

    /** The threads of a job share one {@link Contents}. */
    private synchronized List<FileVersion> neighbours(Predicate<String> paths) throws IOException {
        return contents.tracked(task, paths);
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
