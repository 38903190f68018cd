package dev.githook.run.job;

import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Runs tasks in order, side by side where that is allowed and they share no file, and starts none after a failure. */
public final class Scheduler {
    private static final int POLL_MILLIS = 100;

    /** How a run ended; a later constant outweighs an earlier one. */
    public enum Outcome {
        PASSED,
        /** A job changed files that it was not meant to. */
        CHANGED_FILES,
        FAILED
    }

    private final Workshop workshop;
    private final Guard guard;
    private final Interruption interruption;
    private final Predicate<Task> isParallel;
    private final Progress progress;
    private final List<Task> waiting;
    private final List<JobProcess> running = new ArrayList<>();
    private Outcome outcome = Outcome.PASSED;
    private int started;

    public Scheduler(
            List<Task> tasks, Predicate<Task> isParallel, Workshop workshop, Guard guard, Interruption interruption) {
        this.workshop = workshop;
        this.guard = guard;
        this.interruption = interruption;
        this.isParallel = isParallel;
        this.progress = new Progress(workshop.console(), tasks);
        this.waiting = new ArrayList<>(tasks);
    }

    public Outcome run() throws IOException {
        try {
            for (startWhatMay(); !running.isEmpty(); startWhatMay()) {
                for (JobProcess job : List.copyOf(running)) {
                    if (job.hasEnded(POLL_MILLIS / running.size()) || job.isOverdue() || interruption.hasHappened()) {
                        running.remove(job);
                        conclude(job);
                    }
                }
                if (!running.isEmpty()) {
                    progress.running(running);
                }
            }
            return interruption.hasHappened() ? Outcome.FAILED : outcome;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Outcome.FAILED;
        } finally {
            for (JobProcess job : running) {
                job.kill();
            }
        }
    }

    private void startWhatMay() throws IOException {
        List<Task> ahead = new ArrayList<>();
        for (JobProcess job : running) {
            ahead.add(job.task());
        }
        Iterator<Task> queue = waiting.iterator();
        while (queue.hasNext() && outcome == Outcome.PASSED && !interruption.hasHappened()) {
            Task task = queue.next();
            if (mayRunBeside(task, ahead)) {
                queue.remove();
                start(task);
            }
            ahead.add(task);
        }
    }

    private boolean mayRunBeside(Task task, List<Task> others) {
        for (Task other : others) {
            boolean bothMay = isParallel.test(task)
                    && isParallel.test(other)
                    && !task.job().interactive()
                    && !other.job().interactive();
            if (!bothMay || task.sharesAFileWith(other)) {
                return false;
            }
        }
        return true;
    }

    private void start(Task task) throws IOException {
        try {
            guard.before(task);
            running.add(new JobProcess(task, started++, workshop));
        } catch (UserError e) {
            progress.failed(task, 0, "did not start", String.valueOf(e.getMessage()));
            outcome = Outcome.FAILED;
        }
    }

    private void conclude(JobProcess job) throws IOException, InterruptedException {
        Task task = job.task();
        long millis = job.millis();
        int code = job.close();
        try {
            List<String> changed = guard.after(task);
            if (code != 0) {
                String reason = interruption.hasHappened()
                        ? "interrupted"
                        : code > 0
                                ? "exit code " + code
                                : "stopped at its timeout of " + task.job().timeout() + "s";
                progress.failed(task, millis, reason, job.output());
                outcome = Outcome.FAILED;
            } else if (changed.isEmpty() || guard.accept(task, changed)) {
                progress.passed(task, millis, changed.size(), job.output());
            } else {
                String names = changed.stream()
                        .limit(20)
                        .map(path -> "  " + Printable.line(path))
                        .collect(Collectors.joining("\n"));
                progress.failed(
                        task,
                        millis,
                        "changed " + Printable.count(changed.size(), "file") + "; review and stage the changes",
                        names);
                outcome = outcome == Outcome.PASSED ? Outcome.CHANGED_FILES : outcome;
            }
        } catch (UserError e) {
            progress.failed(task, millis, "stopped", (job.output() + "\n" + e.getMessage()).strip());
            outcome = Outcome.FAILED;
        }
    }
}
