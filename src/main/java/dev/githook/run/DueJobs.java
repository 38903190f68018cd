package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Console;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.run.task.JobResult.Cause;
import dev.githook.run.task.ResultPrinter;
import dev.githook.run.task.RunResults;
import dev.githook.run.task.Task;
import dev.githook.text.Glob;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides which jobs run, and on which files. Each job that does not run gets its result here. */
record DueJobs(GithookDirectory githookDir, Console console, Skips skips, RunResults results) {
    /** A job, and the plan that it is in. */
    record Due(Job job, Plan plan) {}

    /** Which branch a job's {@code <branches>} is compared with. */
    enum Branch {
        CHECKED_OUT,
        /** Those that a push goes to. {@link PushTasks} knows them, and compares them. */
        PUSHED
    }

    /** The hook's jobs, without those that a switch, the branch or an operation in progress rules out. */
    List<Due> of(List<Plan> plans, Hook hook, Branch branch) throws IOException {
        List<Due> due = new ArrayList<>();
        for (Plan plan : plans) {
            for (Job job : plan.jobsOf(hook)) {
                results.expect(job, plan.project());
                Optional<String> reason = reasonToSkip(job, branch);
                if (reason.isPresent()) {
                    skip(job, plan.project(), Cause.of(Cause.Kind.RULED_OUT, reason.get()));
                } else {
                    due.add(new Due(job, plan));
                }
            }
        }
        return due;
    }

    void skip(Job job, Project project, Cause cause) {
        ResultPrinter.skipped(results.skip(job, project, cause), console);
    }

    /** The jobs with their files. {@code others} are the changed paths that are not regular files now. */
    List<Task> tasks(List<Due> due, List<String> files, List<String> others) {
        List<Task> tasks = new ArrayList<>();
        for (Due one : due) {
            tasks.add(Task.of(
                    one.job(), one.plan().project(), githookDir.repository().top(), files, others));
        }
        return runnable(tasks);
    }

    /** The tasks that have work and can do it. The others are skipped. */
    List<Task> runnable(List<Task> tasks) {
        List<Task> runnable = new ArrayList<>();
        for (Task task : tasks) {
            Optional<Cause> cause = causeToSkip(task);
            if (cause.isPresent()) {
                skip(task.job(), task.project(), cause.get());
            } else {
                runnable.add(task);
            }
        }
        return runnable;
    }

    private Optional<Cause> causeToSkip(Task task) {
        if (task.hasNothingToDo()) {
            return Optional.of(Cause.of(Cause.Kind.NO_FILES, "no file matches"));
        }
        if (skips.hasForGood(task.id())) {
            return Optional.of(Cause.of(Cause.Kind.SWITCHED_OFF, Skips.REASON_FOR_GOOD));
        }
        if (task.hasOnlyInactiveModules()) {
            return Optional.of(
                    Cause.of(Cause.Kind.UNAVAILABLE, "its files are in modules that only an inactive profile builds"));
        }
        return task.job()
                .action()
                .reasonToSkip(task.project(), githookDir)
                .map(reason -> Cause.of(Cause.Kind.UNAVAILABLE, reason));
    }

    /** Whether Java can name the file. It cannot where the name is not UTF-8, and then says so. */
    boolean isReachable(String path) {
        if (path.indexOf('\ufffd') >= 0) {
            console.warn("jobs do not see " + Printable.line(path) + ", whose name is not UTF-8; rename it");
        }
        return path.indexOf('\ufffd') < 0;
    }

    private Optional<String> reasonToSkip(Job job, Branch branch) throws IOException {
        Repository repository = githookDir.repository();
        List<Job.Skip> during = job.get(JobField.SKIP);
        if (skips.hasOnce(job.id())) {
            return Optional.of("GITHOOK_SKIP");
        }
        if (during.contains(Job.Skip.MERGE) && (repository.isMerging() || job.hook() == Hook.PRE_MERGE_COMMIT)) {
            return Optional.of("a merge is in progress");
        }
        if (during.contains(Job.Skip.REBASE) && repository.isRebasing()) {
            return Optional.of("a rebase is in progress");
        }
        List<String> branches = job.get(JobField.BRANCHES);
        boolean looksAtBranch = branch == Branch.CHECKED_OUT && !branches.isEmpty();
        if (looksAtBranch && !Glob.forBranches(branches).matches(repository.branch())) {
            return Optional.of("not on one of its branches");
        }
        return Optional.empty();
    }
}
