package dev.githook.run;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.shell.Platform;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The files that a user names with {@code git hook run pre-commit -- <file>...}. */
final class NamedPaths {
    private NamedPaths() {}

    /** Each relative to the top, as git spells it. Git has left the caller's directory, and names that in a variable. */
    static List<String> paths(Repository repository, List<String> names) throws IOException {
        Path start = repository.top().resolve(repository.git().environment().getOrDefault("GIT_PREFIX", ""));
        Set<String> paths = new LinkedHashSet<>();
        for (String name : names) {
            Path file = start.resolve(name);
            if (!Files.isRegularFile(file)) {
                throw new UserError(
                        Printable.quoted(name) + " is not a file; name files, from the directory where you run git");
            }
            Path real = file.toRealPath();
            if (!belongsTo(repository.top(), real)) {
                throw new UserError(Printable.quoted(name) + " is not in the work tree "
                        + Printable.line(repository.top().toString()));
            }
            paths.add(Platform.current().asInGit(Disk.slashed(repository.top().relativize(real))));
        }
        return List.copyOf(paths);
    }

    /** A file of a submodule does not, and neither does one of git's own. */
    private static boolean belongsTo(Path top, Path file) {
        for (Path path = file; path != null && !path.equals(top); path = path.getParent()) {
            if (path.endsWith(".git") || Files.exists(path.resolve(".git"))) {
                return false;
            }
        }
        return file.startsWith(top);
    }
}
