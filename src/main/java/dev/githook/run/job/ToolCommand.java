package dev.githook.run.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.files.Disk;
import dev.githook.files.Fingerprint;
import dev.githook.plan.Action;
import dev.githook.plan.State;
import dev.githook.shell.Platform;
import dev.githook.shell.SavedVariables;
import dev.githook.shell.Sh;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command for a {@code <tool>}, and the class-data archive that its first run leaves for all later ones. */
final class ToolCommand {
    /** With more files than this, the optimising compiler earns its keep. */
    private static final int FEW_FILES = 200;

    private final Action.Tool tool;
    private final Path archive;
    private final Path seal;
    private @Nullable Path draft;

    ToolCommand(Action.Tool tool, State state) throws IOException {
        this.tool = tool;
        StringBuilder fit =
                new StringBuilder(Platform.current().java() + System.getProperty("java.vm.version") + tool.jvmArgs());
        for (String jar : tool.classPath()) {
            File file = new File(jar);
            if (!file.exists()) {
                throw new UserError(tool.coordinates() + " is no longer in the local repository (" + Printable.line(jar)
                        + "). To fetch it again, run: mvn githook:install");
            }
            fit.append(file.lastModified()).append(file.length());
        }
        String name = tool.archiveName() + "." + Fingerprint.of(fit.toString());
        this.archive = state.archives().resolve(name + ".jsa");
        this.seal = state.archives().resolve(name + ".seal");
    }

    /** sh text to which the tool's arguments can be appended. */
    String text(int files, Map<String, String> environment) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Platform.current().java(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-Xshare:auto",
                "-Xlog:disable",
                "-XX:-UsePerfData"));
        StringBuilder usersOptions = new StringBuilder(tool.jvmArgs());
        for (String variable : SavedVariables.JVM_OPTIONS) {
            usersOptions.append(environment.getOrDefault(variable, ""));
        }
        if (files <= FEW_FILES) {
            words.add("-XX:TieredStopAtLevel=1");
        }
        if (usersOptions.indexOf("GC") < 0) {
            words.add("-XX:+UseSerialGC");
        }
        if (isWhole()) {
            words.add("-XX:SharedArchiveFile=" + archive);
        } else if (draft == null && canArchive(usersOptions.toString())) {
            draft = Disk.draftOf(archive);
            words.add("-XX:ArchiveClassesAtExit=" + draft);
        }
        return Sh.words(words) + " " + tool.jvmArgs() + " "
                + Sh.words(List.of("-cp", Platform.current().pathList(tool.classPath()), tool.mainClass()));
    }

    /** Keeps the archive that this run wrote, if it ran to its end. */
    void finish(boolean ranToEnd) throws IOException {
        if (draft != null && ranToEnd && Files.exists(draft)) {
            Disk.sync(draft);
            Disk.write(seal, sizeAndTime(draft));
            Disk.delete(archive);
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        } else if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }

    /** A JVM can crash on a damaged archive, so it is given none that has changed since it was written. */
    private boolean isWhole() throws IOException {
        return Files.exists(archive)
                && Files.exists(seal)
                && sizeAndTime(archive).equals(Files.readString(seal, ISO_8859_1));
    }

    private static String sizeAndTime(Path file) throws IOException {
        return Files.size(file) + " " + Files.getLastModifiedTime(file).toMillis();
    }

    /** Asked for an archive that it cannot make, a JVM refuses to start. */
    private static boolean canArchive(String options) {
        return System.getProperty("java.vm.info", "").contains("sharing")
                && Stream.of("agent", "-Xshare", "-XX:", "module").noneMatch(options::contains);
    }
}
