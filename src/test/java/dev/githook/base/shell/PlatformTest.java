package dev.githook.base.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.NeedsLinux;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    @Test
    void isToldByTheSystemsName() {
        assertThat(Stream.of("Windows 11", "Mac OS X", "FreeBSD").map(Platform::named))
                .containsExactly(Platform.WINDOWS, Platform.MAC, Platform.LINUX);
    }

    @Test
    void windowsPathsAreFitForSh() {
        assertThat(Sh.quote(Platform.WINDOWS.java("C:\\Program Files\\Java")))
                .isEqualTo("'C:/Program Files/Java/bin/java.exe'");
        assertThat(Platform.WINDOWS.pathList(List.of("C:/a.jar", "D:/b.jar"))).isEqualTo("C:/a.jar;D:/b.jar");
        assertThat(Platform.shBeside("C:/Program Files/Git/mingw64/libexec/git-core", true))
                .isEqualTo("C:/Program Files/Git/usr/bin/sh.exe");
        assertThat(Platform.shBeside("D:\\Git\\clangarm64\\libexec\\git-core", false))
                .isEqualTo("D:/Git/bin/sh.exe");
        assertThat(Platform.WINDOWS.pathVariable(Map.of("Path", ""))).isEqualTo("Path");
    }

    @ParameterizedTest
    @CsvSource({"LINUX, true", "MAC, false", "WINDOWS, false"})
    void onlyLinuxNeedsALocaleForFileNames(Platform platform, boolean needsOne) {
        Map<String, String> environment = new HashMap<>();

        platform.allowAnyFileName(environment);

        assertThat(environment.containsKey("LC_ALL")).isEqualTo(needsOne);
    }

    @Test
    void macOsGetsALocaleThatItHasAndComposedNames() {
        assertThat(List.of(
                        Platform.MAC.utf8Locale(), Platform.MAC.asInGit("e\u0301"), Platform.LINUX.asInGit("e\u0301")))
                .containsExactly("en_US.UTF-8", "\u00e9", "e\u0301");
    }

    @Test
    @NeedsLinux
    void shFindsAProcessThatHasLostItsParent() throws Exception {

        String mark = "test-" + System.nanoTime();
        ProcessBuilder job = new ProcessBuilder("sh", "-c", "sleep 60 >/dev/null 2>&1 & echo $!");
        job.environment().put(ProcessTree.MARK, mark);
        Process parent = job.start();
        long orphan = Long.parseLong(new String(parent.getInputStream().readAllBytes(), UTF_8).strip());
        parent.waitFor();
        try {
            assertThat(ProcessTree.markedAsShSeesThem("sh", mark))
                    .map(ProcessHandle::pid)
                    .containsExactly(orphan);
        } finally {
            ProcessHandle.of(orphan).ifPresent(ProcessHandle::destroy);
        }
    }
}
