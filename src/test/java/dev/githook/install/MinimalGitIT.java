package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Git for Windows has fewer programs than Linux, and its ln copies. */
@NeedsPosix
class MinimalGitIT extends InRepo {
    @ParameterizedTest
    @ValueSource(strings = {"echo 'ln: not found' >&2; exit 127", "shift; exec cp -R \"$@\""})
    void aChainedHookKeepsItsNameAndItsNeighbours(String ln) {
        repo.script(".git/hooks/commit-msg", "#!/bin/sh -e\necho \"${0##*/}\" >>\"${0%/*}/log\"\n")
                .write(".git/hooks/log", "first\n");
        repo.install("");
        repo.script("../bin/ln", "#!/bin/sh\n" + ln + "\n");

        Outcome commit =
                repo.with("PATH", temp + "/bin:" + System.getenv("PATH")).commit("feat: a", "--allow-empty", "-q");

        assertThat(commit).isEqualTo(new Outcome(0, ""));
        assertThat(repo.read(".git/hooks/log")).isEqualTo("first\ncommit-msg\n");
    }

    @Test
    void aProjectPathWithAnApostropheCanBeQuoted() {
        Repo project = Repo.create(temp, "O'Brien");
        String path = project.dir() + "/job";
        project.script("job", "#!/bin/sh\necho \"$1\" >>../ran\n")
                .install(Poms.onText("'" + path + "' one; \"" + path + "\" two; " + path + " '{files}'"));

        project.stage("a.txt", "a").commit("feat: a").succeeds();

        assertThat(project.read("../ran")).isEqualTo("one\ntwo\na.txt\n");
    }
}
