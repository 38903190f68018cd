package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.files.KeyValueFile;
import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Console;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.Hook;
import dev.githook.run.task.JobContext;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/**
 * Runs {@code install} through Maven for a project whose plan is out of date, and remembers a failure.
 *
 * @param pom where the project's POM is now
 */
record Refresh(GithookDirectory githookDir, Console console, Hook hook, Project project, String pom) {

    boolean hasFailedBefore() throws IOException {
        return failures().contains(content());
    }

    /** Whether an earlier hook of this same git command has reported the failure. */
    boolean hasJustFailed() throws IOException {
        return failures().contains(gitCommand());
    }

    /** Whether an earlier hook of this same git command has refreshed. A formatter may have changed the POM since. */
    boolean hasJustSucceeded() throws IOException {
        return Files.exists(githookDir.lastRefresh())
                && Files.readString(githookDir.lastRefresh()).equals(gitCommand() + pom);
    }

    private List<String> failures() throws IOException {
        if (!Files.exists(githookDir.failedRefresh())) {
            return List.of();
        }
        return Files.readAllLines(githookDir.failedRefresh(), ISO_8859_1);
    }

    private static String gitCommand() {
        return "git "
                + ProcessHandle.current()
                        .parent()
                        .map(git -> git.pid() + " " + git.info().startInstant())
                        .orElse("");
    }

    MavenInstall.Result run() throws IOException {
        String content = content();
        MavenInstall.Result result;
        try (JobContext context = JobContext.open(githookDir, console, List.of(), "")) {
            result = new MavenInstall(context, project, githookDir.repository().top(), pom).install();
        }
        if (result.status() == MavenInstall.Status.PASSED && !isFresh()) {
            result = new MavenInstall.Result(
                    MavenInstall.Status.FAILED, "Maven left the hooks as they were; is githook.skip set?");
        }
        if (result.status() == MavenInstall.Status.PASSED) {
            Disk.write(githookDir.lastRefresh(), gitCommand() + pom);
        } else {
            Files.writeString(
                    githookDir.failedRefresh(),
                    content + "\n" + gitCommand() + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
        return result;
    }

    private boolean isFresh() throws IOException {
        Optional<Plan> plan;
        try {
            plan = PlanFile.find(githookDir, project.pom());
        } catch (KeyValueFile.NewerFormat e) {
            throw new UserError(
                    "the refresh has installed a newer version of the plugin; run the git command again", e);
        }
        if (plan.isEmpty()) {
            return true; // The project has moved, or has become a module of another.
        }
        return Drift.changed(plan.get().project(), githookDir).isEmpty()
                && LostFiles.of(plan.get(), hook, githookDir).isEmpty();
    }

    private String content() throws IOException {
        StringBuilder snapshots = new StringBuilder(pom);
        for (Project.Source source : project.sources()) {
            Path file = githookDir.repository().top().resolve(source.path());
            snapshots.append(Files.isRegularFile(file) ? Fingerprint.of(file) : "-");
        }
        Path moved = githookDir.repository().top().resolve(pom);
        return Fingerprint.of(snapshots + (pom.equals(project.pom()) ? "" : Fingerprint.of(moved)));
    }
}
