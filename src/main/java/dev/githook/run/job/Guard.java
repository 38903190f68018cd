package dev.githook.run.job;

import java.io.IOException;
import java.util.List;

/** Watches over the files while jobs run. It stops the run by throwing a {@code UserError}. */
public interface Guard {
    void before(Task task) throws IOException;

    /** The files that the task changed. Called for every task that started, however it ended. */
    List<String> after(Task task) throws IOException;

    /** Deals with the changes of a task that passed, and returns whether they are acceptable. */
    boolean accept(Task task, List<String> changed) throws IOException;
}
