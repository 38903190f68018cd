package dev.githook.builtin.buildplugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.FileContent;
import dev.githook.base.git.GitConfig;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Platform;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The setting that keeps workers in the background, and the workers that it has started. */
public final class KeepWarm {
    public static final String GIT_KEY = "githook.keepWarm";

    private KeepWarm() {}

    /** A number of minutes, where 0 is off. */
    public static int parse(String text) {
        if (!text.matches("\\d{1,6}")) {
            throw new UserError("expected a number of minutes, or 0 for off, not " + Printable.quoted(text));
        }
        return Integer.parseInt(text);
    }

    /**
     * The user's git config overrides the POM. Windows has no warm worker: there it would lock the project's
     * directory.
     */
    public static int minutes(GitConfig config, int inPom, Reporter reporter) {
        Optional<GitConfig.Entry> own = config.find(GIT_KEY);
        if (Platform.current() == Platform.WINDOWS) {
            return 0;
        }
        if (own.isEmpty()) {
            return inPom;
        }
        try {
            return parse(own.get().value());
        } catch (UserError e) {
            reporter.warn("git config " + GIT_KEY + ": " + Reason.of(e));
            return 0;
        }
    }

    /** Why no JVM can be kept in the background here, if anything prevents it. */
    public static Optional<String> obstacle(GithookDirectory githookDir) throws IOException {
        if (Platform.current() == Platform.WINDOWS) {
            return Optional.of("on Windows, a process in the background would lock the project's directory");
        }
        Path obstacleFile = new WarmFiles(githookDir.warm(), WarmFiles.RESIDENT).obstacle();
        return FileContent.read(obstacleFile).map(file -> new String(file.bytes(), UTF_8));
    }

    /** One line for each running worker. */
    public static List<String> describe(GithookDirectory githookDir) throws IOException {
        List<String> lines = new ArrayList<>();
        for (WarmFiles files : WarmFiles.all(githookDir)) {
            Optional<ProcessHandle> process = files.process();
            if (process.isPresent()) {
                lines.add(Printable.line(files.plugin()) + " is loaded in process "
                        + process.get().pid() + ", which uses "
                        + memory(process.get().pid()));
            }
        }
        return lines;
    }

    /** Ends this work tree's workers. That includes the resident JVM. Those of other work trees end when their files are deleted. */
    public static void endAll(GithookDirectory githookDir) throws IOException {
        for (WarmFiles files : WarmFiles.all(githookDir)) {
            files.end();
        }
    }

    private static String memory(long pid) throws IOException {
        String report = new String(memoryReport(pid), UTF_8);
        Matcher kilobytes = Pattern.compile("(?:VmRSS:|\\A)\\s*(\\d+)").matcher(report);
        if (!kilobytes.find()) {
            return "an unknown amount of memory";
        }
        return Printable.size(Long.parseLong(kilobytes.group(1)) * 1024);
    }

    /** The process's status file on Linux, or the output of {@code ps} on a system without {@code /proc}. */
    private static byte[] memoryReport(long pid) throws IOException {
        Path status = Path.of("/proc/" + pid + "/status");
        if (Files.exists(status)) {
            return Files.readAllBytes(status);
        }
        Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(pid)).start();
        return ps.getInputStream().readAllBytes();
    }
}
