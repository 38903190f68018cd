package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PartiallyStagedIT extends InRepo {
    static final String FIX = "sed -i s/bad/good/ {files}";

    @Test
    void unstagedEditsSurviveAFormatter() {
        repo.install(Poms.onText("if grep mine {files}; then exit 1; fi; " + FIX));
        repo.stage("a.txt", "bad\n").write("a.txt", "bad\nmine\n");

        repo.commit("feat: add a").succeeds().says("fixed");

        assertThat(repo.show("HEAD:a.txt")).isEqualTo("good\n");
        assertThat(repo.read("a.txt")).isEqualTo("good\nmine\n");
        assertThat(repo.has(".git/githook/journal") || repo.has(".git/githook/saved"))
                .isFalse();
    }

    @Test
    void whereTheyCollideTheUsersTextWins() {
        repo.install(Poms.onText(FIX));
        repo.stage("a.txt", "bad\n").write("a.txt", "bad but mine\n");

        repo.commit("feat: add a").succeeds().says("collide", "keeps your text");

        assertThat(repo.show("HEAD:a.txt")).isEqualTo("good\n");
        assertThat(repo.read("a.txt")).isEqualTo("bad but mine\n");
    }

    @Test
    @NeedsLinux
    void aFailureRestoresIndexAndFiles() {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("fix", FIX, "")
                        + Poms.job(
                                "lint",
                                "git diff --cached | grep good && echo junk >>b.txt && false",
                                "<glob>*.txt</glob>")));
        repo.stage("a.txt", "bad\n")
                .write("a.txt", "bad\nmine\n")
                .stage("b.txt", "bad\n")
                .sh("chmod 600 a.txt")
                .succeeds();
        String index = repo.ask("ls-files", "-s");

        repo.commit("feat: x").fails().says("restored your files");

        assertThat(repo.ask("ls-files", "-s")).isEqualTo(index);
        assertThat(List.of(repo.read("a.txt"), repo.read("b.txt"))).containsExactly("bad\nmine\n", "bad\n");
        repo.sh("stat -c %a a.txt").says("600");
        assertThat(repo.saved()).contains("junk");
    }

    @Test
    void aFileThatAJobWasNotGivenIsNeverStaged() {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("job", "sed -i s/bad/good/ a.txt b.md", "<glob>*.txt</glob>")
                        + "<free>sed -i s/bad/good/ c.md</free>"));

        repo.stage("a.txt", "bad\n")
                .stage("b.md", "bad\n")
                .stage("c.md", "bad\n")
                .write("c.md", "bad\nmine\n")
                .commit("feat: x")
                .succeeds()
                .says("job free sees b.md with a change that is not staged", "and not staged: b.md\n");

        assertThat(Stream.of("a.txt", "b.md", "c.md").map(name -> repo.show("HEAD:" + name)))
                .containsExactly("good\n", "bad\n", "good\n");
        assertThat(repo.read("c.md")).isEqualTo("good\nmine\n");
    }

    @Test
    void aJobThatStagesByItselfStagesNoUnstagedLine() {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("legacy", "sed -i s/bad/good/ a.txt && git add a.txt", "")
                        + Poms.job("lint", "grep good {files}", "")));

        repo.stage("a.txt", "bad\n")
                .write("a.txt", "bad\nmine\n")
                .commit("feat: x")
                .succeeds();

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt"))).containsExactly("good\n", "good\nmine\n");
    }

    @Test
    void withOnChangeFailTheFixesWaitInTheWorkTree() {
        repo.install(Poms.hook("pre-commit", Poms.job("job", FIX, "<onChange>fail</onChange>")));

        repo.stage("a.txt", "bad\n")
                .write("a.txt", "bad\nmine\n")
                .commit("feat: x")
                .fails()
                .says("changed 1 file", "a.txt");

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("bad\n", "good\nmine\n");
    }

    @Test
    void fixesThatUndoTheWholeChangeStopTheCommit() {
        repo.write("a.txt", "good\n").record("feat: x").install(Poms.onText(FIX));

        repo.stage("a.txt", "bad\n").commit("fix: x").fails().says("nothing left to commit");

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("good\n", "good\n");
    }

    @Test
    @NeedsPosix
    void anUnstagedDeletionAndModeStayUnstaged() {
        repo.install(Poms.onText(FIX));
        repo.stage("d/a.txt", "bad\n")
                .stage("b.txt", "bad\n")
                .sh("rm -r d && chmod +x b.txt")
                .succeeds();

        repo.commit("feat: x").succeeds();

        assertThat(repo.show("HEAD:d/a.txt")).isEqualTo("good\n");
        assertThat(repo.has("d")).isFalse();
        assertThat(repo.ask("ls-tree", "HEAD", "b.txt")).startsWith("100644");
        assertThat(repo.path("b.txt")).isExecutable().hasContent("good");
    }

    @Test
    void aBinaryKeepsItsUnstagedBytes() {
        repo.install(Poms.onText(FIX));

        repo.stage("a.txt", "\0\nbad\n\n\n")
                .write("a.txt", "\0\nbad\n\n\nmine")
                .commit("feat: x")
                .succeeds()
                .says("collide");

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt")))
                .containsExactly("\0\ngood\n\n\n", "\0\nbad\n\n\nmine");
    }

    @Test
    void aJobThatDeletesItsFileFails() {
        repo.install(Poms.onText("rm {files}"));

        repo.stage("a.txt", "a\n")
                .write("a.txt", "a\nmine\n")
                .commit("feat: x")
                .fails()
                .says("removed a.txt");

        assertThat(repo.read("a.txt")).isEqualTo("a\nmine\n");
    }
}
