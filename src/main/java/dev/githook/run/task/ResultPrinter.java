package dev.githook.run.task;

import dev.githook.base.shell.Console;
import dev.githook.plan.job.JobField;
import dev.githook.text.Printable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One line for each job that has ended, and the output of those that take long. */
final class ResultPrinter {
    /** A job that runs for longer shows its output as it comes. */
    private static final long SHORT_JOB_MILLIS = 4_000;

    private static final long QUIET_MILLIS = 10_000;

    private final Console console;
    private final int idWidth;
    private final Set<JobProcess> announced = new HashSet<>();
    private long lastSign = System.nanoTime();

    ResultPrinter(Console console, List<Task> tasks) {
        int width = 0;
        for (Task task : tasks) {
            width = Math.max(width, task.id().length());
        }
        this.console = console;
        this.idWidth = width;
    }

    void running(List<JobProcess> jobs) {
        JobProcess oldest = jobs.get(0);
        if (oldest.task().job().get(JobField.INTERACTIVE) || oldest.millis() < 200) {
            return;
        }
        for (JobProcess job : jobs) {
            stream(job, job.millis() > SHORT_JOB_MILLIS ? job.output().takeLines() : "", jobs.size() > 1);
        }
        if (console.isTerminal()) {
            List<String> ids = jobs.stream().map(job -> job.task().id()).toList();
            console.live(
                    "githook: running " + Printable.clip(String.join(", ", ids), 45) + "  " + seconds(oldest.millis()));
        } else if (System.nanoTime() - lastSign > QUIET_MILLIS * 1_000_000) {
            jobs.forEach(job -> print("running", job.task(), job.millis(), ""));
        }
    }

    /**
     * What has not been shown of the output of a job that has ended. A job that was showing its output finishes doing
     * so.
     */
    String unseenOutput(JobProcess job) {
        if (announced.contains(job)) {
            stream(job, job.output().takeRest(), false);
        }
        return job.output().takeRest();
    }

    void passed(Task task, long millis, int changed, String output) {
        String note = changed == 0 ? "" : "  " + Printable.count(changed, "file") + " changed";
        if (task.caveat().isEmpty()) {
            print(console.palette().green(changed == 0 ? "ok     " : "fixed  "), task, millis, note);
        } else {
            print(console.palette().yellow("ran    "), task, millis, note + "  " + task.caveat());
        }
        if (console.isDebugging() && !output.isEmpty()) {
            console.print(output);
        }
    }

    void failed(Task task, long millis, String reason, String output, boolean isOnlyAWarning) {
        String status = isOnlyAWarning
                ? console.palette().yellow("warning")
                : console.palette().red("failed ");
        print(status, task, millis, "  " + reason + (task.caveat().isEmpty() ? "" : "  " + task.caveat()));
        if (!output.isEmpty()) {
            console.print(output);
        }
        String hint = task.job().get(JobField.HINT);
        if (!hint.isEmpty()) {
            console.print("hint: " + Printable.block(hint));
        }
    }

    /** The first of some paths, one on each line. */
    static String list(List<String> paths) {
        return paths.stream().limit(20).map(path -> "  " + Printable.line(path)).collect(Collectors.joining("\n"));
    }

    private void stream(JobProcess job, String text, boolean isOneOfSeveral) {
        if (text.isEmpty()) {
            return;
        }
        if (announced.add(job)) {
            print("running", job.task(), job.millis(), "");
        }
        String prefix = isOneOfSeveral ? job.task().id() + " | " : "";
        console.print(prefix + text.replace("\n", "\n" + prefix));
        lastSign = System.nanoTime();
    }

    private void print(String status, Task task, long millis, String note) {
        String files = task.job().selectsFiles()
                ? "  " + Printable.count(task.files().size() + task.others().size(), "file")
                : "";
        console.info(status + " " + task.id() + " ".repeat(idWidth - task.id().length()) + files + "  "
                + seconds(millis) + note);
        lastSign = System.nanoTime();
    }

    private static String seconds(long millis) {
        long tenths = (millis + 50) / 100;
        return tenths / 10 + "." + tenths % 10 + "s";
    }
}
