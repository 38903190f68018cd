package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.run.task.Task;
import dev.githook.text.Glob;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides which jobs run, and on which files. */
record DueJobs(GithookDirectory githookDir, Console console, Skips skips) {
    /** A job, and the plan that it is in. */
    record Due(Job job, Plan plan) {}

    /**
     * The hook's jobs, without those that a switch, the branch or an operation in progress rules out.
     *
     * @param isPush whether a push is under way, whose own branches count instead of the one that is checked out
     */
    List<Due> of(List<Plan> plans, Hook hook, boolean isPush) throws IOException {
        List<Due> due = new ArrayList<>();
        for (Plan plan : plans) {
            for (Job job : plan.jobsOf(hook)) {
                String reason = reasonToSkip(job, isPush);
                if (reason.isEmpty()) {
                    due.add(new Due(job, plan));
                } else {
                    console.debug(job.id() + " is skipped: " + reason);
                }
            }
        }
        return due;
    }

    /** The jobs with their files. {@code others} are the changed paths that are not regular files now. */
    List<Task> tasks(List<Due> due, List<String> files, List<String> others) {
        List<Task> tasks = new ArrayList<>();
        for (Due one : due) {
            Task task = Task.of(
                    one.job(), one.plan().project(), githookDir.repository().top(), files, others);
            if (mustRun(task)) {
                tasks.add(task);
            }
        }
        return tasks;
    }

    /** Whether the task has work and can do it. Where it has work and cannot, this says so. */
    boolean mustRun(Task task) {
        if (task.hasNothingToDo()) {
            console.debug(task.id() + " is skipped: no file matches");
            return false;
        }
        Optional<String> reason = task.hasOnlyInactiveModules()
                ? Optional.of("its files are in modules that only an inactive profile builds")
                : task.job().action().reasonToSkip(task.project(), githookDir);
        if (reason.isPresent()) {
            console.warn(task.id() + " is skipped: " + reason.get());
        }
        return reason.isEmpty();
    }

    /** Whether Java can name the file. It cannot where the name is not UTF-8, and then says so. */
    boolean isReachable(String path) {
        if (path.indexOf('\ufffd') >= 0) {
            console.warn("jobs do not see " + Printable.line(path) + ", whose name is not UTF-8; rename it");
        }
        return path.indexOf('\ufffd') < 0;
    }

    private String reasonToSkip(Job job, boolean isPush) throws IOException {
        Repository repository = githookDir.repository();
        List<Job.Skip> during = job.get(JobField.SKIP);
        if (skips.has(job.id())) {
            return "GITHOOK_SKIP";
        }
        if (during.contains(Job.Skip.MERGE) && (repository.isMerging() || job.hook() == Hook.PRE_MERGE_COMMIT)) {
            return "a merge is in progress";
        }
        if (during.contains(Job.Skip.REBASE) && repository.isRebasing()) {
            return "a rebase is in progress";
        }
        List<String> branches = job.get(JobField.BRANCHES);
        return isPush || branches.isEmpty() || Glob.forBranches(branches).matches(repository.branch())
                ? ""
                : "not on one of its branches";
    }
}
