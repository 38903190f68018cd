package dev.githook.run.job;

import dev.githook.content.Changes;
import dev.githook.content.FileVersion;
import java.io.IOException;
import java.util.List;

/** Where built-in jobs get their files from, and where their fixes go. */
public interface Contents {
    /** Runs a fixer once more, on other versions of files. It gives the versions that it has changed. */
    @FunctionalInterface
    interface Fixer {
        List<FileVersion> fix(List<FileVersion> files) throws IOException;
    }

    List<FileVersion> read(Task task) throws IOException;

    /** Call it when another job may have changed the files. */
    default void forget() {}

    Changes changes(Task task) throws IOException;

    /** Takes a task's fixes. Returns the paths that it cannot accept as they are, and that so fail the task. */
    List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException;
}
