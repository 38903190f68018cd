package dev.githook.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.files.Disk;
import dev.githook.files.Fingerprint;
import dev.githook.plan.Drift;
import dev.githook.plan.Plan;
import dev.githook.plan.Project;
import dev.githook.plan.State;
import dev.githook.run.job.JobEnvironment;
import dev.githook.run.job.MavenCommand;
import dev.githook.run.job.Workshop;
import dev.githook.shell.Console;
import dev.githook.shell.ProcessTree;
import dev.githook.shell.Sh;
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

/** Runs {@code install} through Maven for a project whose POM has changed. */
record Refresh(State state, Console console, Project project) {
    private static final int TIMEOUT_SECONDS = 180;

    boolean hasFailedBefore() throws IOException {
        return Files.exists(state.failedRefresh())
                && Files.readAllLines(state.failedRefresh(), ISO_8859_1).contains(content());
    }

    boolean succeeds() throws IOException {
        String content = content();
        String failure;
        try (Workshop workshop = Workshop.open(state, console, List.of(), "")) {
            failure = run(workshop);
        }
        if (failure.isEmpty() && isFresh()) {
            return true;
        }
        Files.writeString(state.failedRefresh(), content + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        console.warn("the refresh failed, so the old rules apply until you run: mvn githook:install");
        console.print("  "
                + Printable.line(Printable.clip(
                        failure.isEmpty() ? "Maven left the hooks as they were; is githook.skip set?" : failure, 400)));
        return false;
    }

    /** What went wrong, or the empty string. */
    private String run(Workshop workshop) throws IOException {
        Path top = state.repository().top();
        Path log = workshop.scratch().resolve("maven.log");
        // Where the POM declares the plugin, its version there is the one that understands it.
        String version = Drift.namesPlugin(project, state) ? "" : project.version() + ":";
        List<String> arguments = new ArrayList<>(List.of(
                "-B",
                "-q",
                "-N",
                "-f",
                Disk.slashed(top.resolve(project.pom())),
                "-Dgithook.refresh=true",
                "-Dgithook.strict=true"));
        if (!project.profiles().isEmpty()) {
            arguments.add("-P" + String.join(",", project.profiles()));
        }
        arguments.add("dev.githook:githook-maven-plugin:" + version + "install");
        String script =
                "exec " + MavenCommand.of(project, top, workshop.scratch().resolve("mvnw")) + " " + Sh.words(arguments)
                        + " </dev/null\n";
        ProcessBuilder maven = new ProcessBuilder(workshop.sh("refresh", script))
                .directory(top.resolve(project.folder()).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        JobEnvironment.forUser(maven.environment(), project);
        JobEnvironment.forMaven(maven.environment());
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
        String output = new String(Files.readAllBytes(log), UTF_8).replaceAll("\033\\[[0-9;]*m", "");
        console.debug(output);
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
        Optional<Plan> plan = state.planOf(project.pom());
        // Without a plan, the project has become a module of another.
        return plan.isEmpty() || Drift.changed(plan.get().project(), state).isEmpty();
    }

    private String content() throws IOException {
        StringBuilder snapshots = new StringBuilder(project.pom());
        for (Project.Source source : project.sources()) {
            Path file = state.repository().top().resolve(source.path());
            snapshots.append(Files.isRegularFile(file) ? Fingerprint.of(file) : "-");
        }
        return Fingerprint.of(snapshots.toString());
    }
}
