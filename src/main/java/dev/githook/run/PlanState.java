package dev.githook.run;

import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.Optional;

/**
 * How far a plan still fits the work tree and the machine.
 *
 * @param movedPom where the project's POM is now, if it has moved
 */
record PlanState(Plan plan, Drift drift, Optional<String> movedPom, LostFiles lost) {
    static PlanState of(Plan plan, Hook hook, GithookDirectory githookDir) throws IOException {
        Drift drift = Drift.of(plan.project(), githookDir);
        Optional<String> movedPom = Optional.empty();
        if (drift == Drift.PLUGIN_GONE) {
            movedPom = MovedPom.find(plan.project(), githookDir);
        }
        return new PlanState(plan, drift, movedPom, LostFiles.of(plan, hook, githookDir));
    }

    String pom() {
        return movedPom.orElse(plan.project().pom());
    }

    /** As on a branch from before the team used the plugin, or after the team has removed it. */
    boolean hasLostPlugin() {
        return drift == Drift.PLUGIN_GONE && movedPom.isEmpty();
    }

    boolean needsRefresh(GithookDirectory githookDir) throws IOException {
        if (hasLostPlugin()) {
            return Drift.mayInherit(plan.project(), githookDir);
        }
        return drift != Drift.NONE || !lost.isEmpty();
    }

    /** Why the plan needs a refresh. */
    String describe(GithookDirectory githookDir) throws IOException {
        if (movedPom.isPresent()) {
            return Printable.line(plan.project().pom() + " has moved to " + movedPom.get());
        }
        if (drift == Drift.NONE) {
            return lost.describe(githookDir.repository());
        }
        return Printable.line(String.join(", ", Drift.changed(plan.project(), githookDir)) + " changed");
    }

    /** What holds without a refresh. */
    String consequence() {
        return drift == Drift.PLUGIN_GONE ? "nothing is checked" : "the old rules apply";
    }
}
