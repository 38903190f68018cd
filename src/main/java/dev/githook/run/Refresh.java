package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.ProcessTree;
import dev.githook.base.shell.Sh;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.job.MavenCommand;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.JobEnvironment;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Runs {@code install} through Maven for a project whose POM has changed.
 *
 * @param pom where the project's POM is now
 */
record Refresh(GithookDirectory githookDir, Console console, Project project, String pom) {
    private static final int TIMEOUT_SECONDS = 180;
    private static final String WARNING = "[WARNING] githook: ";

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
        return Files.exists(githookDir.failedRefresh())
                ? Files.readAllLines(githookDir.failedRefresh(), ISO_8859_1)
                : List.of();
    }

    private static String gitCommand() {
        return "git "
                + ProcessHandle.current()
                        .parent()
                        .map(git -> git.pid() + " " + git.info().startInstant())
                        .orElse("");
    }

    boolean succeeds() throws IOException {
        String content = content();
        String failure;
        try (JobContext context = JobContext.open(githookDir, console, List.of(), "")) {
            failure = run(context);
        }
        if (failure.isEmpty() && isFresh()) {
            Disk.write(githookDir.lastRefresh(), gitCommand() + pom);
            return true;
        }
        Files.writeString(
                githookDir.failedRefresh(),
                content + "\n" + gitCommand() + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        console.warn(
                "the refresh failed, so " + (pom.equals(project.pom()) ? "the old rules apply" : "nothing is checked")
                        + " until you run: mvn githook:install");
        console.print("  "
                + Printable.line(Printable.clip(
                        failure.isEmpty() ? "Maven left the hooks as they were; is githook.skip set?" : failure, 400)));
        return false;
    }

    /** What went wrong, or the empty string. */
    private String run(JobContext context) throws IOException {
        Path top = githookDir.repository().top();
        Path log = context.scratch().resolve("maven.log");
        // Where the POM declares the plugin, its version there is the one that understands it.
        String version = Drift.namesPlugin(project, githookDir) || Drift.namesPlugin(top.resolve(pom))
                ? ""
                : project.version() + ":";
        List<String> arguments = new ArrayList<>(List.of(
                "-B",
                "-N",
                "-f",
                Disk.slashed(top.resolve(pom)),
                "-Dgithook.refresh=" + (pom.equals(project.pom()) ? "true" : project.pom()),
                "-Dgithook.strict=true"));
        if (!project.profiles().isEmpty()) {
            arguments.add("-P" + String.join(",", project.profiles()));
        }
        arguments.add("dev.githook:githook-maven-plugin:" + version + "install");
        String script = "exec "
                + MavenCommand.of(project.at(pom), top, context.scratch().resolve("mvnw")) + " " + Sh.words(arguments)
                + " </dev/null\n";
        ProcessBuilder maven = new ProcessBuilder(context.sh("refresh", script))
                .directory(Disk.parent(top.resolve(pom)).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        JobEnvironment.forUser(maven.environment(), project);
        MavenCommand.adjust(maven.environment());
        Process process = maven.start();
        try {
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                ProcessTree.end(process, "");
                return "Maven took over " + TIMEOUT_SECONDS + " seconds";
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "interrupted";
        }
        if (process.exitValue() > 128) {
            // Ctrl-C says nothing about the POM, so it is not remembered as a failure.
            throw new UserError("the refresh was interrupted");
        }
        String output = CodePage.current().decode(Files.readAllBytes(log)).replaceAll("\033\\[[0-9;]*m", "");
        console.debug(output);
        for (String line : Lines.of(output)) {
            if (line.startsWith(WARNING)) {
                console.warn(Printable.line(line.substring(WARNING.length())));
            }
        }
        return process.exitValue() == 0 ? "" : reason(Lines.of(output));
    }

    private static String reason(List<String> output) {
        return output.stream()
                .filter(line -> line.startsWith("[FATAL]")
                        || (line.startsWith("[ERROR]") && !line.contains("Some problems were encountered")))
                .findFirst()
                .orElse(output.isEmpty() ? "Maven failed" : output.get(output.size() - 1));
    }

    private boolean isFresh() throws IOException {
        Optional<Plan> plan = PlanFile.find(githookDir, project.pom());
        // Without a plan, the project has moved or has become a module of another.
        return plan.isEmpty() || Drift.changed(plan.get().project(), githookDir).isEmpty();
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
