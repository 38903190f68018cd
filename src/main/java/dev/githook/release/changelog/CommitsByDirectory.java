package dev.githook.release.changelog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.git.Git;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.Set;
import java.util.function.Predicate;

/** Which commits touch which directories, from one {@code git log} however many directories there are. */
final class CommitsByDirectory {
    private final Map<String, Set<String>> commitsByDirectory = new HashMap<>();

    private final Set<String> withExcludedFiles = new HashSet<>();
    private final Set<String> withOtherFiles = new HashSet<>();

    /** The directories are relative to the top of the work tree; the empty one stands for everything. */
    CommitsByDirectory(Git git, String tip, Collection<String> directories, Optional<Predicate<String>> excluded) {
        directories.stream()
                .filter(directory -> !directory.isEmpty())
                .forEach(directory -> commitsByDirectory.put(directory, new HashSet<>()));
        if (commitsByDirectory.isEmpty() && excluded.isEmpty()) {
            return;
        }
        List<String> log = List.of(
                "-c",
                "log.showRoot=true",
                "log",
                "-z",
                "--format=/%H",
                "--name-only",
                "--no-renames",
                "--no-relative",
                "--no-show-signature",
                "--diff-merges=first-parent",
                tip,
                "--");
        git.stream("", log, output -> {
            Scanner fields = new Scanner(output, UTF_8).useDelimiter("\0\n?");
            String commit = "";
            while (fields.hasNext()) {
                // No path starts with a slash.
                String field = fields.next();
                if (field.startsWith("/")) {
                    commit = field.substring(1);
                    continue;
                }
                if (excluded.isPresent() && excluded.get().test(field)) {
                    withExcludedFiles.add(commit);
                    continue;
                }
                withOtherFiles.add(commit);
                for (int end = field.length(); end > 0; end = field.lastIndexOf('/', end - 1)) {
                    Set<String> commits = commitsByDirectory.get(field.substring(0, end));
                    if (commits != null) {
                        commits.add(commit);
                    }
                }
            }
        });
    }

    Predicate<Entry> touching(String directory) {
        Set<String> commits = commitsByDirectory.get(directory);
        if (commits != null) {
            return entry -> commits.contains(entry.commit());
        }
        // For the whole repository, a commit is left out only if all of its files are excluded.
        return entry -> withOtherFiles.contains(entry.commit()) || !withExcludedFiles.contains(entry.commit());
    }
}
