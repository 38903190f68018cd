package dev.githook.builtin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;

/** Refuses new files above a size. Git stores only a small pointer to a file in LFS, so those pass. */
record LargeFiles(int maxKb) implements BuiltInCheck {
    @Override
    public void run(CheckRun run) {
        for (FileVersion file : run.files()) {
            long kb = (file.size() + 1023) / 1024;
            if (kb > maxKb && run.context().changes().isAdded(file)) {
                run.refuse(
                        file,
                        "has " + kb + " KB, and the limit is " + maxKb + " KB; leave it out, or track it with git lfs");
            }
        }
    }
}
