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
    private final Progress progress;
    private final List<Task> waiting;
    private final List<Attempt> running = new ArrayList<>();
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
        this.progress = new Progress(context.console(), tasks);
        this.waiting = new ArrayList<>(tasks);
    }

    public Outcome run() throws IOException {
        try {
            for (startWhatMay(); !running.isEmpty(); startWhatMay()) {
                for (Attempt attempt : List.copyOf(running)) {
                    JobProcess job = attempt.process();
                    if (job.hasEnded(POLL_MILLIS / running.size()) || job.isOverdue() || interruption.hasHappened()) {
                        Attempt.Result result = attempt.conclude(interruption, context);
                        running.remove(attempt);
                        record(attempt, result);
                    }
                }
                if (!running.isEmpty()) {
                    progress.running(running.stream().map(Attempt::process).toList());
                }
            }
            return interruption.hasHappened() ? Outcome.FAILED : outcome;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Outcome.FAILED;
        } finally {
            for (Attempt attempt : running) {
                attempt.close(true);
            }
        }
    }

    private void startWhatMay() throws IOException {
        for (int i = 0; i < waiting.size() && !isStopped && !interruption.hasHappened(); ) {
            List<Task> ahead = new ArrayList<>(waiting.subList(0, i));
            for (Attempt attempt : running) {
                ahead.add(attempt.task());
            }
            if (mayRunBeside(waiting.get(i), ahead)) {
                start(new Attempt(waiting.remove(i), guard, progress));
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

    private void start(Attempt attempt) throws IOException {
        Optional<Attempt.Result> result = attempt.start(started++, context, interruption);
        if (result.isPresent()) {
            record(attempt, result.get());
        } else {
            running.add(attempt);
        }
    }

    private void record(Attempt attempt, Attempt.Result result) throws IOException {
        if (result == Attempt.Result.RUN_AGAIN) {
            start(attempt);
            return;
        }
        attempt.close(false);
        if (result != Attempt.Result.PASSED) {
            outcome = result == Attempt.Result.CHANGED_FILES && outcome != Outcome.FAILED
                    ? Outcome.CHANGED_FILES
                    : Outcome.FAILED;
            isStopped |= result == Attempt.Result.ABORTED
                    || attempt.task().job().get(JobField.ON_FAILURE) != Job.OnFailure.CONTINUE;
        }
    }
}
