package dev.githook.plan;

import dev.githook.message.BuiltInRule;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobFeatures;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The names of the features that a plan needs, such as {@code built-in forbid-text} or {@code rule type-enum}.
 *
 * <p>One jar serves all worktrees of a repository, and the last build chooses it. An older jar would ignore a field or a
 * rule that it does not know, and so pass a check in silence. It reads this list first, and touches nothing if it lacks
 * a feature.
 *
 * <p>The names come from the tables of hooks, jobs, fields and rules, so a new row there is a new feature. Anything else
 * that a plan gains, and that an older jar must not ignore, needs a name here.
 */
final class PlanFeatures {
    private static final String RULE = "rule ";

    private PlanFeatures() {}

    static List<String> neededBy(Plan plan) {
        Set<String> features = new TreeSet<>();
        for (Job job : plan.jobs()) {
            features.addAll(JobFeatures.neededBy(job));
        }
        if (plan.messages().isPresent()) {
            for (BuiltInRule rule : BuiltInRule.values()) {
                if (plan.messages().get().policy().setting(rule).isPresent()) {
                    features.add(RULE + rule.id());
                }
            }
        }
        return List.copyOf(features);
    }

    /** Those of the features that this jar lacks. */
    static List<String> unknownAmong(List<String> features) {
        Set<String> known = JobFeatures.known();
        for (BuiltInRule rule : BuiltInRule.values()) {
            known.add(RULE + rule.id());
        }
        List<String> unknown = new ArrayList<>(features);
        unknown.removeAll(known);
        return unknown;
    }
}
