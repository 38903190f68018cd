package dev.githook.run.task;

import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** Where built-in jobs get their files from, and where their fixes go. */
public interface Contents {
    /** Runs a fixer once more, on other versions of files. It gives the versions that it has changed. */
    @FunctionalInterface
    interface Fixer {
        List<FileVersion> fix(List<FileVersion> files) throws IOException;
    }

    List<FileVersion> read(Task task) throws IOException;

    /** Any files of the tree that the task is about, such as the whole index. */
    List<FileVersion> tracked(Task task, Predicate<String> paths) throws IOException;

    /** Call it when another job may have changed the files. */
    default void forget() {}

    Changes changes(Task task) throws IOException;

    /** Takes a task's fixes, and returns the paths that they change. */
    List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException;

    Fixes fixes();
}
