package dev.githook.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.Changelogs;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Transcript;
import dev.githook.message.Parser;
import dev.githook.release.changelog.Changelog;
import dev.githook.release.version.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReleaseFlowIT extends InRepo {
    private final Transcript said = new Transcript();
    private String configuration = "";

    @BeforeEach
    void prepare() {
        repo.write("pom.xml", Poms.with("").replace("<version>1</version>", "<version>1.0.1-SNAPSHOT</version>"))
                .record("feat: a")
                .git("tag", "v1.0.0");
    }

    private ReleasePlanner planner(Map<String, ?> parameters, String... excludePaths) throws IOException {
        Path pom = repo.path("pom.xml");
        Changelog.Setup setup = Changelogs.setup(
                repo, configuration, new ChangelogReader.Options("", "", "", "", false, List.of(excludePaths)));
        return new ReleasePlanner(
                Changelogs.repository(repo),
                setup,
                new ReleasePlanner.ReleasedProject(pom, version("HEAD"), List.of(pom), List.of()),
                Changelogs.releaseOptions(parameters),
                Plans.linter(""),
                said);
    }

    private String version(String commit) {
        return repo.show(commit + ":pom.xml").replaceFirst("(?s).*?<version>(.*?)<.*", "$1");
    }

    private void release(boolean skipTag, String... branches) throws IOException {
        planner(Map.of("skipTag", skipTag, "releaseBranches", List.of(branches)))
                .plan(Instant.now())
                .orElseThrow()
                .carryOut(Changelogs.repository(repo), false, said);
    }

    private String next(String... excludePaths) throws IOException {
        return planner(Map.of(), excludePaths)
                .nextVersion(Instant.now())
                .map(Version::text)
                .orElse("");
    }

    @Test
    void aSquashedPullRequestIsTaggedAndLaterCommitsWait() throws IOException {
        repo.record("feat: b").git("switch", "-qc", "prepare");
        release(true, "main");
        String notes = repo.read("CHANGELOG.md");
        assertThat(repo.ask("tag")).isEqualTo("v1.0.0");
        String merged = repo.git("switch", "-q", "main")
                .git("merge", "-q", "--squash", "prepare")
                .record("Ship it (#7)")
                .ask("rev-parse", "HEAD");
        repo.record("fix: later");

        release(false, "main");

        assertThat(repo.ask("rev-parse", "v1.1.0^{commit}")).isEqualTo(merged);
        assertThat(List.of(version("v1.1.0"), version("HEAD"), next()))
                .containsExactly("1.1.0", "1.1.1-SNAPSHOT", "1.1.1");
        assertThat(repo.read("CHANGELOG.md")).isEqualTo(notes);
    }

    @Test
    void aCommitThatOnlyTheRemoteHasStopsTheRelease() {
        repo.record("fix: b").record("fix: by a teammate").origin();
        repo.git("push", "-qu", "origin", "main")
                .git("reset", "-q", "--hard", "HEAD~")
                .git("update-ref", "refs/remotes/origin/main", "HEAD");

        assertThatThrownBy(() -> release(false)).hasMessageContainingAll("behind its upstream", "git pull");
    }

    @Test
    void aNewerReleaseThatTheBranchLacksIsNamed() throws IOException {
        repo.record("fix: shipped")
                .git("switch", "-c", "released")
                .record("chore: merge")
                .git("tag", "v1.0.1");
        repo.git("switch", "-").record("feat: new");

        planner(Map.of()).plan(Instant.now());

        assertThat(said.toString()).contains("this branch does not contain the newer release v1.0.1,");
    }

    @Test
    void theDryRunShowsTheTextThatTheReleaseWrites() throws IOException {
        String older = "## [1.0.0] - 2026-01-31\n\n- First\n";
        repo.write("CHANGELOG.md", "## [1.0.1] - Unreleased\n\n- By hand\n\n" + older)
                .record("fix: b");
        ReleasePlan plan = planner(Map.of()).plan(Instant.now()).orElseThrow();

        plan.carryOut(Changelogs.repository(repo), false, said);

        assertThat(repo.read("CHANGELOG.md")).contains("- By hand").isEqualTo(plan.notes() + "\n" + older);
    }

    @Test
    void anExtraFileThatDoesNotGetTheVersionIsNamed() throws IOException {
        repo.write("a.txt", "1.0.0\n")
                .write("b.txt", "Get 1.0.0 now\n")
                .write("c.txt", "Get 1.0.1 now\n")
                .record("fix: b");

        planner(Map.of("extraFiles", List.of("*.txt"))).plan(Instant.now());

        assertThat(said.toString()).contains("found no place for the new version in b.txt. Put");
    }

    @Test
    void aFinalReleaseKnowsTheTagOfItsCandidate() throws IOException {
        repo.record("fix: b");
        planner(Map.of("prerelease", "rc"))
                .plan(Instant.now())
                .orElseThrow()
                .carryOut(Changelogs.repository(repo), false, said);

        assertThat(planner(Map.of("releaseAs", "1.0.1")).plan(Instant.now())).isPresent();

        assertThat(said.toString()).doesNotContain("has no tag");
    }

    @Test
    void theFilesAndTagsOfAnotherComponentDrawNoWarning() throws IOException {
        String marked = "1.0.0 # x-release-please-version\n";
        repo.write("release-please-config.json", "{\"packages\": {\".\": {}, \"tool\": {}}}")
                .write("tool/pom.xml", "<project/>")
                .write("tool/version.txt", "1.0.0\n")
                .write("tool/a.txt", marked)
                .write("a.txt", marked)
                .record("fix: b")
                .git("tag", "tool-v1.0.0");

        planner(Map.of()).plan(Instant.now());

        assertThat(said.toString())
                .contains("kept the version current in a.txt, and")
                .doesNotContain("tool");
    }

    @Test
    void mavenConfigCanBeAnExtraFile() throws IOException {
        String config = "# githook:version-start\n-Dbaseline=%s\n# githook:version-end\n";
        repo.write(".mvn/maven.config", config.formatted("1.0.0")).record("fix: b");

        planner(Map.of("extraFiles", List.of(".mvn/maven.config")))
                .plan(Instant.now())
                .orElseThrow()
                .carryOut(Changelogs.repository(repo), false, said);

        assertThat(repo.show("v1.0.1:.mvn/maven.config").strip())
                .isEqualTo(config.formatted("1.0.1").strip());
    }

    @Test
    void onlyAReleaseBranchIsTagged() {
        repo.record("fix: b");

        assertThatThrownBy(() -> release(false, "release/*")).hasMessageContaining("<releaseBranches>");
    }

    @Test
    void aCommitInExcludedPathsAloneDoesNotRelease() throws IOException {
        repo.write("docs/a/b.txt", "b").write("c.md", "c").record("feat: explain");
        assertThat(List.of(next(), next("docs"), next("docs", "*.md"))).containsExactly("1.1.0", "1.1.0", "");
    }

    @Test
    void aTypeThatReleasesGetsASectionAndTheReleaseItselfIsNoNews() throws IOException {
        configuration = "<bumps><chore>patch</chore><feat>none</feat></bumps>";
        repo.record("feat: b").record("chore: raise the driver").git("config", "format.signOff", "true");

        release(false);

        assertThat(repo.read("CHANGELOG.md")).containsSubsequence("[1.0.1]", "### Chores", "raise the driver");
        assertThat(repo.ask("log", "-1", "--format=%(trailers:key=Signed-off-by,keyonly)", "v1.0.1"))
                .isEqualTo("Signed-off-by");
        assertThat(next()).isEmpty();
    }

    @Test
    void aBreakingMarkCountsUnderAHeaderPatternThatHasNoGroupForIt() {
        Parser parser = new Parser("^\\[\\S+] (?<type>\\w+)(\\(\\w+\\))?!? - (?<subject>.+)$", List.of());

        assertThat(Stream.of("[A-1] feat! - a", "[A-1] fix(b)! - a", "[NOW!] fix - a!: b")
                        .map(line -> parser.header(line).breaking()))
                .containsExactly(true, true, false);
    }

    @Test
    void tagsInAnotherFormatAreNotPassedOver() {
        repo.git("tag", "-d", "v1.0.0").git("tag", "rel/3.0.0").record("fix: b");

        assertThatThrownBy(this::next).hasMessageContainingAll("rel/3.0.0", "<tagFormat>");
    }

    @Test
    void nothingToReleaseNamesTheCommitsAndAVersionThatIsNotBelowThePom() throws IOException {
        repo.write("pom.xml", repo.read("pom.xml").replace("1.0.1-", "1.3.0-"))
                .record("Mend it")
                .record("deps(core): raise it");

        assertThat(planner(Map.of()).plan(Instant.now())).isEmpty();

        assertThat(said.toString())
                .containsSubsequence(
                        "since v1.0.0",
                        repo.ask("rev-parse", "--short=7", "HEAD") + " deps(core): raise it",
                        repo.ask("rev-parse", "--short=7", "HEAD~") + " Mend it",
                        "<bumps><deps>patch</deps></bumps>",
                        "<headerPattern>",
                        "\"-Dgithook.releaseAs=1.3.0\"");
    }

    @Test
    void aFeatureAndItsRevertAreNamedAsTheReasonForNoRelease() throws IOException {
        repo.write("a.txt", "a").record("feat: add a").git("revert", "--no-edit", "HEAD");

        assertThat(planner(Map.of()).plan(Instant.now())).isEmpty();

        String why = "  (a commit and its revert cancel each other)";
        assertThat(said.toString())
                .containsSubsequence(
                        "These did not count:",
                        repo.ask("rev-parse", "--short=7", "HEAD") + " revert: Revert \"feat: add a\"" + why,
                        repo.ask("rev-parse", "--short=7", "HEAD~") + " feat: add a" + why)
                .doesNotContain("<bumps>");
    }

    @Test
    void anEarlierReleaseWithoutEntriesGetsNoSection() throws IOException {
        repo.write("CHANGELOG.md", "## 1.0.0\n\n* old\n").record("Work").git("tag", "v1.0.1");
        repo.record("fix: b").git("tag", "v1.0.2").record("fix: c");

        release(false);

        assertThat(repo.read("CHANGELOG.md").lines().filter(line -> line.startsWith("## ")))
                .map(line -> line.replaceFirst("## \\[?([\\d.]+).*", "$1"))
                .containsExactly("1.0.3", "1.0.2", "1.0.0");
    }

    @Test
    void filesThatStayAtTheOldVersionAreNamed() throws IOException {
        String child = Poms.child("aside", "demo", "").replace("<version>1<", "<version>1.0.1-SNAPSHOT<");
        repo.write("aside/pom.xml", child)
                .write("other/pom.xml", child.replace("com.example", "org.other"))
                .write("sample/pom.xml", child.replace("com.example", "com.example.samples"))
                .write(
                        "user/pom.xml",
                        "<project><properties><v>1.0.1-SNAPSHOT</v></properties><dependencies><dependency>"
                                + "<groupId>com.example</groupId><version>${v}</version></dependency></dependencies></project>")
                .write(".github/.release-please-manifest.json", "{'.': '1.0.0'}")
                .write(
                        ".github/release-please-config.json",
                        "{packages: {'.': {extra-files: [{path: chart.yml}, old.txt]}}}")
                .write("chart.yml", "version: 1.0.0\n")
                .write("old.txt", "0.9\n")
                .write("listed.md", "1.0.0 x-release-please-version\n")
                .write("marked.md", "1.0.0 x-release-please-version\n")
                .record("fix: b");

        planner(Map.of("extraFiles", List.of("listed.md"))).plan(Instant.now());

        assertThat(said.toString())
                .contains(
                        "left at 1.0.1-SNAPSHOT: aside/pom.xml, sample/pom.xml, user/pom.xml. ",
                        "current in .github/.release-please-manifest.json, chart.yml, marked.md, and this");
    }

    @Test
    void aProtectedBranchTakesTheReleaseAndNothingElse() throws IOException {
        repo.origin();
        String check = "<no-commit-to-branch/>";
        repo.install("<onDrift>warn</onDrift><hooks><pre-commit>" + check + "</pre-commit><pre-push>" + check
                + "</pre-push></hooks>");
        repo.write("pom.xml", repo.read("pom.xml").replace("<version>1</version>", "<version>1.0.1-SNAPSHOT</version>"))
                .record("fix: b");
        repo.stage("a", "").commit("fix: c").fails().says("is protected");
        repo.git("rm", "-qf", "a");

        planner(Map.of()).plan(Instant.now()).orElseThrow().carryOut(Changelogs.repository(repo), true, said);

        assertThat(repo.ask("ls-remote", "--tags", "origin", "v1.0.1")).endsWith("refs/tags/v1.0.1");
    }
}
