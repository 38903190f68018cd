package dev.githook.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.changelog.Entry;
import dev.githook.changelog.Tag;
import dev.githook.changelog.Tags;
import dev.githook.changelog.Version;
import dev.githook.text.Lines;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BumpTest {
    private static Optional<Bump> decide(String tags, String types, String pom, String releaseAs, String prerelease) {
        List<Tag> releases = Lines.split(tags, ' ').stream()
                .map(text -> new Tag("v" + text, Version.parse(text).orElseThrow(), ""))
                .toList();
        List<Entry> entries = Lines.split(types, ' ').stream()
                .map(type -> new Entry(
                        "0123456789",
                        "",
                        type.replace("!", ""),
                        "",
                        "x",
                        type.endsWith("!") ? List.of("x") : List.of(),
                        List.of()))
                .toList();
        return Bump.decide(new Tags(releases, List.of()), entries, pom, new Bump.Wish(releaseAs, prerelease));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1.0              | docs perf   | 1.1.1-SNAPSHOT | ''    | ''   | 1.1.1        | 1.1.2-SNAPSHOT | is a perf
            1.1.0              | fix feat    | 1.1.1-SNAPSHOT | ''    | ''   | 1.2.0        | 1.2.1-SNAPSHOT | is a feat
            1.1.0              | feat chore! | 1.1.0          | ''    | ''   | 2.0.0        | 2.0.1-SNAPSHOT | breaking change
            0.3.1              | fix!        | 0.3.2-SNAPSHOT | ''    | ''   | 0.4.0        | 0.4.1-SNAPSHOT | before 1.0.0
            1.1.0              | fix         | 3.0-SNAPSHOT   | ''    | ''   | 3.0.0        | 3.0.1-SNAPSHOT | the POM says
            ''                 | feat!       | 0.1.0-SNAPSHOT | ''    | ''   | 0.1.0        | 0.1.1-SNAPSHOT | first release
            1.1.0              | docs        | 1.1.1-SNAPSHOT | major | ''   | 2.0.0        | 2.0.1-SNAPSHOT | releaseAs
            1.1.0              | docs        | 1.1.1-SNAPSHOT | 1.5.0 | ''   | 1.5.0        | 1.5.1-SNAPSHOT | releaseAs
            1.1.0              | feat        | 1.1.1-SNAPSHOT | ''    | beta | 1.2.0-beta.1 | 1.2.0-SNAPSHOT | is a feat
            1.1.0 1.2.0-beta.9 | feat fix    | 1.2.0-SNAPSHOT | ''    | beta | 1.2.0-beta.10| 1.2.0-SNAPSHOT | is a feat
            1.1.0 2.0.0-rc.1   | docs        | 2.0.0-rc.1     | ''    | ''   | 2.0.0        | 2.0.1-SNAPSHOT | follows the prerelease
            """)
    void nextVersion(
            String tags,
            String types,
            String pom,
            String releaseAs,
            String prerelease,
            String version,
            String next,
            String reason) {
        Bump bump = decide(tags, types, pom, releaseAs, prerelease).orElseThrow();

        assertThat(List.of(bump.version().text(), bump.nextSnapshot().text())).containsExactly(version, next);
        assertThat(bump.reason()).contains(reason);
    }

    @Test
    void upkeepAloneIsNoRelease() {
        assertThat(decide("1.1.0", "docs chore", "2.0.0-SNAPSHOT", "", "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.0.0, '', does not come after", "huge, '', takes major", "'', --force, takes a label"})
    void anImpossibleWishIsRefused(String releaseAs, String prerelease, String expected) {
        assertThatThrownBy(() -> decide("1.1.0", "fix", "1.1.0", releaseAs, prerelease))
                .hasMessageContaining(expected);
    }
}
