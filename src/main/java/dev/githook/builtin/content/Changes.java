package dev.githook.builtin.content;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * What a commit or a push changes, compared with what was there before. Each question costs a few calls of git, however
 * many files it is about. So a check first finds its suspects, and then asks once.
 */
public interface Changes {
    /** Those of the files whose path is new. A renamed file is not new. */
    List<FileVersion> added(List<FileVersion> files);

    /** For each of the files, in their order, a test that tells by its number whether a line is new or changed. */
    List<IntPredicate> changedLines(List<FileVersion> files) throws IOException;

    /**
     * The commits that a file is compared with. What any of them has is not new. A merge has several, and there is none if
     * everything counts as new.
     */
    List<Base> basesOf(FileVersion file);

    /** Why the answers so far may have called something new that is not. */
    default Optional<String> doubt() {
        return Optional.empty();
    }
}
