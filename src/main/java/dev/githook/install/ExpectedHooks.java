package dev.githook.install;

import dev.githook.base.git.Repository;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The scripts that the hooks directory should hold: one for each hook that a plan or a directory that was taken over
 * has.
 *
 * @param former the directory whose hooks the scripts chain, or empty
 */
record ExpectedHooks(Set<Hook> hooks, String former) {
    static ExpectedHooks by(List<Plan> plans, String takenOver, Repository repository) {
        Set<Hook> hooks = EnumSet.noneOf(Hook.class);
        Path top = repository.top();
        Path directory = top.resolve(takenOver).normalize();
        boolean chains = !takenOver.isEmpty();
        for (Plan plan : plans) {
            hooks.addAll(plan.scripts());
            for (Job job : plan.jobs()) {
                // Its files run as jobs already; husky's directory "_" only forwards to the one above it.
                chains &= job.action()
                        .hooksDirectory(plan.project(), top)
                        .filter(scripts -> directory.equals(scripts) || directory.equals(scripts.resolve("_")))
                        .isEmpty();
            }
        }
        for (Hook hook : Hook.values()) {
            // A hook that is added to that directory later must run at once, without a build.
            if (chains && (hook.isEveryday() || Files.isExecutable(directory.resolve(hook.id())))) {
                hooks.add(hook);
            }
        }
        return new ExpectedHooks(hooks, chains ? takenOver : "");
    }
}
