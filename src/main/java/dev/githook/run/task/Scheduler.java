package dev.githook.run.task;

import dev.githook.plan.job.BuiltInAction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Runs tasks in order, and side by side where that is allowed and they share no file. */
public final class Scheduler {
    private static final int POLL_MILLIS = 100;

    /** How a run ended. A later constant wins over an earlier one. */
    public enum Outcome {
        PASSED,
        /** A job changed files that it was not meant to. */
        CHANGED_FILES,
        FAILED
    }

    private final JobContext context;
    private final FileGuard guard;
    private final Interruption interruption;
    private final Predicate<Task> isParallel;
    private final ResultPrinter printer;
    private final RunResults results;
    private final List<Task> waiting;
    private final List<CommandExecution> running = new ArrayList<>();
    private Outcome outcome = Outcome.PASSED;
    private boolean isStopped;
    private int started;

    public Scheduler(
            List<Task> tasks,
            Predicate<Task> isParallel,
            JobContext context,
            FileGuard guard,
            Interruption interruption,
            RunResults results) {
        this.results = results;
        this.context = context;
        this.guard = guard;
        this.interruption = interruption;
        this.isParallel = isParallel;
        this.printer = new ResultPrinter(context.console(), tasks);
        this.waiting = new ArrayList<>(tasks);
    }

    public Outcome run() throws IOException {
        try {
            startWhatMay();
            while (!running.isEmpty()) {
                concludeWhatHasEnded();
                if (!running.isEmpty()) {
                    printer.running(
                            running.stream().map(CommandExecution::process).toList());
                }
                startWhatMay();
            }
            return interruption.hasHappened() ? Outcome.FAILED : outcome;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Outcome.FAILED;
        } finally {
            abandonTheRest();
        }
    }

    private void concludeWhatHasEnded() throws IOException, InterruptedException {
        for (CommandExecution execution : List.copyOf(running)) {
            JobProcess job = execution.process();
            if (job.hasEnded(POLL_MILLIS / running.size()) || job.isOverdue() || interruption.hasHappened()) {
                TaskEnd end = execution.conclude(interruption);
                running.remove(execution);
                boolean wasShown = printer.finishStreaming(job);
                follow(execution, end, wasShown ? "" : end.result().output());
            }
        }
    }

    private void abandonTheRest() throws IOException {
        for (CommandExecution execution : running) {
            execution.process().kill();
            execution.deleteCheckout();
            waiting.add(execution.task());
        }
        for (Task task : waiting) {
            results.add(JobResult.notRun(task.name(), task.files()));
        }
    }

    private void startWhatMay() throws IOException {
        for (int i = 0; i < waiting.size() && !isStopped && !interruption.hasHappened(); ) {
            List<Task> ahead = new ArrayList<>(waiting.subList(0, i));
            for (CommandExecution execution : running) {
                ahead.add(execution.task());
            }
            if (mayRunBeside(waiting.get(i), ahead)) {
                start(waiting.remove(i));
            } else {
                i++;
            }
        }
    }

    private boolean mayRunBeside(Task task, List<Task> others) {
        for (Task other : others) {
            if (!isParallel.test(task) || !isParallel.test(other) || task.conflictsWith(other)) {
                return false;
            }
        }
        return true;
    }

    private void start(Task task) throws IOException {
        if (task.job().action() instanceof BuiltInAction builtIn) {
            BuiltInRun run = new BuiltInRun(task, builtIn, context, guard.contents(), interruption);
            record(task, run.run(started++), "");
        } else {
            start(new CommandExecution(task, context, guard));
        }
    }

    private void start(CommandExecution execution) throws IOException {
        Optional<TaskEnd> endAtOnce = execution.start(started++);
        if (endAtOnce.isPresent()) {
            follow(execution, endAtOnce.get(), "");
        } else {
            running.add(execution);
        }
    }

    private void follow(CommandExecution execution, TaskEnd end, String unseenOutput) throws IOException {
        if (end.next() == JobPolicy.Next.RUN_AGAIN) {
            start(execution);
            return;
        }
        record(execution.task(), end, unseenOutput);
        execution.deleteCheckout();
    }

    private void record(Task task, TaskEnd end, String unseenOutput) throws IOException {
        JobResult result = end.result();
        results.add(result);
        OwnLines lines = OwnLines.of(task, result, guard.contents());
        guard.whenFilesAreBack(lines.paths(), () -> printer.ended(task, result, unseenOutput, lines));
        if (result.hasCause(JobResult.Cause.Kind.EXIT_CODE)) {
            guard.noteOutputShown();
        }
        isStopped |= end.next() == JobPolicy.Next.STOP;
        if (result.status() == JobResult.Status.FAILED && outcome != Outcome.FAILED) {
            outcome = result.hasCause(JobResult.Cause.Kind.CHANGED_FILES) ? Outcome.CHANGED_FILES : Outcome.FAILED;
        }
    }
}
