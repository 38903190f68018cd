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
     * The person's setting wins over the POM's. Windows has no warm worker: there it would lock the project's
     * directory.
     */
    public static int minutes(GitConfig config, int inPom, Reporter reporter) {
        Optional<GitConfig.Entry> own = config.find(GIT_KEY);
        try {
            return Platform.current() == Platform.WINDOWS
                    ? 0
                    : own.isPresent() ? parse(own.get().value()) : inPom;
        } catch (UserError e) {
            reporter.warn("git config " + GIT_KEY + ": " + Reason.of(e));
            return 0;
        }
    }

    /** Why hooks must run cold here. */
    public static Optional<String> obstacle(GithookDirectory githookDir) throws IOException {
        return Platform.current() == Platform.WINDOWS
                ? Optional.of("on Windows, a process in the background would lock the project's directory")
                : FileContent.read(new WarmFiles(githookDir.warm(), WarmFiles.RESIDENT).obstacle())
                        .map(file -> new String(file.bytes(), UTF_8));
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
        Path status = Path.of("/proc/" + pid + "/status");
        byte[] report = Files.exists(status)
                ? Files.readAllBytes(status)
                : new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(pid))
                        .start()
                        .getInputStream()
                        .readAllBytes();
        Matcher kilobytes = Pattern.compile("(?:VmRSS:|\\A)\\s*(\\d+)").matcher(new String(report, UTF_8));
        return kilobytes.find()
                ? Printable.size(Long.parseLong(kilobytes.group(1)) * 1024)
                : "an unknown amount of memory";
    }
}
