package dev.githook.install;

import dev.githook.files.Disk;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Unchecked;
import dev.githook.git.Repository;
import dev.githook.project.GithookDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One class-data archive for the hooks of all tests. Making one takes a second, and a hook without one starts slowly. */
final class SharedArchive {
    private static final GithookDirectory SOURCE = Unchecked.get(() -> {
        Path temp =
                Path.of("target/it-archive-" + ProcessHandle.current().pid()).toAbsolutePath();
        Repo repo = Repo.create(Files.createDirectories(temp), "repo");
        GithookDirectory githookDir = new GithookDirectory(Repository.around(repo.dir(), repo.env()));
        Launcher launcher = new Launcher(githookDir, Path.of(System.getProperty("it.jar")));
        launcher.write();
        launcher.makeArchive();
        return githookDir;
    });

    /** JUnit would warn of every link that leaves a temporary directory. */
    private static final Logger LINK_WARNINGS = Logger.getLogger("org.junit.jupiter.engine.extension");

    static {
        LINK_WARNINGS.setLevel(java.util.logging.Level.SEVERE);
    }

    private SharedArchive() {}

    /** Links the plugin's jar and its archive into an installation. */
    static void lendTo(GithookDirectory target) {
        Unchecked.get(() -> {
            Matcher names = Pattern.compile(" jar=(\\S+) archive=(\\S+)")
                    .matcher(Files.exists(Launcher.script(target)) ? Files.readString(Launcher.script(target)) : "");
            if (names.find()) {
                link(target.store().resolve(names.group(1)), SOURCE.store().resolve(names.group(1)));
                for (Path file : Disk.list(SOURCE.archives())) {
                    link(
                            target.archives()
                                    .resolve(names.group(2) + (Disk.name(file).endsWith(".seal") ? ".seal" : "")),
                            file);
                }
            }
            return target;
        });
    }

    private static void link(Path link, Path file) throws IOException {
        Files.createDirectories(link.getParent());
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, file);
    }
}
