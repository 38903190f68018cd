package dev.githook.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.Changelogs;
import dev.githook.release.changelog.Bumps;
import dev.githook.release.changelog.Entry;
import dev.githook.release.version.Version;
import dev.githook.release.version.VersionScheme;
import dev.githook.text.Lines;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NextVersionTest {
    private static VersionScheme scheme(String tags, String pom) {
        return new VersionScheme(
                Lines.split(tags, ' ').stream()
                        .map(text -> Version.parse(text).orElseThrow())
                        .sorted()
                        .toList(),
                pom,
                LocalDate.of(2026, 12, 21));
    }

    private static Optional<Bump> decide(String tags, String types, String pom, String releaseAs, String prerelease) {
        List<Entry> entries = Lines.split(types, ' ').stream()
                .map(type -> new Entry(
                        "0123456789",
                        "",
                        type.replace("!", ""),
                        "",
                        "x",
                        type.endsWith("!") ? List.of("x") : List.of(),
                        List.of(),
                        ""))
                .toList();
        return new NextVersion(scheme(tags, pom), new Bumps(Map.of()), entries, entries)
                .decide(Changelogs.releaseOptions(Map.of("releaseAs", releaseAs, "prerelease", prerelease)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1.0                   | docs perf   | 1.1.1-SNAPSHOT       | ''    | ''   | 1.1.1         | 1.1.2-SNAPSHOT
            1.1.0                   | fix feat    | 1.1.1-SNAPSHOT       | ''    | ''   | 1.2.0         | 1.2.1-SNAPSHOT
            1.1.0                   | feat chore! | 1.1.0                | ''    | ''   | 2.0.0         | 2.0.1-SNAPSHOT
            0.3.1                   | fix!        | 0.3.2-SNAPSHOT       | ''    | ''   | 0.4.0         | 0.4.1-SNAPSHOT
            1.1.0                   | fix         | 3.0-SNAPSHOT         | ''    | ''   | 3.0.0         | 3.0.1-SNAPSHOT
            ''                      | feat!       | 0.1.0-SNAPSHOT       | ''    | ''   | 0.1.0         | 0.1.1-SNAPSHOT
            ''                      | feat        | 1.0.0-M1-SNAPSHOT    | ''    | ''   | 1.0.0-M1      | 1.0.0-M2-SNAPSHOT
            1.1.0                   | docs        | 1.1.1-SNAPSHOT       | major | ''   | 2.0.0         | 2.0.1-SNAPSHOT
            1.1.0                   | docs        | 1.1.1-SNAPSHOT       | 1.5.0 | ''   | 1.5.0         | 1.5.1-SNAPSHOT
            1.1.0                   | feat        | 1.1.1-SNAPSHOT       | ''    | beta | 1.2.0-beta.1  | 1.2.0-SNAPSHOT
            1.1.0 1.2.0-beta.9      | feat fix    | 1.2.0-SNAPSHOT       | ''    | beta | 1.2.0-beta.10 | 1.2.0-SNAPSHOT
            1.1.0 2.0.0-rc.1        | fix         | 2.0.0-rc.1           | ''    | ''   | 2.0.0-rc.2    | 2.0.0-rc.3-SNAPSHOT
            1.1.0 2.0.0-rc.1        | docs        | 2.0.0-SNAPSHOT       | patch | ''   | 2.0.0         | 2.0.1-SNAPSHOT
            5.0.0-rc21              | feat!       | 5.0.0-rc22-SNAPSHOT  | ''    | ''   | 5.0.0-rc22    | 5.0.0-rc23-SNAPSHOT
            5.9.3 6.0.0-M9          | fix         | 6.0.0-SNAPSHOT       | ''    | ''   | 6.0.0-M10     | 6.0.0-SNAPSHOT
            5.9.3 6.0.0-M2          | docs        | 6.0.0-SNAPSHOT       | ''    | RC   | 6.0.0-RC1     | 6.0.0-SNAPSHOT
            3.0.0.Final 3.1.0.CR1   | docs        | 3.1.0-SNAPSHOT       | minor | ''   | 3.1.0.Final   | 3.1.1-SNAPSHOT
            3.0.0.Beta2 3.0.0.Final | feat        | 3.0.1-SNAPSHOT       | ''    | beta | 3.1.0.Beta1   | 3.1.0-SNAPSHOT
            4.1.9.Final             | fix         | 4.1.10.Final-SNAPSHOT| ''    | ''   | 4.1.10.Final  | 4.1.11.Final-SNAPSHOT
            5.2.0.RELEASE           | fix         | 5.2.1.BUILD-SNAPSHOT | ''    | ''   | 5.2.1.RELEASE | 5.2.2.BUILD-SNAPSHOT
            33.4.0-jre              | feat        | 33.4.1-jre-SNAPSHOT  | ''    | ''   | 33.5.0-jre    | 33.5.1-jre-SNAPSHOT
            12.4.0.jre11            | fix         | 12.4.1-SNAPSHOT      | ''    | ''   | 12.4.1.jre11  | 12.4.2-SNAPSHOT
            1.4.0-jdk1.8            | feat        | 1.4.1-jdk1.8-SNAPSHOT| ''    | ''   | 1.5.0-jdk1.8  | 1.5.1-jdk1.8-SNAPSHOT
            1.4.0-s2.13             | fix         | 1.4.1-s2.13-SNAPSHOT | 1.4.1-s2.13 | '' | 1.4.1-s2.13 | 1.4.2-s2.13-SNAPSHOT
            1.1.0 1.2.0-trial.1     | fix         | 1.2.0-trial.2-SNAPSHOT | ''  | trial | 1.2.0-trial.2 | 1.2.0-trial.3-SNAPSHOT
            24                      | feat!       | 25-SNAPSHOT          | ''    | ''   | 25            | 26-SNAPSHOT
            2.14                    | fix         | 2.15-SNAPSHOT        | ''    | ''   | 2.15          | 2.16-SNAPSHOT
            2.14                    | fix         | 2.14.1-SNAPSHOT      | ''    | ''   | 2.14.1        | 2.14.2-SNAPSHOT
            2.14 2.14.1             | feat        | 2.14.2-SNAPSHOT      | ''    | ''   | 2.15          | 2.15.1-SNAPSHOT
            1.2.3.4                 | fix         | 1.2.3.5-SNAPSHOT     | ''    | ''   | 1.2.3.5       | 1.2.3.6-SNAPSHOT
            1.2.3.4                 | feat        | 1.2.3.5-SNAPSHOT     | ''    | ''   | 1.3.0.0       | 1.3.0.1-SNAPSHOT
            24.09.6                 | fix         | 24.09.7-SNAPSHOT     | ''    | ''   | 24.09.7       | 24.09.8-SNAPSHOT
            2026.11.3               | feat!       | 2026.12.0-SNAPSHOT   | ''    | ''   | 2026.12.0     | 2026.12.1-SNAPSHOT
            2026.12.0               | feat!       | 2026.12.0            | ''    | ''   | 2026.12.1     | 2026.12.2-SNAPSHOT
            3.1.4                   | fix         | 999-SNAPSHOT         | patch | ''   | 3.1.5         | 999-SNAPSHOT
            """)
    void continuesTheProjectsScheme(
            String tags, String types, String pom, String releaseAs, String prerelease, String version, String next) {
        Version made =
                decide(tags, types, pom, releaseAs, prerelease).orElseThrow().version();

        assertThat(List.of(made.text(), scheme(tags, pom).snapshotAfter(made, prerelease)))
                .containsExactly(version, next);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.0.0-beta        | fix  | 1.0.0-SNAPSHOT   | the prerelease 1.0.0-beta
            5.0.0-rc1         | fix  | 5.1.0-SNAPSHOT   | the prerelease 5.0.0-rc1
            1.4.0-s2.13       | fix  | 1.4.0-s2.13      | a prerelease or a variant
            1.4.0-s2.13       | feat | 1.4.1-s2.13      | a prerelease or a variant
            3.1.4             | fix  | 999-SNAPSHOT     | a placeholder
            3.1.4             | fix  | HEAD-SNAPSHOT    | a placeholder
            24.09.6           | feat | 24.09.7-SNAPSHOT | a calendar version
            9.4.53.v20231009  | fix  | 9.4.54-SNAPSHOT  | a number of its own
            1.2.3 1.2.3-hotfix| fix  | 1.2.4-SNAPSHOT   | ends in -hotfix
            412               | fix  | 1.0.0-SNAPSHOT   | the last tag says 412
            """)
    void stopsWhereItWouldHaveToGuess(String tags, String types, String pom, String why) {
        assertThatThrownBy(() -> decide(tags, types, pom, "", ""))
                .hasMessageContainingAll("not certain", why, "githook.releaseAs");
    }

    @Test
    void upkeepAloneIsNoRelease() {
        assertThat(decide("1.1.0", "docs chore", "2.0.0-SNAPSHOT", "", "")).isEmpty();
        assertThat(decide("1.1.0 2.0.0-M1", "docs", "2.0.0-SNAPSHOT", "", "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1.0.0, '', does not come after",
        "huge, '', takes major",
        "2, '', takes major",
        "'', --force, takes a label"
    })
    void anImpossibleWishIsRefused(String releaseAs, String prerelease, String expected) {
        assertThatThrownBy(() -> decide("1.1.0", "fix", "1.1.0", releaseAs, prerelease))
                .hasMessageContaining(expected);
    }

    /**
     * Each # is a number. Every history is continued five times, each time from the SNAPSHOT that the last release
     * left.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#",
                "#.#",
                "#.#.#",
                "#.#.#.#",
                "#.#.#.Final",
                "#.#.#.RELEASE",
                "#.#.#-jre",
                "#.#-android",
                "7.0.0-rc#",
                "7.0.0-M#",
                "7.0.0.Beta#",
                "7.0.0-alpha-#",
                "7.0-beta.#",
                "7.0.0.CR#",
                "7.0.0-rc#-jre",
                "7.0b#",
                "2026.12.#",
                "26.09.#"
            })
    void theNextVersionIsInTheSameSchemeAndSortsLast(String form) {
        Random random = new Random(form.hashCode());
        for (int round = 0; round < 50; round++) {
            String tags = Stream.generate(
                            () -> Pattern.compile("#").matcher(form).replaceAll(any -> "" + (1 + random.nextInt(30))))
                    .limit(1 + random.nextInt(5))
                    .collect(Collectors.joining(" "));
            String pom = scheme(tags, "").latest().orElseThrow().text();
            for (int release = 0; release < 5; release++) {
                pom = scheme(tags, pom).snapshotAfter(scheme(tags, pom).latest().orElseThrow(), "");
                String type = form.startsWith("26.")
                        ? "fix"
                        : List.of("fix", "feat", "feat!").get(random.nextInt(3));

                String next =
                        decide(tags, type, pom, "", "").orElseThrow().version().text();

                assertThat(next)
                        .as(tags)
                        .matches(form.replace(".", "\\.").replace("#", "(0|[1-9]\\\\d*)".replace("\\\\", "\\")));
                assertThat(Lines.split(tags, ' '))
                        .allMatch(tag -> new ComparableVersion(next).compareTo(new ComparableVersion(tag)) > 0);
                tags += " " + next;
            }
        }
    }
}
