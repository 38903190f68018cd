package dev.githook.run.task;

import dev.githook.base.git.WorkTreeStatus;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Guards the files while jobs run. It stops the run by throwing a {@code UserError}. */
public interface FileGuard {
    /** For built-in jobs, to which the other methods do not apply. */
    Contents contents();

    void before(Task task) throws IOException;

    /** The files that the task changed. Called for every task that started, however it ended. */
    List<String> after(Task task) throws IOException;

    /** Keeps a task's changes as its {@code onChange} says: it stages them, or leaves them in the work tree. */
    void keep(Task task, List<String> changed) throws IOException;

    /** Takes note that the task's line has named these changes to the user. */
    default void noteShown(List<String> changed) {}

    /**
     * Prints a result as soon as these files have the text that the user will find in them. Only then can its findings get
     * the right line numbers.
     */
    default void whenFilesAreBack(Set<String> paths, Runnable printing) {
        printing.run();
    }

    /** Takes note that the user has been shown what a failed command printed. Its line numbers cannot be corrected. */
    default void noteOutputShown() {}
    /** Takes back the changes of a task whose failure does not end the run. Returns false if it cannot. */
    boolean discard(Task task, List<String> changed) throws IOException;

    /** Whether the user has been told of every change to this file, by the line of the job that made it. */
    boolean accountsFor(String path, WorkTreeStatus.Entry status) throws IOException;
}
