package dev.githook.release.changelog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.files.FileChange;
import dev.githook.base.git.Repository;
import dev.githook.fixture.Changelogs;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Transcript;
import dev.githook.fixture.Unchecked;
import dev.githook.release.version.Version;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangelogIT extends InRepo {
    private final Transcript said = new Transcript();

    private String write(boolean all, String configuration, String path) {
        Repository repository = Changelogs.repository(repo);
        Changelog.Setup setup = Changelogs.setup(repo, configuration, path);
        return Unchecked.get(() -> {
            Changelog changelog =
                    new Changelog(repository, setup, "HEAD", Changelog.tags(repository, "HEAD", setup, said), said);
            for (FileChange rewrite : changelog.update(Version.parse("2.0.0"), all)) {
                rewrite.apply();
            }
            said.info("left out " + changelog.unconventional(all));
            return repo.read("CHANGELOG.md");
        });
    }

    private String update() {
        return write(false, "", "");
    }

    /** The headings and entries, without links, ids and dates. */
    private static String outline(String markdown) {
        return markdown.lines()
                .filter(line -> line.matches("(##+|\\*) .*"))
                .map(line -> line.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1")
                        .replaceAll(" \\(([0-9a-f]{7}|[\\d-]{10})\\)|^\\S+ ", ""))
                .collect(Collectors.joining(" | "));
    }

    @Test
    void theAngularLayout() {
        repo = repo.with("GIT_COMMITTER_DATE", "2026-03-04T12:00:00Z");
        String id = repo.record("feat: first")
                .git("tag", "-a", "-m", "v", "v1.0.0")
                .record("feat(api)!: use List<T>\n\nBREAKING-CHANGE: no arrays\nany more\nCloses #1, #2\nRefs: ABC-3")
                .ask("rev-parse", "HEAD");
        String end = " ([" + id.substring(0, 7) + "](https://github.com/a/b/commit/" + id
                + ")), closes [#1](https://github.com/a/b/issues/1), [#2](https://github.com/a/b/issues/2), refs [ABC-3](https://jira.example.com/browse/ABC-3)";

        assertThat(DraftSection.withoutMark(update())).isEqualTo("""
                # Changelog

                ## [2.0.0](https://github.com/a/b/compare/v1.0.0...HEAD) (2026-03-04)

                ### Breaking Changes

                * **api:** no arrays
                  any more%s

                ### Features

                * **api:** use List\\<T\\>%s
                """.formatted(end, end));
    }

    @Test
    void aCommitBelongsToTheFirstReleaseThatContainsIt() {
        repo.record("feat: a")
                .git("tag", "v1.9.0")
                .git("switch", "-c", "topic")
                .with("GIT_COMMITTER_DATE", "2001-01-01T00:00:00Z")
                .record("fix: old but merged late");
        repo.git("switch", "main")
                .record("fix: b")
                .git("tag", "demo-1.10.0")
                .git("tag", "nightly")
                .git("merge", "--no-edit", "topic")
                .record("perf: c")
                .git("tag", "1.11.0-rc.1")
                .record("fix: d")
                .git("tag", "1.11.0");

        assertThat(outline(write(true, "", "")))
                .isEqualTo(
                        "1.11.0 | Bug Fixes | d | old but merged late | Performance Improvements | c | 1.10.0 | Bug Fixes | b | 1.9.0 | Features | a");
        assertThat(said.toString()).contains("1 tag such as \"nightly\"");
    }

    @Test
    void aRevertCancelsOnlyWithinItsRelease() {
        repo.write("a", "a").record("feat: a").git("tag", "v1.0.0").git("revert", "--no-edit", "HEAD");
        repo.write("b", "b").record("feat: b").git("revert", "--no-edit", "HEAD");
        repo.write("c", "c")
                .record("feat: c")
                .git("revert", "--no-edit", "HEAD")
                .git("revert", "--no-edit", "HEAD");

        assertThat(outline(update())).isEqualTo("2.0.0 | Features | c | Reverts | Revert \"feat: a\"");
    }

    @Test
    void aRevertedMergeTakesBackAllThatItBroughtUntilItIsReapplied() {
        repo.record("feat: first").git("tag", "v1.0.0").git("switch", "-c", "side");
        repo.write("a.txt", "a").record("feat: exports").record("fix: mend exports");
        repo.git("switch", "-").record("fix: stays").git("merge", "--no-ff", "--no-edit", "side");

        repo.git("revert", "--no-edit", "-m", "1", "HEAD");
        assertThat(outline(update())).isEqualTo("2.0.0 | Bug Fixes | stays");

        repo.git("revert", "--no-edit", "HEAD");
        assertThat(outline(update()))
                .contains("| Features | exports |", "mend exports", "stays")
                .doesNotContain("Revert");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "This reverts commit %s.\nThis reverts commit %s.",
                "This reverts commits %s and\n%s.",
                "Refs: %s, %s",
                "This reverts commits %s, %s.\n\nRefs: 1234567"
            })
    void oneCommitRevertsSeveral(String body) {
        String old = repo.record("feat: old").git("tag", "v1.0.0").ask("rev-parse", "HEAD");
        List<String> ids = Stream.of("feat: a", "feat: b", "feat: c")
                .map(header -> repo.record(header).ask("rev-parse", "HEAD"))
                .toList();

        repo.record("revert: a and b\n\n" + body.formatted(ids.get(0), ids.get(1)));
        repo.record("revert: c and old\n\n" + body.formatted(ids.get(2), old));

        assertThat(outline(update())).isEqualTo("2.0.0 | Reverts | c and old");
    }

    @Test
    void everyGoodHeaderIsSeenAndTheRestCounted() {
        repo.record("Merged PR 12: fix(a): azure")
                .record("fix: odd body\n\n-hash-\n\033[2J\nMerge branch 'x'")
                .record("refactor!: gone")
                .record("Tidy up")
                .record("wip: x")
                .record("docs: hidden");

        assertThat(outline(update()))
                .isEqualTo("2.0.0 | Breaking Changes | gone | Bug Fixes | odd body | **a:** azure");
        assertThat(said.toString()).contains("left out 2");
    }

    @Test
    void everyOtherByteStaysAndARerunChangesNothing() {
        String top = "\ufeff---\r\ntitle: 1.0 notes\r\n---\r\n# History\r\n\r\nBy hand.\r\n\r\n";
        String old = "## 1.0.0 (long ago)\r\n* edited   \n\r\n";
        repo.record("feat: a").git("tag", "v1.0.0").record("fix: b").write("CHANGELOG.md", top + old);

        String once = update();

        assertThat(once).startsWith(top + "## [2.0.0]").endsWith(")\r\n\r\n" + old);
        repo.record("docs: update the changelog");
        assertThat(update()).isEqualTo(once);
    }

    @Test
    void editsToTheUnreleasedSectionOutlastMoreCommitsAndTheRelease() {
        repo.record("feat: a").git("tag", "v1.0.0").record("fix: tpyo").record("fix: noise");
        String edited = update().replace("tpyo", "typo").replaceAll("(?m)^\\* noise.*\n", "");
        repo.write("CHANGELOG.md", edited);
        assertThat(update()).isEqualTo(edited);

        repo.record("fix: later").record("feat: new");
        assertThat(outline(update())).isEqualTo("2.0.0 | Bug Fixes | later | typo | Features | new");

        repo.git("tag", "v1.1.0").record("fix: after");
        assertThat(outline(update()))
                .isEqualTo("2.0.0 | Bug Fixes | after | 1.1.0 | Bug Fixes | later | typo | Features | new");
    }

    @Test
    void wordsAddedToTheHeadingOutlastTheRelease() {
        repo.record("feat: a").git("tag", "v1.0.0").record("fix: b");
        repo.write("CHANGELOG.md", update().replace("HEAD) (", "HEAD) Otter (")).git("tag", "v1.0.1");

        assertThat(outline(update())).isEqualTo("1.0.1 Otter | Bug Fixes | b");
    }

    @Test
    void anEditedSectionThatListsARewrittenCommitDrawsAWarning() {
        String old =
                repo.record("feat: a").git("tag", "v1.0.0").record("fix: b").ask("rev-parse", "--short=7", "HEAD");
        repo.write("CHANGELOG.md", update() + "\nMy words.\n")
                .commit("fix: better", "--amend")
                .succeeds();

        assertThat(update()).contains("My words.", "* better");
        assertThat(said.toString()).containsOnlyOnce("rebased, amended or reverted: " + old + ".");
    }

    @Test
    void aSectionForAVersionThatWasNeverReleasedDrawsAWarning() {
        repo.record("feat: a").git("tag", "v1.0.0").record("feat: b").write("CHANGELOG.md", "## 1.0.1\n\nMine.\n");

        assertThat(update()).endsWith("## 1.0.1\n\nMine.\n");
        assertThat(said.toString()).contains("a section for 1.0.1, which has no tag");
    }

    @Test
    void sectionsHiddenTypesAndTheTemplateCanBeSet() {
        repo.write(
                        "t.mustache",
                        "## {{version}}\r\n{{#sections}}\r\n{{title}}: {{#entries}}{{text}};{{/entries}}\r\n{{/sections}}")
                .record("docs: a")
                .record("fix: \"b\"")
                .record("perf: c")
                .git("tag", "r/1.0.0");

        assertThat(write(
                        true,
                        "<sections><docs>Docs</docs><fix>修复</fix></sections><hiddenTypes>perf</hiddenTypes><template>t.mustache</template><tagFormat>r/{version}</tagFormat>",
                        ""))
                .isEqualTo("# Changelog\n\n## 1.0.0\n修复: \"b\";\nDocs: a;\n");
    }

    @Test
    void aPathOrAModuleGetsOnlyItsOwnCommits() {
        repo.write("pom.xml", Poms.project("root", "<modules><module>a</module><module>ab</module></modules>"))
                .write("a/pom.xml", Poms.project("a", ""))
                .record("feat: in a");
        repo.write("ab/pom.xml", Poms.project("ab", "")).record("feat: in ab");

        assertThat(outline(write(false, "<perModule>true</perModule>", "a"))).isEqualTo("2.0.0 | Features | in a");
        assertThat(outline(repo.read("ab/CHANGELOG.md"))).isEqualTo("2.0.0 | Features | in ab");
    }

    @Test
    void aShallowCloneIsRefused() {
        repo = repo.record("feat: a")
                .record("feat: b")
                .git("clone", "--depth=1", repo.dir().toUri().toString(), "../clone")
                .in("../clone");

        assertThatThrownBy(this::update).hasMessageContaining("git fetch --unshallow");
    }

    @Test
    void theGoalKeepsACopyOfWhatItRebuildsAndNoCredentials() {
        repo.git("remote", "add", "origin", "https://me:secret@gitlab.example.com/g/s/p.git")
                .record("feat: a")
                .git("tag", "v1.0.0")
                .write("CHANGELOG.md", "# Mine\n\n## 0.1.0\n\nby hand\n");

        repo.mvn(RealMaven.PLUGIN + ":changelog", "-Dgithook.all")
                .succeeds()
                .says("the old one is .git/githook/saved/")
                .omits("left out");

        assertThat(repo.read("CHANGELOG.md"))
                .startsWith("# Mine\n\n## 1.0.0")
                .contains("https://gitlab.example.com/g/s/p/-/commit/")
                .doesNotContain("secret");
        assertThat(repo.saved()).contains("by hand");
    }
}
