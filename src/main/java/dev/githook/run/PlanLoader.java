package dev.githook.run;

import dev.githook.git.Repository;
import dev.githook.plan.Drift;
import dev.githook.plan.Hook;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.Project;
import dev.githook.plan.State;
import dev.githook.shell.Console;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the work tree's plans for a hook, after bringing them up to date with their POMs where the hook may. */
final class PlanLoader {
    private final State state;
    private final Console console;
    private final Hook hook;
    private boolean missedPreCommit;

    PlanLoader(State state, Console console, Hook hook) {
        this.state = state;
        this.console = console;
        this.hook = hook;
    }

    List<Plan> load() throws IOException {
        List<Plan> plans = new ArrayList<>();
        for (Path file : state.planFiles()) {
            Plan plan = PlanFile.read(file);
            Drift drift = Drift.of(plan.project(), state);
            if (drift != Drift.NONE && refreshes(plan, drift)) {
                // A refresh may replace the plans of other projects too.
                List<Plan> fresh = load();
                missedPreCommit |= hook == Hook.COMMIT_MSG
                        && !plan.hooks().contains(Hook.PRE_COMMIT)
                        && fresh.stream()
                                .anyMatch(other ->
                                        !plans.contains(other) && other.hooks().contains(Hook.PRE_COMMIT));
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

    private boolean refreshes(Plan plan, Drift drift) throws IOException {
        if (!mayRunThePom() || (drift == Drift.PLUGIN_GONE && !Drift.mayInherit(plan.project(), state))) {
            return false;
        }
        String news = Printable.line(String.join(", ", Drift.changed(plan.project(), state))) + " changed";
        Refresh refresh = new Refresh(state, console, plan.project());
        if (plan.project().onDrift() == Project.OnDrift.WARN || refresh.hasFailedBefore()) {
            // Both hooks of a commit get here, and one of them is enough to tell.
            if (drift != Drift.PLUGIN_GONE
                    && (hook != Hook.PRE_COMMIT || !plan.hooks().contains(Hook.COMMIT_MSG))) {
                console.warn(news + " since the hooks were installed; to update them, run: mvn githook:install");
            }
            return false;
        }
        console.info(news + "; refreshing the hooks");
        return refresh.succeeds();
    }

    /** Committing and pushing show trust in the work tree. Looking at a branch, merging or rebasing it do not. */
    private boolean mayRunThePom() {
        Repository repository = state.repository();
        boolean isCommit = hook == Hook.PRE_COMMIT || hook == Hook.COMMIT_MSG;
        return hook == Hook.PRE_PUSH || (isCommit && !repository.isMerging() && !repository.isRebasing());
    }
}
