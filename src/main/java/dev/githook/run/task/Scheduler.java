package dev.githook.run.task;

import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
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
            Interruption interruption) {
        this.context = context;
        this.guard = guard;
        this.interruption = interruption;
        this.isParallel = isParallel;
        this.printer = new ResultPrinter(context.console(), tasks);
        this.waiting = new ArrayList<>(tasks);
    }

    public Outcome run() throws IOException {
        try {
            for (startWhatMay(); !running.isEmpty(); startWhatMay()) {
                for (CommandExecution execution : List.copyOf(running)) {
                    JobProcess job = execution.process();
                    if (job.hasEnded(POLL_MILLIS / running.size()) || job.isOverdue() || interruption.hasHappened()) {
                        CommandExecution.Result result = execution.conclude(interruption, context);
                        running.remove(execution);
                        record(execution, result);
                    }
                }
                if (!running.isEmpty()) {
                    printer.running(
                            running.stream().map(CommandExecution::process).toList());
                }
            }
            return interruption.hasHappened() ? Outcome.FAILED : outcome;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Outcome.FAILED;
        } finally {
            for (CommandExecution execution : running) {
                execution.close(true);
            }
        }
    }

    private void startWhatMay() throws IOException {
        for (int i = 0; i < waiting.size() && !isStopped && !interruption.hasHappened(); ) {
            List<Task> ahead = new ArrayList<>(waiting.subList(0, i));
            for (CommandExecution execution : running) {
                ahead.add(execution.task());
            }
            if (mayRunBeside(waiting.get(i), ahead)) {
                start(new CommandExecution(waiting.remove(i), guard, printer));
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

    private void start(CommandExecution execution) throws IOException {
        Optional<CommandExecution.Result> result = execution.start(started++, context, interruption);
        if (result.isPresent()) {
            record(execution, result.get());
        } else {
            running.add(execution);
        }
    }

    private void record(CommandExecution execution, CommandExecution.Result result) throws IOException {
        if (result == CommandExecution.Result.RUN_AGAIN) {
            start(execution);
            return;
        }
        execution.close(false);
        if (result != CommandExecution.Result.PASSED) {
            outcome = result == CommandExecution.Result.CHANGED_FILES && outcome != Outcome.FAILED
                    ? Outcome.CHANGED_FILES
                    : Outcome.FAILED;
            isStopped |= result == CommandExecution.Result.ABORTED
                    || execution.task().job().get(JobField.ON_FAILURE) != Job.OnFailure.CONTINUE;
        }
    }
}
