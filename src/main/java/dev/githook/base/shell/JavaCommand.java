package dev.githook.base.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Starts a short-lived JVM as fast as is safe.
 *
 * @param archives the directory of class-data archives
 * @param name what the name of this program's archive starts with
 * @param scratch a directory for this one run
 */
public record JavaCommand(Path archives, String name, List<String> classPath, Path scratch) {
    /** With more files than this, the optimising compiler saves more time than it costs. */
    public static final int FEW_FILES = 200;

    /** The command up to the main class. {@code usersOptions} are the JVM options that will be added to it. */
    public List<String> start(int files, String usersOptions) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Platform.current().java(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-Xshare:auto",
                "-Xlog:disable",
                "-XX:-UsePerfData"));
        words.addAll(ClassArchive.crashOptions(ArchiveUse.crashLog(Files.createDirectories(scratch))));
        if (files <= FEW_FILES) {
            words.add("-XX:TieredStopAtLevel=1");
        }
        if (!usersOptions.contains("GC")) {
            words.add("-XX:+UseSerialGC");
        }
        Optional<ArchiveUse> archive = archive(usersOptions);
        if (archive.isPresent()) {
            words.addAll(archive.get().options());
        }
        words.addAll(List.of("-cp", Platform.current().pathList(classPath)));
        return words;
    }

    /** Nothing where the JDK has no archives, or the user's options may not fit one. */
    public Optional<ArchiveUse> archive(String usersOptions) {
        boolean fits = System.getProperty("java.vm.info", "").contains("sharing");
        for (String option : List.of("agent", "-Xshare", "-XX:", "module")) {
            fits &= !usersOptions.contains(option);
        }
        return fits
                ? Optional.of(new ArchiveUse(
                        new ClassArchive(archives, name, classPath, List.of("-XX:+UseSerialGC")), scratch))
                : Optional.empty();
    }
}
