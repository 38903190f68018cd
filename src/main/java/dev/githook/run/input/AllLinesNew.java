package dev.githook.run.input;

import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** For a run on all files, in which every line counts. A large file that the project has had for years is still not new. */
record AllLinesNew(Changes changes) implements Changes {
    @Override
    public List<FileVersion> added(List<FileVersion> files) {
        return changes.added(files);
    }

    @Override
    public List<IntPredicate> changedLines(List<FileVersion> files) {
        return Collections.nCopies(files.size(), line -> true);
    }

    @Override
    public List<Base> basesOf(FileVersion file) {
        return List.of();
    }
}
