package dev.githook.run;

import dev.githook.base.git.Git;
import dev.githook.base.git.GitConfig;
import dev.githook.plan.job.Hook;
import dev.githook.text.Lines;
import java.util.List;
import java.util.Map;

/**
 * What one person has switched off.
 *
 * @param once the names in {@code GITHOOK_SKIP}: jobs, whole hooks, or the message check
 * @param forGood the values of the git setting {@code githook.skipJob}. That is easy to forget, so each skip is announced.
 */
record Skips(List<String> once, List<String> forGood, Hook hook) {
    static final String REASON_FOR_GOOD = "your git config has it in " + GitConfig.SKIP_JOB;

    static Skips ofHook(Hook hook, Git git) {
        if (hook.isServerSide()) {
            return new Skips(
                    List.of(), List.of(), hook); // Whoever pushes must not be able to skip the server's checks.
        }
        return new Skips(inVariable(git.environment()), GitConfig.ofHook(git).skippedJobs(), hook);
    }

    /** For jobs that the user asks for with a goal. The git setting does not apply to those. */
    static Skips ofGoal(Hook hook, Map<String, String> environment) {
        return new Skips(hook.isServerSide() ? List.of() : inVariable(environment), List.of(), hook);
    }

    private static List<String> inVariable(Map<String, String> environment) {
        return Lines.items(environment.getOrDefault("GITHOOK_SKIP", ""));
    }

    boolean hasOnce(String id) {
        return once.contains(id) || once.contains(hook.id());
    }

    boolean hasForGood(String id) {
        return forGood.contains(id);
    }
}
