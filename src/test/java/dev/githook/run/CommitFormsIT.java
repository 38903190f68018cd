package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommitFormsIT extends InRepo {
    @BeforeEach
    void install() {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("fix", "echo {files} >>../seen; " + PartiallyStagedIT.FIX, "<glob>*.txt</glob>")));
        repo.write("a.txt", "one\n").write("b.txt", "one\n").record("feat: first");
    }

    @Test
    void all() {
        repo.write("a.txt", "bad\n").commit("fix: x", "-a").succeeds();

        assertThat(repo.show("HEAD:a.txt")).isEqualTo("good\n");
        assertThat(repo.ask("status", "--porcelain")).isEmpty();
    }

    @Test
    void onlyLeavesNoPhantomChange() {
        repo.stage("b.txt", "bad\n")
                .write("a.txt", "bad\n")
                .commit("fix: x", "--only", "a.txt")
                .succeeds();

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.show(":b.txt"))).containsExactly("good\n", "bad\n");
        assertThat(repo.ask("status", "--porcelain")).isEqualTo("M  b.txt");
    }

    @Test
    void amend() {
        repo.stage("a.txt", "bad\n").commit("fix: x", "--amend").succeeds();

        assertThat(repo.show("HEAD:a.txt")).isEqualTo("good\n");
    }

    private void diverge() {
        repo.git("switch", "-c", "topic")
                .write("a.txt", "topic\n")
                .write("b.txt", "bad of theirs\n")
                .record("feat: topic");
        repo.git("switch", "main").write("a.txt", "main\n").record("feat: main");
    }

    @Test
    void aMergeGivesOnlyTheResolvedFilesAndStaysAMerge() {
        diverge();
        repo.tryGit("merge", "topic").fails();

        repo.stage("a.txt", "bad\n").write("a.txt", "bad\nmine\n").git("commit", "--no-edit");

        assertThat(repo.read("../seen")).isEqualTo("a.txt\n");
        assertThat(repo.show("HEAD:a.txt")).isEqualTo("good\n");
        assertThat(repo.ask("log", "-1", "--format=%p")).contains(" ");
    }

    @Test
    void aRebaseGoesOn() {
        diverge();
        repo.tryGit("rebase", "topic").fails();

        repo.stage("a.txt", "bad\n").commit("feat: main").succeeds();
        repo.git("rebase", "--continue");

        assertThat(repo.show("main:a.txt")).isEqualTo("good\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"merge", "rebase"})
    void aJobCanStandAsideDuring(String operation) {
        repo.install(Poms.hook("pre-commit", Poms.job("job", "false", "<skip>merge,rebase</skip>")));
        repo.record("build: skip");
        diverge();
        repo.commit("fix: x").fails();

        repo.tryGit(operation, "topic").fails();

        repo.stage("a.txt", "both\n").commit("fix: x").succeeds();
    }

    @Test
    void twoWorktreesCommitAtOnce() {
        repo.install(Poms.onText(
                "touch ../at-$(basename \"$PWD\"); until [ -e ../at-repo ] && [ -e ../at-other ]; do sleep 0.02; done; "
                        + PartiallyStagedIT.FIX));
        List<Repo> both = List.of(
                repo,
                repo.record("build: wait").git("worktree", "add", "../other").in("../other"));
        both.forEach(tree -> tree.stage("a.txt", "bad\n").write("a.txt", "bad\n" + tree.dir() + "\n"));

        both.stream()
                .map(tree -> tree.start("git", "commit", "-m", "fix: x"))
                .toList()
                .forEach(commit -> commit.await().succeeds());

        assertThat(both)
                .allMatch(tree -> tree.show("HEAD:a.txt").equals("good\n")
                        && tree.read("a.txt").equals("good\n" + tree.dir() + "\n"));
    }
}
