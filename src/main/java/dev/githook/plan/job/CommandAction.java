package dev.githook.plan.job;

import java.io.IOException;

/** A job that runs as a process, on the files of the work tree. */
public non-sealed interface CommandAction extends Action {
    /** Works out the command, and adjusts the variables that it starts with. */
    Command command(JobStart start) throws IOException;
}
