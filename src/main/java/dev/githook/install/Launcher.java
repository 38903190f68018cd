package dev.githook.install;

import dev.githook.base.files.Disk;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.StoreFiles;
import dev.githook.base.shell.ClassArchive;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.Sh;
import dev.githook.plan.job.Hook;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the hooks share to start Java: the launch script, a copy of the plugin's jar, and its class-data archive. */
final class Launcher {

    private static final Pattern SETTINGS = Pattern.compile("(?m)^java=(.*) jar=(\\S+) archive=");

    /**
     * A hook's JVM lives for a tenth of a second, so it needs no optimising compiler. Java 17 takes archived objects
     * only under G1, and fastest into a heap of the size that they were dumped from.
     */
    private static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseG1GC",
            "-Xmx1g",
            "-Xms16m",
            "-XX:-UsePerfData",
            "-Xlog:disable");

    /** The scripts that the launch script sources. */
    static final List<String> SOURCED = List.of("shortcuts.sh", "resident.sh");

    private final GithookDirectory githookDir;
    private final StoreFiles storeFiles = new StoreFiles();
    private final String jar;

    Launcher(GithookDirectory githookDir, Path pluginJar) throws IOException {
        this.githookDir = githookDir;
        this.jar = storeFiles.add(pluginJar);
    }

    /** The name of the plugin's jar in the store. */
    String jar() {
        return jar;
    }

    static Path script(GithookDirectory githookDir) {
        return githookDir.shared().resolve("launch.sh");
    }

    /** The Java that the installed hooks try first. */
    static Optional<String> recordedJava(GithookDirectory githookDir) throws IOException {
        Matcher settings =
                SETTINGS.matcher(Files.exists(script(githookDir)) ? Files.readString(script(githookDir)) : "");
        return settings.find()
                ? Optional.of(settings.group(1).replace("'\\''", "'").replaceAll("^'|'$", ""))
                : Optional.empty();
    }

    /** Whether the files that the launch script needs are all there. */
    static boolean isWhole(GithookDirectory githookDir) throws IOException {
        Matcher settings =
                SETTINGS.matcher(Files.exists(script(githookDir)) ? Files.readString(script(githookDir)) : "");
        return settings.find()
                && !StoreFiles.isLost(githookDir.store().resolve(settings.group(2)))
                && SOURCED.stream()
                        .allMatch(name -> Files.exists(githookDir.shared().resolve(name)));
    }

    void write() throws IOException {
        boolean isForAnotherUser = new RepositoryOwner(githookDir).isAnotherUser();
        storeFiles.writeTo(githookDir.store());
        for (String name : SOURCED) {
            Disk.write(githookDir.shared().resolve(name), Sh.resource(Launcher.class, name));
        }
        // The Java of another user's build, perhaps in a container, is of no use to the owner.
        String java = recordedJava(githookDir)
                .filter(recorded -> isForAnotherUser)
                .orElse(Platform.current().java());
        List<String> serverHooks = Stream.of(Hook.values())
                .filter(Hook::isServerSide)
                .map(Hook::id)
                .toList();
        Disk.write(
                script(githookDir),
                Sh.resource(Launcher.class, "launch.sh")
                        .replace("@SERVER_HOOKS@", String.join(" | ", serverHooks))
                        .replace("@JVM_OPTIONS@", String.join(" ", JVM_OPTIONS))
                        .replace("@LOCALE@", Platform.current().utf8Locale())
                        .replace("@PLATFORM@", EnumNames.of(Platform.current()))
                        .replace("@JAR@", jar)
                        .replace("@ARCHIVE@", Disk.name(archive().file()))
                        .replace("@JAVA@", Sh.quote(java)));
    }

    /** Makes the class-data archive from a training run, unless it is there or has failed before. */
    void makeArchive() throws IOException {
        ClassArchive archive = archive();
        if (!archive.isMissing()) {
            return;
        }
        Path scratch =
                Files.createDirectories(Disk.draftOf(githookDir.archives().resolve("training")));
        try {
            archive.makeFromTraining(List.of(
                    "dev.githook.run.ClassArchiveTraining",
                    scratch.resolve("repository").toString()));
        } finally {
            Disk.delete(scratch);
        }
    }

    ClassArchive archive() {
        return new ClassArchive(
                githookDir.archives(),
                jar,
                List.of(githookDir.store().resolve(jar).toString()),
                JVM_OPTIONS);
    }
}
