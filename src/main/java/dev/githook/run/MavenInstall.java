package dev.githook.run;

import dev.githook.base.files.Disk;
import dev.githook.base.project.Drift;
import dev.githook.base.project.HookRequest;
import dev.githook.base.project.Project;
import dev.githook.base.project.VendoredPlugin;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.ProcessTree;
import dev.githook.base.shell.Sh;
import dev.githook.plan.job.MavenCommand;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.JobEnvironment;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * The goal {@code install}, as a hook starts it through Maven.
 *
 * @param top the work tree, or a checkout of what is staged
 * @param pom where the project's POM is in there
 */
record MavenInstall(JobContext context, Project project, Path top, String pom) {
    private static final int TIMEOUT_SECONDS = 180;
    private static final String WARNING = "[WARNING] githook: ";

    /** How the goal ended. */
    enum Status {
        PASSED,
        /** The POM has an error in this plugin's configuration, which would fail everybody's build. */
        INVALID_CONFIGURATION,
        /** Anything else went wrong: Maven, the network, another part of the POM. */
        FAILED
    }

    /** The status, with its reason unless the goal has passed. */
    record Result(Status status, String reason) {}

    Result install() throws IOException {
        return run(Map.of());
    }

    Result checkConfiguration() throws IOException {
        return run(Map.of(HookRequest.CHECK_ONLY, "true"));
    }

    private Result run(Map<String, String> variables) throws IOException {
        Path log = context.scratch().resolve("maven.log");
        Path errorFile = context.scratch().resolve("configuration-error");
        ProcessBuilder maven = new ProcessBuilder(context.sh("refresh", script()))
                .directory(Disk.parent(top.resolve(pom)).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        context.githookDir().repository().git().giveEnvironmentTo(maven);
        JobEnvironment.forUser(maven.environment(), project);
        MavenCommand.adjust(maven.environment());
        maven.environment().putAll(variables);
        maven.environment().put(HookRequest.ERROR_FILE, errorFile.toString());

        Process process = maven.start();
        if (!endsInTime(process)) {
            ProcessTree.end(process, "");
            return new Result(Status.FAILED, "Maven took over " + TIMEOUT_SECONDS + " seconds");
        }
        if (process.exitValue() > 128) {
            // Ctrl-C says nothing about the POM, so it is not remembered as a failure.
            throw new UserError("the refresh was interrupted");
        }
        List<String> output = showWarnings(log);
        if (process.exitValue() == 0) {
            return new Result(Status.PASSED, "");
        }
        if (Files.exists(errorFile)) {
            return new Result(Status.INVALID_CONFIGURATION, Files.readString(errorFile));
        }
        return new Result(Status.FAILED, firstError(output));
    }

    private String script() throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-B",
                "-N",
                "-f",
                Disk.slashed(top.resolve(pom)),
                "-D" + HookRequest.REFRESH + "=" + (pom.equals(project.pom()) ? "true" : project.pom()),
                "-Dgithook.strict=true"));
        if (!project.profiles().isEmpty()) {
            arguments.add("-P" + String.join(",", project.profiles()));
        }
        arguments.add(goal());
        String maven = MavenCommand.of(project.at(pom), top, context.scratch().resolve("mvnw"));
        return "exec " + maven + " " + Sh.words(arguments) + " </dev/null\n";
    }

    private String goal() throws IOException {
        // Where the POM declares the plugin, its version there is the one that understands it.
        // A vendored version is gone once the POM no longer names it, so only a parent's version can serve.
        if (Drift.namesPlugin(project, top)
                || Drift.namesPlugin(top.resolve(pom))
                || VendoredPlugin.isVendoredVersion(project.version())) {
            return "dev.githook:githook-maven-plugin:install";
        }
        return "dev.githook:githook-maven-plugin:" + project.version() + ":install";
    }

    private static boolean endsInTime(Process process) {
        try {
            return process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("the refresh was interrupted", e);
        }
    }

    /** Passes our own warnings on, and returns all lines of the log. */
    private List<String> showWarnings(Path log) throws IOException {
        String output = CodePage.current().decode(Files.readAllBytes(log)).replaceAll("\033\\[[0-9;]*m", "");
        context.console().debug(output);
        List<String> lines = Lines.of(output);
        for (String line : lines) {
            if (line.startsWith(WARNING)) {
                context.console().warn(Printable.line(line.substring(WARNING.length())));
            }
        }
        return lines;
    }

    private static String firstError(List<String> output) {
        return output.stream()
                .filter(line -> line.startsWith("[FATAL]")
                        || (line.startsWith("[ERROR]") && !line.contains("Some problems were encountered")))
                .findFirst()
                .orElse(output.isEmpty() ? "Maven failed" : output.get(output.size() - 1));
    }
}
