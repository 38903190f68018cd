package dev.githook.release.changelog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.release.version.Version;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionTest {
    @Test
    void sortsByNumber() {
        List<String> sorted =
                List.of("0.9.0", "1.0.0-beta.2", "1.0.0-beta.10", "1.0.0-RC2", "1.0.0-RC10", "1.0.0", "1.2", "1.10.0");

        assertThat(sorted.stream()
                        .sorted()
                        .map(text -> Version.parse(text).orElseThrow())
                        .sorted()
                        .map(Version::text))
                .isEqualTo(sorted);
    }

    @Test
    void theUsualTagsAreRecognisedAndContinued() {
        TagFormat format = TagFormat.of("", "demo");

        assertThat(Stream.of("v1.2.3", "1.2.3", "demo-1.2.3", "other-1.2.3", "2024-01-31")
                        .filter(tag -> format.versionOf(tag).isPresent()))
                .containsExactly("v1.2.3", "1.2.3", "demo-1.2.3");
        assertThat(format.tagFor(Version.of(2, 0, 0), Optional.of(new Tag("demo-1.2.3", Version.of(1, 2, 3), ""))))
                .isEqualTo("demo-2.0.0");
    }
}
