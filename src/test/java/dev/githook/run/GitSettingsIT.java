package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GitSettingsIT extends InRepo {
    @BeforeEach
    void install() {
        repo.install(Poms.onText(PartiallyStagedIT.FIX));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\n"})
    void autocrlfKeepsTheEditorsLineEnds(String end) {
        repo.git("config", "core.autocrlf", "true")
                .stage("a.txt", "bad" + end)
                .write("a.txt", "bad" + end + "mine" + end);

        repo.commit("feat: x").succeeds();

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt")))
                .containsExactly("good\n", "good" + end + "mine" + end);
    }

    @Test
    void jobsSeeSmudgedContentAndFixesAreCleaned() {
        repo.git("config", "filter.rot.clean", "tr a-z n-za-m")
                .git("config", "filter.rot.smudge", "tr a-z n-za-m")
                .write(".gitattributes", "*.txt filter=rot\n");

        repo.stage("a.txt", "bad\n")
                .write("a.txt", "bad\nmine\n")
                .commit("feat: x")
                .succeeds();

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt"))).containsExactly("tbbq\n", "good\nmine\n");
    }

    @Test
    void lfsFilesStayPointers() {
        assumeTrue(repo.tryGit("lfs", "version").code() == 0, "git-lfs is not installed");
        repo.git("lfs", "install", "--local", "--force").git("lfs", "track", "*.txt");

        repo.stage("a.txt", "bad\n")
                .write("a.txt", "bad\nmine\n")
                .commit("feat: x")
                .succeeds();

        assertThat(repo.show("HEAD:a.txt")).contains("size 5");
        assertThat(repo.read("a.txt")).isEqualTo("good\nmine\n");
    }

    @Test
    void diffSettingsChangeNothing() {
        repo.git("config", "diff.noprefix", "true")
                .git("config", "diff.external", "false")
                .git("config", "color.ui", "always")
                .git("config", "diff.interHunkContext", "9");

        repo.stage("a.txt", "bad\nx\nbad\n")
                .write("a.txt", "bad\nmine\nbad\n")
                .commit("feat: x")
                .succeeds();

        assertThat(repo.read("a.txt")).isEqualTo("good\nmine\ngood\n");
    }

    @Test
    void filesOutsideASparseCheckoutStayOutside() {
        repo.write("in/a.txt", "")
                .write("out/b.txt", "")
                .record("feat: x")
                .write("out/b.txt", "bad\n")
                .record("feat: y");
        repo.git("sparse-checkout", "set", "in").git("reset", "--soft", "HEAD^").stage("in/a.txt", "bad\n");

        repo.commit("feat: z").succeeds().says("1 file");

        assertThat(List.of(repo.show("HEAD:in/a.txt"), repo.show("HEAD:out/b.txt")))
                .containsExactly("good\n", "bad\n");
        assertThat(repo.has("out")).isFalse();
    }

    @Test
    void aHeldIndexLockLosesNothing() {
        repo.install(Poms.onText("touch .git/index.lock; " + PartiallyStagedIT.FIX));

        repo.stage("a.txt", "bad\n")
                .write("a.txt", "bad\nmine\n")
                .commit("feat: x")
                .fails()
                .says("index.lock");

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("bad\n", "bad\nmine\n");
    }

    @Test
    void aJobsOwnRepositoryCannotReachTheRealOne() {
        String test =
                "env | grep -E '^GIT_(DIR|INDEX_FILE)=' || true; git init -q ../scratch; touch ../scratch/intruder; git -C ../scratch add .; cd ../scratch; git add .";
        repo.script("mvnw", "#!/bin/sh\n{ " + test + "; } >>../leaked\n");
        repo.install(Poms.hook(
                "pre-commit",
                "<m><maven>test</maven></m><r>./mvnw test</r>"
                        + Poms.job("sees", "git diff --cached --name-only >../staged", "")));
        Repo linked = repo.write("a.txt", "1")
                .record("feat: x")
                .git("worktree", "add", "../linked")
                .in("../linked");

        linked.write("a.txt", "2").commit("fix: x", "-a").succeeds();

        assertThat(repo.read("../leaked")).isEmpty();
        assertThat(repo.read("../staged")).isEqualTo("a.txt\n");
        assertThat(linked.ask("ls-tree", "--name-only", "HEAD")).doesNotContain("intruder");
        assertThat(repo.ask("config", "core.bare")).isEqualTo("false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--assume-unchanged", "--skip-worktree"})
    void aFixThatGitWouldDisregardStopsTheCommit(String mark) {
        repo.install(Poms.onText("sed -i s/bad/good/ {files}"));
        repo.stage("a.txt", "bad\n").git("update-index", mark, "a.txt").write("a.txt", "bad\nmine\n");

        repo.commit("fix: x").fails().says("--no-assume-unchanged");

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("bad\n", "bad\nmine\n");
    }
}
