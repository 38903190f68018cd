package dev.githook.builtin.content;

import dev.githook.base.config.Setting;
import dev.githook.base.git.RefUpdate;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
        BooleanSupplier isCancelled,
        Consumer<Runnable> afterwards) {
    public Repository repository() {
        return githookDir.repository();
    }

    /** The branches that are pushed to, or else the one that is checked out. A detached HEAD is on none. */
    public List<String> branches(boolean withDeleted) throws IOException {
        Stream<String> names = isPush
                ? pushed.stream()
                        .filter(update -> withDeleted || !update.isDeletion())
                        .map(RefUpdate::branch)
                : Stream.of(repository().branch());
        return names.filter(name -> !name.isEmpty()).toList();
    }
}
