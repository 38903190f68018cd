package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fix undoes all that is staged. That leaves nothing for a new commit, but an amend still has its message. */
class AmendIT extends InRepo {
    private void stageWhatIsFixedAgain(String job) {
        repo.write("a.txt", "a\n").install(Poms.hook("pre-commit", job));
        repo.record("feat: start").stage("a.txt", "a \n");
    }

    @ParameterizedTest
    @CsvSource({
        "<trailing-whitespace/>, commit --amend",
        "<trailing-whitespace/>, commit -a --amen --reset-author",
        "<trailing-whitespace/>, again",
        "<sed>sed -i 's/ $//' a.txt</sed>, commit --amend"
    })
    void anAmendTakesItsNewMessage(String job, String command) {
        stageWhatIsFixedAgain(job);

        repo.git("config", "alias.again", "commit --amend")
                .sh("git " + command + " -m 'feat: new'")
                .succeeds();

        assertThat(List.of(repo.ask("log", "--format=%s"), repo.show("HEAD:a.txt"), repo.read("a.txt")))
                .containsExactly("feat: new", "a\n", "a\n");
    }

    @Test
    void aMessageIsNoOption() {
        stageWhatIsFixedAgain("<trailing-whitespace/>");

        repo.tryGit("commit", "-m", "feat: x", "-qm", "--amend").fails().says("nothing left to commit");
    }

    /** As in GitHub Desktop, "git commit" is no ancestor of the hook. Only its variables are handed over. */
    @ParameterizedTest
    @CsvSource({"--amend, 0", "--no-amend, 1"})
    @NeedsPosix
    void aClientMayStartTheHookWithGitHookRun(String option, int code) {
        assumeTrue(repo.tryGit("hook", "run", "--ignore-missing", "pre-commit").code() == 0, "git is older than 2.36");
        stageWhatIsFixedAgain("<trailing-whitespace/>");
        repo.script("../proxy/pre-commit", "#!/bin/sh\nunset GIT_CONFIG_PARAMETERS\nexec git hook run pre-commit\n");

        Outcome commit = repo.with("GIT_AUTHOR_DATE", "2001-01-01T00:00:00Z")
                .tryGit("-c", "core.hooksPath=../proxy", "commit", option, "-m", "feat: new");

        assertThat(commit.code()).as(commit.output()).isEqualTo(code);
    }
}
