package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import org.junit.jupiter.api.Test;

class SkipJobIT extends InRepo {
    private static final String REASON = " is skipped: your git config has it in githook.skipJob\n";

    @Test
    void eachCommitThatItAffectsSaysSo() {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("slow", "false", "<glob>*.txt</glob>") + Poms.job("other", "false", "<glob>*.md</glob>")));
        repo.record("feat: start")
                .git("config", "--add", "githook.skipJob", "slow")
                .git("config", "--add", "githook.skipJob", "gone");

        assertThat(repo.stage("a.txt", "a\n").commit("feat: a").succeeds().output())
                .isEqualTo("githook: slow" + REASON);
        assertThat(repo.stage("a.css", "a\n").commit("feat: b").succeeds().output())
                .isEmpty();
        repo.stage("a.md", "a\n").commit("feat: c").fails();
    }

    @Test
    void itHoldsForAPushAndForTheMessageCheck() {
        repo.install(Poms.hook("pre-push", "<tests>false</tests>"));
        repo.origin();
        repo.git("config", "githook.skipJob", "tests, commit-message");

        assertThat(repo.commit("Bad").succeeds().output()).isEqualTo("githook: commit-message" + REASON);
        repo.tryGit("push", "-q", "origin", "main").succeeds().says("githook: tests" + REASON);
    }

    @Test
    void thePomMayNotSetIt() {
        assertThatThrownBy(() -> repo.install("<gitConfig><githook.skipjob>secrets</githook.skipjob></gitConfig>"))
                .hasMessageContaining("githook.skipJob is each person's own choice");
    }
}
