package dev.githook.run;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.git.WorkTreeStatus;
import dev.githook.base.shell.Platform;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The files that a user names with {@code git hook run pre-commit -- <file or directory>...}. Editors and agents name
 * whatever they have saved, so a file that no commit could have is no error.
 *
 * @param paths relative to the top of the work tree, as git spells them
 * @param notes say what was left out
 */
record NamedPaths(List<String> paths, List<String> notes) {
    /** Git has left the caller's directory, from which the names start, and has put that into a variable. */
    static NamedPaths of(Repository repository, List<String> names) throws IOException {
        Path top = repository.top();
        Path start = top.resolve(repository.git().environment().getOrDefault("GIT_PREFIX", ""));
        Set<String> files = new LinkedHashSet<>();
        List<String> directories = new ArrayList<>();
        List<String> outside = new ArrayList<>();
        for (String name : names) {
            Path named = start.resolve(name);
            if (!Files.isRegularFile(named) && !Files.isDirectory(named)) {
                throw new UserError(Printable.quoted(name)
                        + " is no file or directory; a name starts at the directory where you run git");
            }
            Path real = named.toRealPath();
            if (top.startsWith(real)) {
                directories.add("");
            } else if (!belongsTo(top, real)) {
                outside.add(name);
            } else if (Files.isDirectory(real)) {
                directories.add(pathOf(real, top) + "/");
            } else {
                files.add(pathOf(real, top));
            }
        }
        List<String> ignored = ignoredAmong(files, repository.git());
        ignored.forEach(files::remove);
        files.addAll(changedBelow(directories, repository));

        List<String> notes = new ArrayList<>();
        if (!outside.isEmpty()) {
            notes.add("not checked, because it is outside this repository: " + Printable.names(outside));
        }
        if (!ignored.isEmpty()) {
            notes.add("not checked, because git ignores it: " + Printable.names(ignored));
        }
        return new NamedPaths(List.copyOf(files), notes);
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

    private static String pathOf(Path file, Path top) {
        return Platform.current().asInGit(Disk.slashed(top.relativize(file)));
    }

    /** Git does not count a tracked file as ignored. */
    private static List<String> ignoredAmong(Set<String> paths, Git git) {
        List<String> ignored = new ArrayList<>();
        if (paths.isEmpty()) {
            return ignored;
        }
        // With "./" before it, a name that starts with a colon is not read as a pathspec's magic.
        String input = "./" + String.join("\0./", paths) + "\0";
        for (String answer : Lines.split(
                git.run(input, List.of("check-ignore", "-z", "--stdin")).text(), '\0')) {
            ignored.add(answer.substring("./".length()));
        }
        return ignored;
    }

    /** The files that differ from HEAD or are untracked. Each directory is empty for the top, or ends in a slash. */
    private static List<String> changedBelow(List<String> directories, Repository repository) {
        List<String> paths = new ArrayList<>();
        if (directories.isEmpty()) {
            return paths;
        }
        for (String path : WorkTreeStatus.of(repository).entries().keySet()) {
            if (directories.stream().anyMatch(path::startsWith)) {
                paths.add(path);
            }
        }
        return paths;
    }
}
