package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project without a pre-push job has no such script. It gets one when a change to the POM comes in. */
class FirstPushJobIT extends InRepo {
    @BeforeEach
    void prepare() {
        repo.install("<onDrift>warn</onDrift>");
        repo.record("feat: start").gitWithoutHooks("switch", "-qc", "theirs");
        repo.write("pom.xml", Poms.with(Poms.hook("pre-push", "false")))
                .record("build: check")
                .gitWithoutHooks("switch", "-q", "main");
        repo.write("a", "").record("feat: a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git merge --no-edit theirs",
                "git rebase theirs",
                "git pull --no-edit --no-rebase . theirs",
                "git switch theirs && git commit --allow-empty -m 'feat: b'"
            })
    void theScriptIsThereAfter(String command) {
        assertThat(repo.has(".git/hooks/pre-push")).isFalse();

        repo.sh(command).succeeds().says("installed pre-push");

        assertThat(repo.has(".git/hooks/pre-push")).isTrue();
    }

    @Test
    void addAndStatusStartNoHook() {
        repo.write("b", "")
                .with("GIT_TRACE", "1")
                .sh("git add b && git status")
                .succeeds()
                .omits("hooks/");
    }

    @Test
    void gitLfsStillGetsItsHookForAPush() {
        assumeTrue(repo.tryGit("lfs", "version").code() == 0, "git-lfs is not installed");

        repo.git("lfs", "install", "--local");

        assertThat(repo.read(".git/hooks/pre-push")).contains("git lfs pre-push");
    }

    @Test
    void installNamesEveryHookThatItWritesOrRemoves() {
        Repo other = Repo.create(temp, "other");

        assertThat(other.install("")).isEqualTo("""
                installed commit-msg
                also installed post-rewrite, only to notice when a pull changes the POM
                """);
        assertThat(other.list(".git/hooks"))
                .filteredOn(name -> !name.endsWith(".sample"))
                .containsExactly("commit-msg", "post-rewrite");
        assertThat(other.install(Poms.hook("pre-push", "true"))).isEqualTo("""
                installed commit-msg, pre-push
                removed post-rewrite, which nothing needs now
                """);
    }

    @Test
    void theScriptStaysAsLongAsAnotherBranchNeedsIt() {
        repo.git("switch", "-q", "theirs").install();

        repo.git("switch", "-q", "main").install();
        assertThat(repo.has(".git/hooks/pre-push")).isTrue();

        repo.git("branch", "-D", "theirs").install();
        assertThat(repo.has(".git/hooks/pre-push")).isFalse();
    }
}
