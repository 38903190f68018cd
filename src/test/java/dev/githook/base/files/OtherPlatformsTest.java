package dev.githook.base.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.NeedsPosix;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Windows and macOS need, with the platform as a parameter. */
class OtherPlatformsTest {
    private static final Programs WINDOWS = new Programs(true);

    @TempDir
    Path temp;

    @Test
    void aGitThatCameWithTheCloneIsNotStarted() throws IOException {
        Files.createDirectories(temp.resolve("clone/.git"));
        for (String directory : List.of("clone", "clone/tools", "Git")) {
            Disk.writeExecutable(temp.resolve(directory).resolve("git.exe"), "");
        }

        assertThat(WINDOWS.find(
                        "git",
                        ".;;" + temp + "/clone;" + temp + "/clone/tools;\"" + temp + "/Git\"",
                        temp.resolve("clone")))
                .isEqualTo(temp + "/Git/git.exe");
    }

    @Test
    void quotesSurviveTheCommandLineOfWindows() {
        assertThat(Stream.of("plain text", "!echo \"a b\"", "a\\\"b", "C:/O'Brien\\")
                        .map(WINDOWS::argument))
                .containsExactly("plain text", "\"!echo \\\"a b\\\"\"", "\"a\\\\\\\"b\"", "\"C:/O'Brien\\\\\"");
        assertThat(new Programs(false).argument("\"")).isEqualTo("\"");
    }

    @Test
    void onlyWindowsTriesABusyFileAgainAndOnlyForAWhile() throws IOException {
        FileSystemException busy = new FileSystemException("A.java");
        new BusyFiles(true).awaitRetry(busy, 0);

        assertThatThrownBy(() -> new BusyFiles(true).awaitRetry(busy, 11)).isSameAs(busy);
        assertThatThrownBy(() -> new BusyFiles(false).awaitRetry(busy, 0)).isSameAs(busy);
        assertThatThrownBy(() -> new BusyFiles(true).awaitRetry(new NoSuchFileException("A.java"), 0))
                .isInstanceOf(NoSuchFileException.class);
    }

    @Test
    @NeedsPosix
    void gitsSpellingOfTheTopGivesWayToJavas() throws IOException {
        Path module = Files.createDirectories(temp.resolve("real/module")).toRealPath();
        Path junction = Files.createSymbolicLink(temp.resolve("junction"), module.getParent());

        assertThat(Disk.spelledAsIn(junction, module)).isEqualTo(module.getParent());
    }
}
