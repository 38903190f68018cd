package dev.githook.install;

import dev.githook.files.Disk;
import dev.githook.git.Repository;
import dev.githook.job.Hook;
import dev.githook.job.Job;
import dev.githook.job.ScriptAction;
import dev.githook.plan.Plan;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The scripts that the hooks folder should hold: one for each hook that a plan or a folder that was taken over has.
 *
 * @param former the folder whose hooks the scripts chain, or empty
 */
record ExpectedHooks(Set<Hook> hooks, String former) {
    static ExpectedHooks by(List<Plan> plans, String takenOver, Repository repository) {
        Set<Hook> hooks = EnumSet.noneOf(Hook.class);
        Path top = repository.top();
        Path folder = top.resolve(takenOver).normalize();
        boolean chains = !takenOver.isEmpty();
        for (Plan plan : plans) {
            hooks.addAll(plan.scripts());
            for (Job job : plan.jobs()) {
                if (job.action() instanceof ScriptAction script
                        && script.origin() == ScriptAction.Origin.HOOKS_DIRECTORY) {
                    // Its files run as jobs already; husky's folder "_" only forwards to the one above it.
                    Path directory = Disk.parent(top.resolve(plan.project().folder())
                            .resolve(script.path())
                            .normalize());
                    chains &= !folder.equals(directory) && !folder.equals(directory.resolve("_"));
                }
            }
        }
        for (Hook hook : Hook.values()) {
            // A hook that is added to that directory later must run at once, without a build.
            if (chains && (hook.isEveryday() || Files.isExecutable(folder.resolve(hook.id())))) {
                hooks.add(hook);
            }
        }
        return new ExpectedHooks(hooks, chains ? takenOver : "");
    }
}
