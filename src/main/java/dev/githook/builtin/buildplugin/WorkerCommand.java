package dev.githook.builtin.buildplugin;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.git.Git;
import dev.githook.base.shell.ClassArchive;
import dev.githook.base.shell.JavaCommand;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.SavedVariables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

    /** Java formatters use the compiler's own classes. */
    private static final List<String> JAVAC_PACKAGES =
            List.of("api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util");

    /** {@code files} is how many it will get. */
    List<String> words(int files, Path crashLog, List<String> moreOptions) {
        List<String> words = new ArrayList<>(List.of(Platform.current().java()));
        words.addAll(options());
        words.addAll(ClassArchive.crashOptions(crashLog));
        if (files <= JavaCommand.FEW_FILES) {
            words.add("-XX:TieredStopAtLevel=1");
        }
        words.addAll(moreOptions);
        words.addAll(projectOptions);
        start.ifPresent(directory -> words.add("-D" + START + "=" + directory));
        words.addAll(List.of("-cp", Platform.current().pathList(classPath), MAIN));
        return words;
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

    static List<String> options() {
        List<String> options = new ArrayList<>(List.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-Xshare:auto",
                "-Xlog:disable",
                "-XX:-UsePerfData",
                "-XX:+UseSerialGC",
                "-Xss4m",
                "-Djava.awt.headless=true"));
        for (String name : JAVAC_PACKAGES) {
            options.add("--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
        }
        return options;
    }
}
