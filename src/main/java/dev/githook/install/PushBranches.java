package dev.githook.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The local branches whose last build needed the pre-push script. While there are any, a build on another branch leaves
 * that script in place. No hook of ours runs on the checkout back, so the next push would go unchecked.
 */
final class PushBranches {
    private PushBranches() {}

    static boolean areThereAny(GithookDirectory githookDir) {
        return Files.exists(file(githookDir));
    }

    /** Notes what the plans of the present branch need, and forgets the branches that have been deleted. */
    static void update(GithookDirectory githookDir, List<Plan> ownPlans) throws IOException {
        boolean needsPrePush = ownPlans.stream().anyMatch(plan -> plan.hooks().contains(Hook.PRE_PUSH));
        if (!needsPrePush && !areThereAny(githookDir)) {
            return;
        }
        Repository repository = githookDir.repository();
        Set<String> branches = new TreeSet<>();
        if (areThereAny(githookDir)) {
            branches.addAll(Lines.of(new String(Files.readAllBytes(file(githookDir)), UTF_8)));
            branches.retainAll(
                    Lines.of(repository.git().text("for-each-ref", "--format=%(refname:lstrip=2)", "refs/heads")));
        }
        String present = repository.branch();
        if (needsPrePush && !present.isEmpty()) {
            branches.add(present);
        } else {
            branches.remove(present);
        }
        if (branches.isEmpty()) {
            Disk.deleteFile(file(githookDir));
        } else {
            Disk.write(file(githookDir), String.join("\n", branches) + "\n");
        }
    }

    private static Path file(GithookDirectory githookDir) {
        return githookDir.shared().resolve("push-branches");
    }
}
