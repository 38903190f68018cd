package dev.githook.run.job;

import dev.githook.shell.Console;
import dev.githook.text.Printable;
import java.util.List;

/** One line for each job that has ended, and a sign of life from those that have not. */
final class Progress {
    private static final long QUIET_MILLIS = 10_000;

    private final Console console;
    private final int idWidth;
    private long lastSign = System.nanoTime();

    Progress(Console console, List<Task> tasks) {
        int width = 0;
        for (Task task : tasks) {
            width = Math.max(width, task.id().length());
        }
        this.console = console;
        this.idWidth = width;
    }

    void running(List<JobProcess> jobs) {
        JobProcess oldest = jobs.get(0);
        if (oldest.task().job().interactive() || oldest.millis() < 200) {
            return;
        }
        if (console.isTerminal()) {
            List<String> ids = jobs.stream().map(job -> job.task().id()).toList();
            console.live(
                    "githook: running " + Printable.clip(String.join(", ", ids), 45) + "  " + seconds(oldest.millis()));
        } else if (System.nanoTime() - lastSign > QUIET_MILLIS * 1_000_000) {
            jobs.forEach(job -> print("running", job.task(), job.millis(), ""));
        }
    }

    void passed(Task task, long millis, int changed, String output) {
        String note = changed == 0 ? "" : "  " + Printable.count(changed, "file") + " changed";
        print(console.palette().green(changed == 0 ? "ok     " : "fixed  "), task, millis, note);
        if (console.isDebugging() && !output.isEmpty()) {
            console.print(output);
        }
    }

    void failed(Task task, long millis, String reason, String output) {
        print(console.palette().red("failed "), task, millis, "  " + reason);
        if (!output.isEmpty()) {
            console.print(output);
        }
        if (!task.job().hint().isEmpty()) {
            console.print("hint: " + Printable.block(task.job().hint()));
        }
    }

    private void print(String status, Task task, long millis, String note) {
        String files =
                task.job().takesFiles() ? "  " + Printable.count(task.files().size(), "file") : "";
        console.info(status + " " + task.id() + " ".repeat(idWidth - task.id().length()) + files + "  "
                + seconds(millis) + note);
        lastSign = System.nanoTime();
    }

    private static String seconds(long millis) {
        long tenths = (millis + 50) / 100;
        return tenths / 10 + "." + tenths % 10 + "s";
    }
}
