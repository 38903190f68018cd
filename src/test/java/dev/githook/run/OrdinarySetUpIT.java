package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Running;
import dev.githook.install.QuickInstaller;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Set-ups that must neither block git nor switch a check off. */
class OrdinarySetUpIT extends InRepo {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<hooksDirectory>tools</hooksDirectory>",
                "<hooks><pre-commit><a><script>tools/pre-commit</script></a></pre-commit></hooks>"
            })
    void aScriptOutsideASparseCheckoutRunsWithItsNeighbours(String configuration) {
        repo.write("tools/pre-commit", ". \"${0%/*}/lib.sh\"\n").write("tools/lib.sh", "echo ran >../ran\n");
        repo.write("pom.xml", Poms.with(configuration))
                .record("feat: start")
                .git("sparse-checkout", "set", "--cone", "src")
                .install();

        repo.stage("src/a.txt", "").commit("feat: x").succeeds();

        assertThat(repo.read("../ran")).isEqualTo("ran\n");
    }

    @Test
    void aProjectOutsideASparseCheckoutStillChecksMessages() {
        repo.in("server").install("");
        repo.record("feat: start").git("sparse-checkout", "set", "--cone", "web");

        repo.commit("no convention").fails().says("rejected");
    }

    @Test
    void aBranchWithoutTheScriptSaysSo() {
        repo.record("feat: start").git("branch", "old").write("sync.sh", "true\n");
        repo.install(Poms.hook("post-checkout", "<sync><script>sync.sh</script></sync>"));

        repo.git("add", "sync.sh").commit("build: sync").succeeds();

        repo.tryGit("switch", "old").succeeds().says("sync is skipped: this branch does not have sync.sh");
    }

    @Test
    void backgroundWorkCanStillWriteAfterTheHook() {
        repo.install(Poms.hook(
                "post-commit",
                Poms.job("index", "(until [ -e ../go ]; do sleep 0.02; done; seq 100000; touch ../finished) &", "")));

        repo.commit("feat: x").succeeds();
        repo.write("../go", "");

        Running.until(() -> repo.has("../finished"));
    }

    @Test
    void aLongJobShowsItsOutputOnceAndAsItComes() {
        repo.install(Poms.hook(
                "pre-commit", "printf 'one\\nSure? '; until [ -e ../go ]; do sleep 0.05; done; echo two; false"));

        Running commit = repo.start("git", "commit", "--allow-empty", "-m", "feat: x");
        Running.until(() -> commit.output().contains("Sure?"));
        repo.write("../go", "");

        assertThat(commit.await().fails().output().lines().filter(line -> !line.startsWith("githook:")))
                .containsExactly("one", "Sure?", "two");
    }

    @Test
    void aDeletionStartsAJobThatTakesNoFileNames() {
        repo.install(Poms.onText("test -f a.txt"));

        repo.write("a.txt", "a\n")
                .record("feat: start")
                .git("mv", "a.txt", "a.md")
                .commit("feat: x")
                .fails()
                .says("failed  job");
    }

    @Test
    void aProgramThatReadsTheIndexFileSeesWhatIsCommitted() {
        repo.install(Poms.hook(
                "pre-commit",
                "GIT_INDEX_FILE=.git/index git diff --cached --name-only >../seen; false # as JGit does in mvn"));
        repo.write("a.txt", "")
                .write("b.txt", "")
                .record("feat: start")
                .stage("b.txt", "staged\n")
                .write("a.txt", "edited\n");

        repo.commit("feat: x", "--only", "a.txt").fails();

        assertThat(List.of(
                        repo.read("../seen"),
                        repo.tryGit("status", "--porcelain").output()))
                .containsExactly("a.txt\n", " M a.txt\nM  b.txt\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#!/bin/bash\n  if [[ -f a.txt ]]; then exit 3; fi",
                "#!/usr/bin/env python3\n    import sys\n    if True:\n      sys.exit(3)"
            })
    void aShebangChoosesTheInterpreter(String text) {
        repo.install(Poms.hook("pre-commit", text));

        repo.stage("a.txt", "").commit("feat: x").fails().says("exit code 3");
    }

    @Test
    void historyThatAnotherRemoteHasIsNotJudged() {
        repo.origin();
        repo.record("Old style")
                .git("push", "origin", "main")
                .install("<commitMessage><checkOnPush>true</checkOnPush></commitMessage>");
        repo.git("init", "-q", "--bare", "../fork.git")
                .git("remote", "add", "fork", "../fork.git")
                .record("New style");

        repo.tryGit("push", "fork", "main").fails().says("checked 1 commit:").omits("--root", "Old style");
    }

    @Test
    void aHookThatIsAddedToADirectoryThatWasTakenOverRunsAtOnce() {
        repo.git("config", "core.hooksPath", repo.in("../company").dir().toString())
                .write("pom.xml", Poms.with(""));
        new QuickInstaller(repo).install(true);

        repo.script("../company/pre-commit", "#!/bin/sh\necho refused\nexit 1\n")
                .commit("feat: x")
                .fails()
                .says("refused");
    }
}
