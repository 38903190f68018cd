package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import java.util.ArrayList;
import java.util.List;

/** Refuses new files above a size. Git stores only a small pointer to a file in LFS, so those pass. */
record LargeFiles(int maxKb) implements BuiltInCheck {
    @Override
    public void run(CheckRun run) {
        List<FileVersion> large = new ArrayList<>(run.files());
        large.removeIf(file -> kilobytes(file) <= maxKb);
        for (FileVersion file : run.context().changes().added(large)) {
            run.refuse(
                    file,
                    "has " + kilobytes(file) + " KB, and the limit is " + maxKb
                            + " KB; leave it out, or track it with git lfs");
        }
    }

    private static long kilobytes(FileVersion file) {
        return (file.size() + 1023) / 1024;
    }
}
