package dev.githook.install;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The scripts that the hooks directory should hold: one for each hook that a plan or a directory that was taken over
 * has.
 *
 * @param previousHooksPath the directory whose hooks the scripts chain, or empty
 */
record ExpectedHooks(Set<Hook> hooks, String previousHooksPath) {
    static ExpectedHooks by(List<Plan> plans, String takenOver, Repository repository) {
        Set<Hook> hooks = EnumSet.noneOf(Hook.class);
        Path top = repository.top();
        Path directory = top.resolve(takenOver).normalize();
        boolean chains = !takenOver.isEmpty();
        for (Plan plan : plans) {
            hooks.addAll(plan.scripts());
            for (Job job : plan.jobs()) {
                // The files of a <hooksDirectory> run as jobs already.
                Optional<Path> scripts = job.action().hooksDirectory(plan.project(), top);
                if (chains && scripts.isPresent() && isInAnyWorkTree(directory, scripts.get(), repository)) {
                    chains = false;
                }
            }
        }
        if (PushBranches.areThereAny(new GithookDirectory(repository))) {
            hooks.add(Hook.PRE_PUSH);
        }
        for (Hook hook : Hook.values()) {
            // A hook that is added to that directory later must run at once, without a build.
            if (chains && (hook.isEveryday() || Files.isExecutable(directory.resolve(hook.id())))) {
                hooks.add(hook);
            }
        }
        return new ExpectedHooks(hooks, chains ? takenOver : "");
    }

    /**
     * Whether {@code directory} is this work tree's {@code scripts}, or the same directory in another work tree. All
     * work trees share one {@code core.hooksPath}, and some tools make it an absolute path to the main one.
     */
    private static boolean isInAnyWorkTree(Path directory, Path scripts, Repository repository) {
        // Husky's directory "_" only forwards to the one above it.
        Path hooks = directory;
        if (directory.endsWith("_") && !scripts.endsWith("_")) {
            hooks = Disk.parent(directory);
        }
        if (hooks.equals(scripts)) {
            return true;
        }
        Path relative = repository.top().relativize(scripts);
        for (Path top : repository.workTrees()) {
            if (Disk.realPath(top.resolve(relative)).equals(Disk.realPath(hooks))) {
                return true;
            }
        }
        return false;
    }
}
