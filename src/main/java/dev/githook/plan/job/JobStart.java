package dev.githook.plan.job;

import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where and how one job is about to start.
 *
 * @param root the top of the work tree, or of the temporary checkout of an isolated job
 * @param directory where the job runs
 * @param scratch a directory of this job's own, which lasts as long as the hook
 * @param environment the variables of the job's process, which the action may change
 */
public record JobStart(
        Project project,
        GithookDirectory githookDir,
        Path root,
        Path directory,
        int fileCount,
        Path scratch,
        Map<String, String> environment,
        Platform platform,
        CodePage codePage) {
    /** A path for a file that the job needs. */
    Path scratchFile(String name) throws IOException {
        return Files.createDirectories(scratch).resolve(name);
    }
}
