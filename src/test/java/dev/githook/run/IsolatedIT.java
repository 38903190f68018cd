package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsolatedIT extends InRepo {
    private static final String ISOLATED = "<isolated>true</isolated>";

    @ParameterizedTest
    @ValueSource(strings = {"sha1", "sha256"})
    @NeedsPosix
    void aCommitsJobSeesTheIndexWithEarlierFixesAndNothingElse(String format) {
        Repo repo = Repo.directory(temp, format).git("init", "-b", "main", "--object-format=" + format);
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("fix", PartiallyStagedIT.FIX, "")
                        + Poms.job(
                                "look",
                                "{ cat *.txt; git diff --cached --name-only; git branch --show-current; } >$HOME/seen; pwd >$HOME/where",
                                ISOLATED)));
        repo.write("b.txt", "committed\n")
                .record("feat: start")
                .write("b.txt", "edited\n")
                .write("c.txt", "untracked\n");

        repo.stage("a.txt", "bad\n").commit("feat: x").succeeds();

        assertThat(repo.read("../home/seen")).isEqualTo("good\ncommitted\na.txt\nmain\n");
        assertThat(Path.of(repo.read("../home/where").strip())).doesNotExist();
    }

    @Test
    void aChangeToATrackedFileFailsTheJobAndReachesNoFileOfTheUsers() {
        repo.install(Poms.hook(
                "pre-commit", Poms.job("fix", PartiallyStagedIT.FIX + "; git add .; touch output", ISOLATED)));

        repo.stage("a.txt", "bad\n")
                .commit("feat: x")
                .fails()
                .says("changed 1 file in its isolated checkout", "  a.txt");

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("bad\n", "bad\n");
    }

    @Test
    void eachPushedBranchIsCheckedWithItsOwnFiles() {
        repo.origin();
        repo.install(
                Poms.hook("pre-push", Poms.job("look", "cat {files} >>$HOME/seen", "<glob>*.txt</glob>" + ISOLATED)));
        repo.record("feat: start")
                .git("switch", "-c", "one")
                .write("a.txt", "one\n")
                .record("feat: one");
        repo.git("switch", "-c", "two", "main")
                .write("b.txt", "two\n")
                .record("feat: two")
                .git("switch", "main");

        repo.git("push", "origin", "one", "two");

        assertThat(repo.read("../home/seen")).isEqualTo("one\ntwo\n");
    }
}
