package dev.githook.release.changelog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.git.Repository;
import dev.githook.fixture.Changelogs;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.Transcript;
import dev.githook.release.version.Version;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HandKeptChangelogIT extends InRepo {
    @BeforeEach
    void prepare() {
        repo.record("feat: a").git("tag", "v1.2.3").record("fix: mend it").record("fix: mend it");
    }

    /** Releases, and gives the file with ID for the links to the commits and URL for the comparison. */
    private String release(String file, String version) throws IOException {
        Repository repository = Changelogs.repository(repo.write("CHANGELOG.md", file));
        Changelog.Setup setup = Changelogs.setup(repo, "", "");
        Transcript said = new Transcript();
        new Changelog(repository, setup, "HEAD", Changelog.tags(repository, "HEAD", setup, said), said)
                .releaseAs(Version.parse(version).orElseThrow(), "v" + version, "2026-12-21")
                .get(0)
                .apply();
        return repo.read("CHANGELOG.md")
                .replaceAll("\\[[0-9a-f]{7}]\\(\\S*[0-9a-f]\\)", "ID")
                .replaceAll("https://github\\S*\\d", "URL");
    }

    @Test
    void theUnreleasedSectionBecomesTheRelease() throws IOException {
        assertThat(release("""
                # Changelog

                ## [Unreleased]

                ### Added

                - By hand

                ## [1.2.3] - 2026-01-05

                - Old

                [Unreleased]: https://x/compare/v1.2.3...HEAD
                """, "1.2.4")).isEqualTo("""
                # Changelog

                ## [Unreleased]

                ## [1.2.4] - 2026-12-21

                ### Added

                - By hand

                ### Bug Fixes

                - mend it (ID, ID)

                ## [1.2.3] - 2026-01-05

                - Old

                [Unreleased]: https://x/compare/v1.2.4...HEAD
                [1.2.4]: https://x/compare/v1.2.3...v1.2.4
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '## [1.2.3](u) (2026-01-05)'  | 1.2.4 | '## [1.2.4](URL) (2026-12-21)'
            '### [1.2.3](u) (2026-01-05)' | 1.2.4 | '### [1.2.4](URL) (2026-12-21)'
            '### [1.2.3](u) (2026-01-05)' | 1.3.0 | '## [1.3.0](URL) (2026-12-21)'
            '## [1.2.3] - 2026-01-05'     | 1.3.0 | '## [1.3.0] - 2026-12-21'
            '## Version 1.2.3, 2026-01-05'| 1.2.4 | '## Version 1.2.4, 2026-12-21'
            '# v1.2.3'                    | 1.2.4 | '# v1.2.4 (2026-12-21)'
            """)
    void aFileContinuesInItsOwnHeadingStyle(String old, String version, String expected) throws IOException {
        assertThat(release(old + "\n", version))
                .isEqualTo(expected + "\n\n### Bug Fixes\n\n* mend it (ID, ID)\n\n" + old + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Upgrading to Spring 6.1",
                "2.0 migration guide",
                "Java 17",
                "Jackson 2.15.0 support",
                "1. Install"
            })
    void aHeadingThatMentionsAVersionIsNoRelease(String title) throws IOException {
        assertThat(release("### " + title + "\n\n## 1.2.3 (2026-01-05)\n", "1.2.4"))
                .startsWith("### " + title + "\n\n## [1.2.4](URL) (2026-12-21)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '## [1.2.4] - Unreleased'        | '## [1.2.3] - 2026-01-05'   | '## [1.2.4] - 2026-12-21'
        '## [1.2.4] - 2026-02-01'        | '## [1.2.3] - 2026-01-05'   | '## [1.2.4] - 2026-12-21'
        '## [1.2.4]'                     | '## [1.2.3] - 2026-01-05'   | '## [1.2.4] - 2026-12-21'
        '## [1.2.4] - YYYY-MM-DD'        | ''                          | '## [1.2.4] - 2026-12-21'
        '## v1.2.4 (TBD) Aurora'         | '## v1.2.3 (2026-01-05) Zed' | '## v1.2.4 (2026-12-21) Aurora'
        '## shop4j 1.2.4 (unreleased)'   | '## shop4j 1.2.3 (2026-01-05)' | '## shop4j 1.2.4 (2026-12-21)'
        ''                               | '## shop4j 1.2.3 (2026-01-05)' | '## shop4j 1.2.4 (2026-12-21)'
        ''                               | '## <small>1.2.3 (2026-01-05)</small>' | '## <small>1.2.4 (2026-12-21)</small>'
        ''                               | '## **1.2.3** - 2026-01-05' | '## **1.2.4** - 2026-12-21'
            ''                               | '## `1.2.3` - 2026-01-05'   | '## `1.2.4` - 2026-12-21'
            ''                               | '## <a id="1.2.3"></a>v1.2.3 (2026-01-05)' | '## v1.2.4 (2026-12-21)'
        """)
    void aHeadingIsWrittenFromTheParts(String prepared, String older, String expected) throws IOException {
        String file = release("# Changelog\n\n" + prepared + "\n\n" + older + "\n", "1.2.4");

        assertThat(file.lines().filter(line -> line.contains("1.2.4"))).containsExactly(expected);
    }

    @Test
    void aLayoutThatWouldLoseEntriesIsRefused() {
        assertThatThrownBy(() -> Changelogs.setup(repo, "<hiddenTypes>pref</hiddenTypes>", ""))
                .hasMessageContainingAll("pref", "perf");
        assertThatThrownBy(() -> Changelogs.setup(repo, "<template>{{version}}</template>", ""))
                .hasMessageContaining("must start with a heading");
    }
}
