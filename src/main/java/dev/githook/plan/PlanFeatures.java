package dev.githook.plan;

import dev.githook.message.BuiltInRule;
import dev.githook.plan.job.Hook;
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
    private static final Set<String> KNOWN_OF_JOBS = JobFeatures.known();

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
        List<String> unknown = new ArrayList<>();
        for (String feature : features) {
            if (!isKnown(feature)) {
                unknown.add(feature);
            }
        }
        return unknown;
    }

    /** The features that matter to a hook. Pre-commit uses no commit rule, and loading their table would slow it down. */
    static List<String> usedIn(Hook hook, List<String> features) {
        List<String> used = new ArrayList<>();
        for (String feature : features) {
            if (hook != Hook.PRE_COMMIT || !feature.startsWith(RULE)) {
                used.add(feature);
            }
        }
        return used;
    }

    private static boolean isKnown(String feature) {
        if (!feature.startsWith(RULE)) {
            return KNOWN_OF_JOBS.contains(feature);
        }
        for (BuiltInRule rule : BuiltInRule.values()) {
            if (feature.equals(RULE + rule.id())) {
                return true;
            }
        }
        return false;
    }
}
