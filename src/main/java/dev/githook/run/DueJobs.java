package dev.githook.run;

import dev.githook.git.Repository;
import dev.githook.plan.Action;
import dev.githook.plan.Glob;
import dev.githook.plan.Hook;
import dev.githook.plan.Job;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.run.job.Task;
import dev.githook.shell.Console;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Decides which jobs run, and on which files. */
record DueJobs(State state, Console console, Skips skips) {
    /** A job, and the plan that it is in. */
    record Due(Job job, Plan plan) {}

    /** The hook's jobs, but for those that a switch, the branch or an operation in progress rules out. */
    List<Due> of(List<Plan> plans, Hook hook) throws IOException {
        List<Due> due = new ArrayList<>();
        for (Plan plan : plans) {
            for (Job job : plan.jobsOf(hook)) {
                String reason = reasonToSkip(job, plan);
                if (reason.isEmpty()) {
                    due.add(new Due(job, plan));
                } else {
                    console.debug(job.id() + " is skipped: " + reason);
                }
            }
        }
        return due;
    }

    /** The jobs with their files, but for those that want files and get none. */
    List<Task> tasks(List<Due> due, List<String> candidates) {
        List<Task> tasks = new ArrayList<>();
        for (Due one : due) {
            Task task =
                    Task.of(one.job(), one.plan().project(), state.repository().top(), candidates);
            if (task.job().takesFiles() && task.files().isEmpty()) {
                console.debug(task.id() + " is skipped: no file matches");
            } else {
                tasks.add(task);
            }
        }
        return tasks;
    }

    /** Whether Java can name the file. It cannot where the name is not UTF-8, and then says so. */
    boolean isReachable(String path) {
        if (path.indexOf('\ufffd') >= 0) {
            console.warn("jobs do not see " + Printable.line(path) + ", whose name is not UTF-8; rename it");
        }
        return path.indexOf('\ufffd') < 0;
    }

    private String reasonToSkip(Job job, Plan plan) throws IOException {
        Repository repository = state.repository();
        List<Job.Operation> during = job.condition().skipDuring();
        if (skips.has(job.id())) {
            return "GITHOOK_SKIP";
        }
        if (during.contains(Job.Operation.MERGE) && (repository.isMerging() || job.hook() == Hook.PRE_MERGE_COMMIT)) {
            return "a merge is in progress";
        }
        if (during.contains(Job.Operation.REBASE) && repository.isRebasing()) {
            return "a rebase is in progress";
        }
        List<String> branches = job.condition().branches();
        if (!branches.isEmpty() && !Glob.forBranches(branches).matches(repository.branch())) {
            return "not on one of its branches";
        }
        boolean isGone = job.action() instanceof Action.Script script
                && script.origin() == Action.Script.Origin.HOOKS_DIRECTORY
                && !Files.exists(script.locate(plan.project(), state));
        return isGone ? "this branch lacks its file" : "";
    }
}
