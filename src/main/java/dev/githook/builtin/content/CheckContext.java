package dev.githook.builtin.content;

import dev.githook.base.config.Setting;
import dev.githook.base.git.RefUpdate;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What a built-in job may need besides its files.
 *
 * @param projectDirectory the POM's directory
 * @param arguments git's arguments to the hook
 * @param isPush whether the hook is {@code pre-push}
 * @param pushed the refs of a push; empty in other hooks
 * @param scratch a directory of this job's own, which lasts as long as the hook
 * @param variables the job's {@code <env>}
 * @param keepWarm for how many idle minutes a worker stays in the background; 0 for not at all
 * @param console for what {@code GITHOOK_DEBUG} shows; everything else is a finding
 * @param isCancelled whether the job has timed out or the user has interrupted it
 * @param afterwards takes work that only makes later runs faster, and can wait until the user's files are safe
 */
public record CheckContext(
        GithookDirectory githookDir,
        Path projectDirectory,
        List<String> arguments,
        boolean isPush,
        List<RefUpdate> pushed,
        Changes changes,
        Neighbours neighbours,
        Path scratch,
        List<Setting> variables,
        int keepWarm,
        Console console,
        BooleanSupplier isCancelled,
        Consumer<Runnable> afterwards) {
    public Repository repository() {
        return githookDir.repository();
    }

    /** The branches that a push writes to or deletes. In other hooks, the one that is checked out, unless HEAD is detached. */
    public List<String> affectedBranches() throws IOException {
        return branchesOf(pushed);
    }

    /** The same, without the branches that a push deletes. */
    public List<String> writtenBranches() throws IOException {
        return branchesOf(pushed.stream().filter(update -> !update.isDeletion()).toList());
    }

    private List<String> branchesOf(List<RefUpdate> updates) throws IOException {
        List<String> names = new ArrayList<>();
        if (isPush) {
            updates.forEach(update -> names.add(update.branch()));
        } else {
            names.add(repository().branch());
        }
        names.removeIf(String::isEmpty); // A tag is no branch, and neither is a detached HEAD.
        return names;
    }
}
