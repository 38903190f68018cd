package dev.githook.buildplugin;

import dev.githook.files.Fingerprint;
import dev.githook.shell.ClassArchive;
import dev.githook.shell.JavaCommand;
import dev.githook.shell.Platform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How a worker's JVM is started.
 *
 * @param classPath this plugin's jar, and then the build plugin with Maven's API
 * @param directory where it runs: where a build would
 */
public record WorkerCommand(List<String> classPath, Path directory) {
    static final String MAIN = "dev.githook.buildplugin.worker.WorkerMain";
    static final String WARM_MAIN = "dev.githook.buildplugin.worker.WarmMain";

    /** Java formatters use the compiler's own classes. */
    private static final List<String> JAVAC_PACKAGES =
            List.of("api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util");

    /** {@code files} is how many it will get. */
    public List<String> words(int files, Path crashLog, List<String> moreOptions) {
        List<String> words = new ArrayList<>(List.of(Platform.current().java()));
        words.addAll(options());
        words.addAll(ClassArchive.crashOptions(crashLog));
        if (files <= JavaCommand.FEW_FILES) {
            words.add("-XX:TieredStopAtLevel=1");
        }
        words.addAll(moreOptions);
        words.addAll(List.of("-cp", Platform.current().pathList(classPath), MAIN));
        return words;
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
