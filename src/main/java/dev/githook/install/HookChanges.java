package dev.githook.install;

import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The scripts that an install has written to the hooks directory, and those that it has removed. */
record HookChanges(Set<Hook> written, Set<Hook> removed) {
    boolean hasAny() {
        return !written.isEmpty() || !removed.isEmpty();
    }

    /** Lines that name every hook of the plan, and every other script that was written or removed. */
    List<String> describe(Plan plan) {
        List<String> lines = new ArrayList<>();
        if (plan.hooks().isEmpty()) {
            lines.add("this project has no hooks");
        } else {
            lines.add("installed " + names(plan.hooks()));
        }
        Set<Hook> watching = plan.scripts();
        watching.removeAll(plan.hooks());
        if (!watching.isEmpty()) {
            lines.add("also installed " + names(watching) + ", only to notice when a pull changes the POM");
        }
        Set<Hook> others = new TreeSet<>(written);
        others.removeAll(plan.scripts());
        if (!others.isEmpty()) {
            lines.add("also installed " + names(others)
                    + ", for chained hooks or for another project, branch or worktree");
        }
        if (!removed.isEmpty()) {
            lines.add("removed " + names(removed) + ", which nothing needs now");
        }
        return lines;
    }

    static String names(Set<Hook> hooks) {
        return hooks.stream().map(Hook::id).collect(Collectors.joining(", "));
    }
}
