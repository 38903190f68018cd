package dev.githook.builtin.content;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A commit that a change starts from: HEAD for a commit, or where a push or a pull request branches off. */
public interface Base {
    /** The path that a file had in this commit. Nothing if the change adds the file. */
    Optional<String> earlierPath(String path);

    /** The paths that the change adds, edits or deletes. A renamed file is there with both of its paths. */
    Set<String> changedPaths();

    /** The files that the change deletes, without those that git takes for renamed. */
    Set<String> deletedPaths();

    /** The files of this commit whose paths pass the test, as a checkout would have them. */
    List<FileVersion> files(Predicate<String> paths) throws IOException;
}
