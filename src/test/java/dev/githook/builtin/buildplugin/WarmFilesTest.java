package dev.githook.builtin.buildplugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.NeedsPosix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsPosix
class WarmFilesTest {
    @Test
    void aProcessThatStartsLateDoesNotBringADeletedRepositoryBack(@TempDir Path temp) throws IOException {
        WarmFiles files = new WarmFiles(temp.resolve("repo/.git/githook/warm"), "worker");
        List<String> served = new ArrayList<>();

        files.serveAlone(() -> served.add("without its directory"));
        assertThat(temp).isEmptyDirectory();

        files.prepareDirectory();
        files.serveAlone(() -> served.add("with its directory"));
        assertThat(served).containsExactly("with its directory");
    }
}
