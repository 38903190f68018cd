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
import java.util.List;
import java.util.Optional;

/** Reads the work tree's plans for a hook, after bringing them up to date with their POMs where the hook may. */
final class PlanLoader {
    private final GithookDirectory githookDir;
    private final Console console;
    private final Hook hook;
    private boolean missedPreCommit;

    PlanLoader(GithookDirectory githookDir, Console console, Hook hook) {
        this.githookDir = githookDir;
        this.console = console;
        this.hook = hook;
    }

    List<Plan> load() throws IOException {
        List<Plan> plans = new ArrayList<>();
        for (Path file : githookDir.planFiles()) {
            Plan plan = PlanFile.read(file);
            Drift drift = Drift.of(plan.project(), githookDir);
            Optional<String> moved =
                    drift == Drift.PLUGIN_GONE ? MovedPom.find(plan.project(), githookDir) : Optional.empty();
            if (drift != Drift.NONE && refreshes(plan, drift, moved)) {
                // A refresh may replace the plans of other projects too.
                List<Plan> fresh = load();
                noteMissedHooks(
                        plan,
                        fresh.stream().filter(other -> !plans.contains(other)).toList());
                return fresh;
            }
            if (drift != Drift.PLUGIN_GONE) {
                plans.add(plan);
            }
        }
        return plans;
    }

    /** Whether a refresh has just brought pre-commit jobs, too late for git to have called that hook. */
    boolean missedPreCommit() {
        return missedPreCommit;
    }

    private void noteMissedHooks(Plan old, List<Plan> fresh) {
        for (Plan plan : hook == Hook.COMMIT_MSG ? fresh : List.<Plan>of()) {
            missedPreCommit |=
                    !old.hooks().contains(Hook.PRE_COMMIT) && plan.hooks().contains(Hook.PRE_COMMIT);
            if (!old.hooks().contains(Hook.PREPARE_COMMIT_MSG)
                    && !plan.jobsOf(Hook.PREPARE_COMMIT_MSG).isEmpty()) {
                console.warn(
                        "the new prepare-commit-msg jobs came too late for this commit; they run from the next one");
            }
        }
    }

    private boolean refreshes(Plan plan, Drift drift, Optional<String> moved) throws IOException {
        Project project = plan.project();
        boolean isGone = drift == Drift.PLUGIN_GONE && moved.isEmpty();
        if ((hook != Hook.PRE_COMMIT && hook != Hook.COMMIT_MSG && hook != Hook.PRE_PUSH)
                || (isGone && !Drift.mayInherit(project, githookDir))) {
            return false;
        }
        String news = Printable.line(
                moved.isPresent()
                        ? project.pom() + " has moved to " + moved.get()
                        : String.join(", ", Drift.changed(project, githookDir)) + " changed");
        Refresh refresh = new Refresh(githookDir, console, project, moved.orElse(project.pom()));
        if (hook == Hook.COMMIT_MSG && refresh.hasJustSucceeded()) {
            return false;
        }
        if (!mayRunThePom() || project.onDrift() == Project.OnDrift.WARN || refresh.hasFailedBefore()) {
            // Both hooks of a commit get here, and one of them is enough to tell.
            boolean isLastHook = hook != Hook.PRE_COMMIT || !plan.hooks().contains(Hook.COMMIT_MSG);
            if (!isGone && isLastHook && !refresh.hasJustFailed()) {
                console.warn(news + " since the hooks were installed, so "
                        + (moved.isPresent() ? "nothing is checked" : "the old rules apply")
                        + "; to update them, run: mvn githook:install");
            }
            return false;
        }
        console.info(news + "; refreshing the hooks");
        return refresh.succeeds();
    }

    /** A user who commits or pushes trusts the work tree. A user who checks out, merges or rebases a branch may not. */
    private boolean mayRunThePom() {
        Repository repository = githookDir.repository();
        return hook == Hook.PRE_PUSH || (!repository.isMerging() && !repository.isRebasing());
    }
}
