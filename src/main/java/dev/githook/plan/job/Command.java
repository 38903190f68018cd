package dev.githook.plan.job;

import dev.githook.base.shell.ArchiveUse;
import java.util.List;
import java.util.Optional;

/**
 * A job as sh text.
 *
 * @param start what stands before the text
 * @param text the part in which placeholders are filled
 * @param shell the shell that the job asks for; empty for git's own
 * @param archive the class-data archive of the JVM that the command starts
 */
public record Command(String start, String text, List<String> shell, Optional<ArchiveUse> archive) {
    static Command of(String start, String text) {
        return new Command(start, text, List.of(), Optional.empty());
    }
}
