package dev.githook.run;

import dev.githook.base.git.RefUpdate;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Workspace;
import dev.githook.base.shell.Console;
import dev.githook.message.Linter;
import dev.githook.plan.MessageCheck;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.run.commits.CommitMessageCheck;
import dev.githook.run.commits.RangeCheck;
import dev.githook.run.staged.CommitChanges;
import dev.githook.run.staged.Index;
import dev.githook.run.staged.JournalRecovery;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One call of one hook: recovery, fresh plans, jobs, and the message check. */
record HookRun(GithookDirectory githookDir, Console console, Hook hook, List<String> arguments, String input) {
    boolean passes() throws IOException {
        if (!hasNamedFiles()) {
            return run();
        }
        try (Workspace workspace = Workspace.open(githookDir)) {
            return new HookRun(workspace.githookDir(), console, hook, arguments, input).run();
        }
    }

    private boolean run() throws IOException {
        boolean mayGoOn = recover();
        if (!mayGoOn) {
            return false;
        }
        Skips skips = Skips.ofHook(hook, githookDir.repository().git());
        CommitChanges commit = new CommitChanges(githookDir.repository());
        PlanLoader loader = new PlanLoader(githookDir, console, hook, stagedConfiguration(commit, skips));
        List<Plan> plans = loader.load();
        console.debug(hook.id() + " follows " + Printable.count(plans.size(), "plan") + ", on Java "
                + System.getProperty("java.home"));
        JobRun jobs = new JobRun(githookDir, console, skips, commit);
        if (hasNamedFiles()) {
            NamedPaths named = NamedPaths.of(githookDir.repository(), arguments);
            named.notes().forEach(console::info);
            return jobs.onNamedFiles(plans, named.paths());
        }
        if (loader.missedPreCommit()) {
            boolean isStagedFine = jobs.checkStaged(plans);
            if (!isStagedFine) {
                return false;
            }
        }
        for (Plan plan : plans) {
            if (plan.opensWizardIn(hook) && !skips.hasOnce("wizard")) {
                return runWizardAndJobs(plan, plans, jobs);
            }
        }
        // Jobs come first, as one may add to the message what the rules demand.
        boolean haveJobsPassed = jobs.ofHook(plans, hook, arguments, input);
        if (!haveJobsPassed || skips.hasOnce(MessageCheck.ID)) {
            return haveJobsPassed;
        }
        if (skips.hasForGood(MessageCheck.ID) && plans.stream().anyMatch(plan -> plan.checksMessagesIn(hook))) {
            console.info(MessageCheck.ID + " is skipped: " + Skips.REASON_FOR_GOOD);
            return true;
        }
        return messagesPass(plans);
    }

    private boolean runWizardAndJobs(Plan withWizard, List<Plan> plans, JobRun jobs) throws IOException {
        boolean isCancelled = !new WizardLaunch(githookDir, console).letsGitGoOn(withWizard, arguments);
        if (isCancelled) {
            return false;
        }
        return jobs.ofHook(plans, hook, arguments, input);
    }

    private boolean hasNamedFiles() {
        return hook == Hook.PRE_COMMIT && !arguments.isEmpty();
    }

    private Optional<StagedConfiguration> stagedConfiguration(CommitChanges commit, Skips skips) {
        boolean isCommit = (hook == Hook.PRE_COMMIT && !hasNamedFiles()) || hook == Hook.COMMIT_MSG;
        if (!isCommit || skips.hasOnce(hook.id())) {
            return Optional.empty();
        }
        return Optional.of(new StagedConfiguration(githookDir, console, commit));
    }

    /** Restores the files of a commit that was killed, if there was one. Returns whether this hook can go on. */
    private boolean recover() throws IOException {
        if (hook.isServerSide()) {
            return true;
        }
        JournalRecovery.Outcome outcome = JournalRecovery.run(githookDir, console);
        if (outcome == JournalRecovery.Outcome.NOT_NEEDED || (hook != Hook.PRE_COMMIT && hook != Hook.COMMIT_MSG)) {
            return true;
        }
        // "commit -a" has taken its content from the files as they were before the recovery.
        if (outcome == JournalRecovery.Outcome.KEPT_BOTH || new Index(githookDir.repository()).isTemporary()) {
            console.error("nothing was committed; look at your files, then commit again");
            return false;
        }
        return true;
    }

    private boolean messagesPass(List<Plan> plans) throws IOException {
        List<MessageCheck> done = new ArrayList<>();
        for (Plan plan : plans) {
            // Sibling projects with the same rules would say everything twice.
            if (plan.checksMessagesIn(hook) && !done.contains(plan.messages().orElseThrow())) {
                done.add(plan.messages().orElseThrow());
                if (!messagesPass(plan.messages().orElseThrow().linter(githookDir.store()))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean messagesPass(Linter linter) throws IOException {
        Repository repository = githookDir.repository();
        if (hook == Hook.COMMIT_MSG) {
            if (arguments.isEmpty()) {
                throw new UserError("commit-msg needs the path of a message file as its argument");
            }
            return new CommitMessageCheck(githookDir, console)
                    .admits(repository.top().resolve(arguments.get(0)), linter);
        }

        return RangeCheck.admitsPush(repository, newCommits(), linter, console);
    }

    /** For each ref of the push, the arguments for {@code git rev-list} that select its new commits. */
    private List<List<String>> newCommits() {
        if (hook == Hook.PRE_PUSH) {
            return RefUpdate.pushed(input).stream()
                    .filter(RefUpdate::bringsHistory)
                    .map(RefUpdate::unpublished)
                    .toList();
        }
        return RefUpdate.received(input).stream().map(RefUpdate::newHere).toList();
    }
}
