package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.StoreFiles;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files that a hook needs for a plan, and that are no longer there. A refresh brings them back.
 *
 * @param jars paths in a local repository that is gone, such as that of a build in a dev container
 * @param stored files of our own store that are missing or empty
 */
record LostFiles(List<String> jars, List<Path> stored) {
    static LostFiles of(Plan plan, Hook hook, GithookDirectory githookDir) {
        List<String> names = new ArrayList<>();
        for (Job job : plan.jobsOf(hook)) {
            names.addAll(job.action().storedNames());
        }
        if (plan.checksMessagesIn(hook)) {
            names.addAll(plan.messages().orElseThrow().ruleJars());
        }
        List<String> jars = new ArrayList<>();
        List<Path> stored = new ArrayList<>();
        for (String name : names) {
            if (StoreFiles.isStoredName(name)) {
                Path file = githookDir.store().resolve(name);
                if (StoreFiles.isLost(file)) {
                    stored.add(file);
                }
            } else if (name.contains("/") && !new File(name).exists()) {
                jars.add(name);
            }
        }
        return new LostFiles(jars, stored);
    }

    boolean isEmpty() {
        return jars.isEmpty() && stored.isEmpty();
    }

    /** Call it only if there are any. */
    String describe(Repository repository) {
        if (stored.isEmpty()) {
            return Printable.line(jars.get(0)) + " is no longer there";
        }
        return repository.show(stored.get(0)) + " is missing or empty";
    }

    /** An empty script or jar of rules would pass everything. A job whose jar is gone fails by itself, if it has work. */
    void requireWholeStore(Repository repository) {
        if (!stored.isEmpty()) {
            throw new UserError(describe(repository) + ". To bring it back, run: mvn githook:install");
        }
    }
}
