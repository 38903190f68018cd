package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Console;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.Hook;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the work tree's plans for a hook, after bringing them up to date with their POMs where the hook may. */
final class PlanLoader {
    private final GithookDirectory githookDir;
    private final Console console;
    private final Hook hook;

    /** Nothing if the hook's call is not about a commit. */
    private final Optional<StagedConfiguration> staged;

    /** The POMs whose staged content a failed refresh has seen just now. Maven need not look at them again. */
    private final Set<String> triedPoms = new HashSet<>();

    private boolean missedPreCommit;

    PlanLoader(GithookDirectory githookDir, Console console, Hook hook, Optional<StagedConfiguration> staged) {
        this.githookDir = githookDir;
        this.console = console;
        this.hook = hook;
        this.staged = staged;
    }

    List<Plan> load() throws IOException {
        List<Plan> plans = readAndRefresh();
        for (Plan plan : plans) {
            checkStagedConfiguration(plan);
            LostFiles.of(plan, hook, githookDir).requireWholeStore(githookDir.repository());
        }
        return plans;
    }

    /** Whether a refresh has just brought pre-commit jobs, too late for git to have called that hook. */
    boolean missedPreCommit() {
        return missedPreCommit;
    }

    private List<Plan> readAndRefresh() throws IOException {
        List<Plan> plans = new ArrayList<>();
        for (Path file : githookDir.planFiles()) {
            Plan plan = PlanFile.readFor(hook, file);
            PlanState state = PlanState.of(plan, hook, githookDir);
            if (isCommitOrPush() && state.needsRefresh(githookDir)) {
                boolean isRefreshed = refreshOrWarn(state);
                if (isRefreshed) {
                    // A refresh may replace the plans of other projects too.
                    List<Plan> fresh = readAndRefresh();
                    noteMissedHooks(
                            plan,
                            fresh.stream()
                                    .filter(other -> !plans.contains(other))
                                    .toList());
                    return fresh;
                }
            }
            if (isCommitOrPush() && (state.hasLostPlugin() || plan.isDormant())) {
                RemovalNotice.printOnce(plan.project(), githookDir, console);
            }
            if (state.drift() != Drift.PLUGIN_GONE) {
                plans.add(plan);
            }
        }
        return plans;
    }

    private void noteMissedHooks(Plan old, List<Plan> fresh) {
        if (hook != Hook.COMMIT_MSG) {
            return;
        }
        for (Plan plan : fresh) {
            if (!old.hooks().contains(Hook.PRE_COMMIT) && plan.hooks().contains(Hook.PRE_COMMIT)) {
                missedPreCommit = true;
            }
            if (!old.hooks().contains(Hook.PREPARE_COMMIT_MSG)
                    && !plan.jobsOf(Hook.PREPARE_COMMIT_MSG).isEmpty()) {
                console.warn(
                        "the new prepare-commit-msg jobs came too late for this commit; they run from the next one");
            }
        }
    }

    /** Returns whether the plan is up to date now. */
    private boolean refreshOrWarn(PlanState state) throws IOException {
        Plan plan = state.plan();
        Refresh refresh = new Refresh(githookDir, console, hook, plan.project(), state.pom());
        if (hook == Hook.COMMIT_MSG && refresh.hasJustSucceeded()) {
            return false;
        }
        if (!mayStartMaven(plan) || refresh.hasFailedBefore()) {
            warnOfOldPlan(state, refresh);
            return false;
        }
        console.info(state.describe(githookDir) + "; refreshing the hooks");
        MavenInstall.Result result = refresh.run();
        if (result.status() == MavenInstall.Status.PASSED) {
            return true;
        }
        if (mustCheckStaged(plan) && staged.orElseThrow().isSameAsWorkTree(plan)) {
            StagedConfiguration.refuseIfInvalid(result);
            triedPoms.add(plan.project().pom());
        }
        console.warn("the refresh failed, so " + state.consequence() + " until you run: mvn githook:install");
        console.print("  " + Printable.line(Printable.clip(result.reason(), 400)));
        return false;
    }

    private void warnOfOldPlan(PlanState state, Refresh refresh) throws IOException {
        // Both hooks of a commit get here, and one of them is enough to tell.
        boolean isLastHook = hook != Hook.PRE_COMMIT
                || staged.isEmpty()
                || !state.plan().hooks().contains(Hook.COMMIT_MSG);
        if (state.drift() != Drift.NONE && !state.hasLostPlugin() && isLastHook && !refresh.hasJustFailed()) {
            console.warn(state.describe(githookDir) + " since the hooks were installed, so " + state.consequence()
                    + "; to update them, run: mvn githook:install");
        }
    }

    private void checkStagedConfiguration(Plan plan) throws IOException {
        if (!mustCheckStaged(plan) || triedPoms.contains(plan.project().pom())) {
            return;
        }
        boolean isWorkTreeInstalled = Drift.of(plan.project(), githookDir) == Drift.NONE;
        if (!isWorkTreeInstalled || !staged.orElseThrow().isSameAsWorkTree(plan)) {
            staged.orElseThrow().checkInCheckout(plan);
        }
    }

    /** The first hook of a commit does it, and only if that commit changes the configuration. */
    private boolean mustCheckStaged(Plan plan) throws IOException {
        boolean isFirstHook =
                hook == Hook.PRE_COMMIT || missedPreCommit || !plan.hooks().contains(Hook.PRE_COMMIT);
        return staged.isPresent()
                && isFirstHook
                && mayStartMaven(plan)
                && staged.get().isChanged(plan.project());
    }

    private boolean isCommitOrPush() {
        return hook == Hook.PRE_COMMIT || hook == Hook.COMMIT_MSG || hook == Hook.PRE_PUSH;
    }

    /** A user who commits or pushes trusts the work tree. A user who checks out, merges or rebases a branch may not. */
    private boolean mayStartMaven(Plan plan) {
        Repository repository = githookDir.repository();
        boolean isTrusted = hook == Hook.PRE_PUSH || (!repository.isMerging() && !repository.isRebasing());
        return isTrusted && !githookDir.isReadOnly() && plan.project().onDrift() == Project.OnDrift.REFRESH;
    }
}
