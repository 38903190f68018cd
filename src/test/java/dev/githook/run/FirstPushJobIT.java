package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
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
                "git switch theirs",
                "git format-patch -1 --stdout theirs | git am"
            })
    void theScriptIsThereAfter(String command) {
        assertThat(repo.has(".git/hooks/pre-push")).isFalse();

        repo.sh(command).succeeds();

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

        repo.tryGit("lfs", "install", "--local");

        assertThat(repo.read(".git/hooks/pre-push")).contains("git lfs pre-push");
    }
}
