package dev.githook.builtin.buildplugin;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.git.Git;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.SavedVariables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How a worker's JVM is started.
 *
 * @param classPath this plugin's jar, and then the build plugin with Maven's API
 * @param start stands for the top of the work tree, so that a relative path does not reach the user's files. It is
 *     empty for a goal that starts programs of the project, which must run where they do in a build.
 * @param project the POM's directory in the work tree
 * @param variables the job's {@code <env>}
 * @param git has the variables of the hook
 * @param projectOptions what the project gives the JVM of a build
 */
public record WorkerCommand(
        List<String> classPath,
        Optional<Path> start,
        Path top,
        Path project,
        List<Setting> variables,
        Git git,
        List<String> projectOptions) {
    /** The system property that tells a worker of {@link #start}. */
    public static final String START = "githook.start";

    static final String MAIN = "dev.githook.builtin.worker.WorkerMain";
    static final String WARM_MAIN = "dev.githook.builtin.worker.WarmMain";

    /** {@code files} is how many it will get. {@code archiveOptions} come from its {@link PluginArchive}. */
    Jvm jvm(int files, Path crashLog, List<String> archiveOptions) {
        Jvm jvm = Jvm.forWorker(classPath)
                .withCrashLog(crashLog)
                .withCompilerFor(files)
                .with(archiveOptions)
                .with(projectOptions);
        return start.map(directory -> jvm.with("-D" + START + "=" + directory)).orElse(jvm);
    }

    /** Where it runs. */
    Path directory() {
        return start.isPresent() ? start.get().resolve(top.relativize(project)) : project;
    }

    ProcessBuilder builder(List<String> words) throws IOException {
        ProcessBuilder java = new ProcessBuilder(words)
                .directory(Files.createDirectories(directory()).toFile());
        git.detached().giveEnvironmentTo(java);
        java.environment().keySet().removeAll(SavedVariables.JVM_OPTIONS);
        Platform.current().allowAnyFileName(java.environment());
        variables.forEach(variable -> java.environment().put(variable.name(), variable.value()));
        return java;
    }

    /** What the names of its class-data archives start with. */
    public static String archiveName(List<String> pluginClassPath) {
        return "plugin-" + Fingerprint.of(String.join("\n", pluginClassPath));
    }
}
