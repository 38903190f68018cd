package dev.githook.run;

import dev.githook.base.files.Disk;
import dev.githook.base.git.GitConfig;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.builtin.BuiltIn;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.Action;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.HookInput;
import dev.githook.plan.job.Job;
import dev.githook.run.resident.Resident;
import dev.githook.run.staged.Index;
import dev.githook.run.task.JobFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Decides whether a hook may run in the resident JVM, and starts one where that would help. */
record WarmHook(GithookDirectory githookDir, HookCall call) {
    private static final int SLOW_MILLIS = 400;

    /** The idle minutes of the resident JVM; 0 if there is to be none. */
    int minutes(List<Plan> plans) {
        int inPom = 0;
        for (Plan plan : plans) {
            inPom = Math.max(inPom, plan.project().keepWarm());
        }
        // A job has warned of a wrong value already.
        return KeepWarm.minutes(settings(), inPom, new Console(OutputStream.nullOutputStream(), false, Map.of()));
    }

    List<Plan> plans() throws IOException {
        List<Plan> plans = new ArrayList<>();
        for (Path file : githookDir.planFiles()) {
            plans.add(PlanFile.readFor(call.hook(), file));
        }
        return plans;
    }

    /** Whether it needs no terminal, no recovery, no refresh, no code of the team's, and no program but git and a worker. */
    boolean fits(List<Plan> plans) throws IOException {
        Hook hook = call.hook();
        if (Files.exists(githookDir.journal()) || hook.input() == HookInput.PROTOCOL) {
            return false;
        }
        Skips skips = Skips.ofHook(hook, githookDir.repository().git());
        // A path such as /dev/fd/63 means another file in each process.
        if (call.arguments().stream().anyMatch(path -> path.startsWith("/dev/") || path.startsWith("/proc/"))) {
            return false;
        }
        List<Plan> withCommands = new ArrayList<>();
        for (Plan plan : plans) {
            if (needsOwnJvm(plan)) {
                return false;
            }
            if (!commandJobs(plan, skips).isEmpty()) {
                withCommands.add(plan);
            }
        }
        if (withCommands.isEmpty()) {
            return true;
        }
        // Only before a commit is it cheap to see that a command has no files, and so will not run.
        return hook == Hook.PRE_COMMIT && !hasCommandToRun(withCommands, skips);
    }

    private boolean needsOwnJvm(Plan plan) throws IOException {
        Hook hook = call.hook();
        boolean hasTeamRules = plan.checksMessagesIn(hook)
                && !plan.messages().orElseThrow().ruleJars().isEmpty();
        return plan.opensWizardIn(hook)
                || hasTeamRules
                || Drift.of(plan.project(), githookDir) != Drift.NONE
                || !LostFiles.of(plan, hook, githookDir).isEmpty();
    }

    /** The jobs that may start a program. That includes a built-in job that may need Maven. */
    private List<Job> commandJobs(Plan plan, Skips skips) {
        List<Job> jobs = new ArrayList<>();
        for (Job job : plan.jobsOf(call.hook())) {
            Action action = job.action();
            boolean staysInJava = !action.takesLinks()
                    && !action.mayStartProgramFor(
                            List.of(), githookDir.repository().top());
            if (!staysInJava && !skips.hasOnce(job.id()) && !skips.hasForGood(job.id())) {
                jobs.add(job);
            }
        }
        return jobs;
    }

    private boolean hasCommandToRun(List<Plan> plans, Skips skips) throws IOException {
        List<String> paths = paths();
        for (Plan plan : plans) {
            for (Job job : commandJobs(plan, skips)) {
                boolean runs;
                if (job.selectsFiles()) {
                    List<String> own = new JobFiles(job, plan.project()).among(paths);
                    runs = !own.isEmpty()
                            && job.action()
                                    .mayStartProgramFor(
                                            own, githookDir.repository().top());
                } else {
                    runs = call.arguments().isEmpty(); // A run on named files leaves such a job out.
                }
                if (runs) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Starts the resident JVM if it is wanted and missing. If {@code keepWarm} is not set, the first slow commit prints a tip about it. */
    void afterColdRun(boolean passed, long millis, Console console) throws IOException {
        List<Plan> plans = plans();
        if (minutes(plans) > 0) {
            Resident.start(githookDir, "dev.githook.run.ResidentMain", minutes(plans));
            return;
        }
        Path told = githookDir.shared().resolve("told-of-keep-warm");
        if (passed
                && millis > SLOW_MILLIS
                && call.hook() == Hook.PRE_COMMIT
                && call.arguments().isEmpty()
                && settings().find(KeepWarm.GIT_KEY).isEmpty()
                && !Files.exists(told)
                && hasPluginJob(plans)
                && KeepWarm.obstacle(githookDir).isEmpty()
                && fits(plans)) {
            Disk.write(told, "");
            console.info("to make such commits several times faster, keep the formatter loaded: git config "
                    + KeepWarm.GIT_KEY + " 30");
        }
    }

    private static boolean hasPluginJob(List<Plan> plans) {
        return plans.stream()
                .flatMap(plan -> plan.jobsOf(Hook.PRE_COMMIT).stream())
                .anyMatch(job -> job.action() instanceof BuiltInAction action
                        && action.builtIn().input() == BuiltIn.Input.PLUGIN);
    }

    private List<String> paths() throws IOException {
        if (call.arguments().isEmpty()) {
            return TreeEntry.paths(new Index(githookDir.repository()).changes());
        }
        return NamedPaths.of(githookDir.repository(), call.arguments()).paths();
    }

    private GitConfig settings() {
        return GitConfig.ofHook(githookDir.repository().git());
    }
}
