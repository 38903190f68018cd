package dev.githook.install;

import dev.githook.files.Disk;
import dev.githook.plan.Blobs;
import dev.githook.plan.Hook;
import dev.githook.plan.State;
import dev.githook.shell.Platform;
import dev.githook.shell.Sh;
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

    private final State state;
    private final Blobs blobs = new Blobs();
    private final String jar;

    Launcher(State state, Path pluginJar) throws IOException {
        this.state = state;
        this.jar = blobs.add(pluginJar);
    }

    /** The name of the plugin's jar in the store. */
    String jar() {
        return jar;
    }

    static Path script(State state) {
        return state.shared().resolve("launch.sh");
    }

    /** The Java that the installed hooks try first. */
    static Optional<String> recordedJava(State state) throws IOException {
        Matcher settings = SETTINGS.matcher(Files.exists(script(state)) ? Files.readString(script(state)) : "");
        return settings.find()
                ? Optional.of(settings.group(1).replace("'\\''", "'").replaceAll("^'|'$", ""))
                : Optional.empty();
    }

    /** Whether the files that the launch script needs are all there. */
    static boolean isWhole(State state) throws IOException {
        Matcher settings = SETTINGS.matcher(Files.exists(script(state)) ? Files.readString(script(state)) : "");
        return settings.find()
                && Files.exists(state.store().resolve(settings.group(2)))
                && Files.exists(state.shared().resolve("shortcuts.sh"));
    }

    void write() throws IOException {
        blobs.writeTo(state.store());
        Disk.write(state.shared().resolve("shortcuts.sh"), Sh.resource(Launcher.class, "shortcuts.sh"));
        List<String> serverHooks = Stream.of(Hook.values())
                .filter(Hook::isServerSide)
                .map(Hook::id)
                .toList();
        Disk.write(
                script(state),
                Sh.resource(Launcher.class, "launch.sh")
                        .replace("@SERVER_HOOKS@", String.join(" | ", serverHooks))
                        .replace("@JVM_OPTIONS@", String.join(" ", ClassArchive.JVM_OPTIONS))
                        .replace("@JAR@", jar)
                        .replace("@ARCHIVE@", Disk.name(archive().file()))
                        .replace("@JAVA@", Sh.quote(Platform.current().java())));
    }

    ClassArchive archive() {
        return new ClassArchive(state, state.store().resolve(jar));
    }
}
