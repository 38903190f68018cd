package dev.githook.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectScanTest {
    @TempDir
    Path directory;

    @Test
    void whatItPrintsIsAValidConfiguration() throws IOException {
        List<String> advice = new ProjectScan(
                        directory,
                        directory,
                        List.of(
                                "com.diffplug.spotless:spotless-maven-plugin",
                                "org.apache.maven.plugins:maven-checkstyle-plugin"))
                .advice();

        assertThat(advice.stream()
                        .map(text -> Plans.in(directory, text.substring(text.indexOf('\n')))
                                .jobs()
                                .get(0)
                                .id()))
                .containsExactly("spotless", "checkstyle");
    }

    @Test
    void otherHookManagersAreNamed() throws IOException {
        Files.writeString(directory.resolve("package.json"), "{\"lint-staged\": {}}");

        List<String> advice = new ProjectScan(
                        directory,
                        directory,
                        List.of("io.github.phillipuniverse:githook-maven-plugin", "dev.githook:githook-maven-plugin"))
                .advice();

        assertThat(advice)
                .hasSize(2)
                .anyMatch(text -> text.contains("lint-staged"))
                .anyMatch(text -> text.contains("phillipuniverse"));
    }
}
