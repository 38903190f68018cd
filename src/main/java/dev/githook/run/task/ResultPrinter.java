package dev.githook.run.task;

import dev.githook.base.shell.Console;
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.Findings;
import dev.githook.plan.job.JobField;
import dev.githook.run.task.JobResult.Cause;
import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows results on the console: one line for each task that has ended, and the output of those that take long. */
public final class ResultPrinter {
    /** A job that runs for longer shows its output as it comes. */
    private static final long SHORT_JOB_MILLIS = 4_000;

    private static final long QUIET_MILLIS = 10_000;

    /** Further findings of a task are only counted. */
    private static final int MOST_FINDINGS = 200;

    private static final int MOST_CHANGED_FILES = 20;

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
            if (job.millis() > SHORT_JOB_MILLIS && !job.task().job().action().speaksThroughFindings()) {
                String prefix = jobs.size() > 1 ? job.task().id() + " | " : "";
                stream(job, job.output().takeLines(), prefix);
            }
        }
        if (console.isTerminal()) {
            List<String> ids = jobs.stream().map(job -> job.task().id()).toList();
            console.live(
                    "githook: running " + Printable.clip(String.join(", ", ids), 45) + "  " + seconds(oldest.millis()));
        } else if (System.nanoTime() - lastSign > QUIET_MILLIS * 1_000_000) {
            jobs.forEach(job -> printRunning(job));
        }
    }

    /** A skip is shown only if the job has work, and the user may not expect the skip. */
    public static void skipped(JobResult result, Console console) {
        String text = result.job().id() + " is skipped: "
                + result.cause().orElseThrow().summary();
        if (result.hasCause(Cause.Kind.UNAVAILABLE)) {
            console.warn(text);
        } else if (result.hasCause(Cause.Kind.SWITCHED_OFF)) {
            console.info(text);
        } else {
            console.debug(text);
        }
    }

    /** Shows the result of a task that has run on a muted console. */
    public static void show(Task task, JobResult result, Console console) {
        new ResultPrinter(console, List.of(task)).ended(task, result, result.output(), OwnLines.UNCHANGED);
    }

    /** Shows the rest of a process's output if the start of it was shown. Returns whether it was. */
    boolean finishStreaming(JobProcess job) {
        if (!announced.contains(job)) {
            return false;
        }
        stream(job, job.output().takeRest(), "");
        return true;
    }

    /** {@code unseenOutput} is the result's output, unless that was shown while the job ran. */
    void ended(Task task, JobResult result, String unseenOutput, OwnLines lines) {
        if (task.job().action().speaksThroughFindings()) {
            for (Finding warning : first(result.findings().kept(Finding.Severity.WARNING), MOST_FINDINGS)) {
                console.warn(task.id() + ": " + lines.textOf(warning));
            }
        }
        switch (result.status()) {
            case PASSED, FIXED -> passed(task, result, unseenOutput);
            case WARNED -> failed(console.palette().yellow("warning"), task, result, unseenOutput, lines);
            case FAILED -> failed(console.palette().red("failed "), task, result, unseenOutput, lines);
            case SKIPPED -> skipped(result, console);
            case NOT_RUN -> {}
        }
    }

    private void passed(Task task, JobResult result, String output) {
        String status = console.palette().green("ok     ");
        String note = "";
        if (result.status() == JobResult.Status.FIXED) {
            status = console.palette().green("fixed  ");
            note = "  " + Printable.count(result.changedFiles().size(), "file") + " changed";
        }
        if (task.caveat().isPresent()) {
            status = console.palette().yellow("ran    ");
        }
        print(status, task, result.files(), result.duration().toMillis(), note + caveatOf(task));
        if (console.isDebugging() && !output.isEmpty()) {
            console.print(output);
        }
    }

    private void failed(String status, Task task, JobResult result, String output, OwnLines lines) {
        Cause cause = result.cause().orElseThrow();
        print(status, task, result.files(), result.duration().toMillis(), "  " + cause.summary() + caveatOf(task));
        String details = switch (cause.kind()) {
            case FINDINGS -> errors(result.findings(), lines);
            case CHANGED_FILES -> list(result.changedFiles());
            default ->
                cause.detail().map(detail -> (output + "\n" + detail).strip()).orElse(output);
        };
        if (!details.isEmpty()) {
            console.print(details);
        }
        String hint = task.job().get(JobField.HINT);
        if (!hint.isEmpty()) {
            console.print("hint: " + Printable.block(hint));
        }
    }

    private static String caveatOf(Task task) {
        return task.caveat().map(caveat -> "  " + caveat).orElse("");
    }

    private static String errors(Findings findings, OwnLines ownLines) {
        List<String> lines = new ArrayList<>();
        for (Finding error : first(findings.kept(Finding.Severity.ERROR), MOST_FINDINGS)) {
            lines.add(ownLines.textOf(error));
        }
        int more = findings.count(Finding.Severity.ERROR) - lines.size();
        if (more > 0) {
            lines.add("and " + more + " more");
        }
        return String.join("\n", lines);
    }

    private static String list(List<String> paths) {
        return first(paths, MOST_CHANGED_FILES).stream()
                .map(path -> "  " + Printable.line(path))
                .collect(Collectors.joining("\n"));
    }

    private static <T> List<T> first(List<T> all, int most) {
        return all.subList(0, Math.min(most, all.size()));
    }

    private void stream(JobProcess job, String text, String prefix) {
        if (text.isEmpty()) {
            return;
        }
        if (announced.add(job)) {
            printRunning(job);
        }

        console.print(prefix + text.replace("\n", "\n" + prefix));
        lastSign = System.nanoTime();
    }

    private void printRunning(JobProcess job) {
        print("running", job.task(), job.task().files(), job.millis(), "");
    }

    private void print(String status, Task task, List<String> paths, long millis, String note) {
        String files = "";
        if (task.job().selectsFiles()) {
            files = "  " + Printable.count(paths.size() + task.others().size(), "file");
        }
        console.info(status + " " + task.id() + " ".repeat(idWidth - task.id().length()) + files + "  "
                + seconds(millis) + note);
        lastSign = System.nanoTime();
    }

    private static String seconds(long millis) {
        long tenths = (millis + 50) / 100;
        return tenths / 10 + "." + tenths % 10 + "s";
    }
}
