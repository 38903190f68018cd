package dev.githook.run;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.files.Lock;
import dev.githook.git.Repository;
import dev.githook.plan.Hook;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.run.DueJobs.Due;
import dev.githook.run.job.Guard;
import dev.githook.run.job.Interruption;
import dev.githook.run.job.Scheduler;
import dev.githook.run.job.Scheduler.Outcome;
import dev.githook.run.job.Task;
import dev.githook.run.job.Workshop;
import dev.githook.run.staged.Index;
import dev.githook.run.staged.Recovery;
import dev.githook.run.staged.StagedRun;
import dev.githook.shell.Console;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs a hook's jobs on the right files, under the right guard. */
final class JobRun {
    private final State state;
    private final Console console;
    private final DueJobs dueJobs;
    private boolean ranAny;

    JobRun(State state, Console console, Skips skips) {
        this.state = state;
        this.console = console;
        this.dueJobs = new DueJobs(state, console, skips);
    }

    boolean ofHook(List<Plan> plans, Hook hook, List<String> arguments, String input) throws IOException {
        List<Due> due = dueJobs.of(plans, hook);
        if (due.isEmpty()) {
            return true;
        }
        if (hook == Hook.PRE_COMMIT) {
            return onStaged(due, true);
        }
        boolean needsFiles = due.stream().anyMatch(one -> one.job().takesFiles());
        List<String> files = needsFiles ? ChangedFiles.of(hook, arguments, input, state.repository()) : List.of();
        return onFiles(due, files, new WorkTreeGuard(state.repository().top(), true), arguments, input);
    }

    /** Runs the pre-commit jobs at a point where git would no longer take their fixes. */
    boolean checkStaged(List<Plan> plans) throws IOException {
        return onStaged(dueJobs.of(plans, Hook.PRE_COMMIT), false);
    }

    /** Runs jobs on request. {@code files} is {@code staged}, {@code all} or a revision. */
    boolean byHand(Plan plan, Hook hook, String files) throws IOException {
        List<Due> due = dueJobs.of(List.of(plan), hook);
        Repository repository = state.repository();
        if (files.equals("staged")) {
            return onStaged(due, true);
        }
        List<String> paths = files.equals("all") ? ChangedFiles.all(repository) : ChangedFiles.since(repository, files);
        return onFiles(due, paths, new WorkTreeGuard(repository.top(), false), List.of(), "");
    }

    /** Whether any job has run. */
    boolean ranAny() {
        return ranAny;
    }

    private boolean onFiles(List<Due> due, List<String> paths, Guard guard, List<String> arguments, String input)
            throws IOException {
        List<String> files = paths.stream()
                .filter(path -> dueJobs.isReachable(path)
                        && Files.isRegularFile(state.repository().top().resolve(path), NOFOLLOW_LINKS))
                .toList();
        List<Task> tasks = dueJobs.tasks(due, files);
        try (Interruption interruption = Interruption.watch();
                Workshop workshop = Workshop.open(state, console, arguments, input)) {
            return schedule(due, tasks, workshop, guard, interruption) == Outcome.PASSED;
        }
    }

    private boolean onStaged(List<Due> due, boolean stagesFixes) throws IOException {
        Index index = new Index(state.repository());
        List<Index.Entry> staged = index.files();
        staged.removeIf(entry -> !dueJobs.isReachable(entry.path()));
        index.keepPresentable(staged);
        List<String> paths = new ArrayList<>();
        for (Index.Entry entry : staged) {
            paths.add(entry.path());
        }
        List<Task> tasks = dueJobs.tasks(due, paths);
        if (tasks.isEmpty()) {
            return true;
        }

        Optional<Boolean> passed = Lock.attempt(Recovery.lock(state), () -> {
            try (Interruption interruption = Interruption.watch();
                    Workshop workshop = Workshop.open(state, console, List.of(), "")) {
                StagedGuard guard = new StagedGuard(new StagedRun(state, workshop.mark(), console), stagesFixes);
                return guard.around(tasks, staged, () -> schedule(due, tasks, workshop, guard, interruption));
            }
        });
        if (passed.isEmpty()) {
            throw new UserError(
                    "another commit is running its jobs in this work tree; wait for it to end, then try again");
        }
        return passed.get();
    }

    private Outcome schedule(List<Due> due, List<Task> tasks, Workshop workshop, Guard guard, Interruption interruption)
            throws IOException {
        ranAny |= !tasks.isEmpty();
        Set<String> parallelProjects = new HashSet<>();
        for (Due one : due) {
            if (one.plan().parallel().contains(one.job().hook())) {
                parallelProjects.add(one.plan().project().pom());
            }
        }
        return new Scheduler(
                        tasks, task -> parallelProjects.contains(task.project().pom()), workshop, guard, interruption)
                .run();
    }
}
