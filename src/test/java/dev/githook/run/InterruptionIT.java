package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.EveryJdk;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Running;
import java.util.List;
import org.junit.jupiter.api.Test;

@NeedsLinux
@EveryJdk
class InterruptionIT extends InRepo {
    /** Hangs, with one child that ignores SIGTERM and has lost its parent. */
    private static final String HANG =
            "( (trap '' TERM; exec sleep 300) & echo $! >../orphan ); touch ../started; sleep 300";

    private void prepare(String jobs) {
        repo.install(Poms.hook("pre-commit", jobs));
        repo.stage("a.txt", "bad\n").write("a.txt", "bad\nmine\n");
    }

    private Running hangingCommit() {
        prepare(Poms.job("fix", PartiallyStagedIT.FIX, "") + Poms.job("hang", HANG, "<glob>*.txt</glob>"));
        Running commit = repo.start("setsid", "env", "--default-signal", "git", "commit", "-m", "feat: x");
        Running.until(() -> repo.has("../started"));
        return commit;
    }

    private void assertAllIsAsItWas() {
        Running.until(() -> !repo.has(".git/githook/journal"));
        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("bad\n", "bad\nmine\n");
        assertThat(ProcessHandle.of(Long.parseLong(repo.read("../orphan").strip()))
                        .flatMap(process -> process.info().command()))
                .isEmpty();
    }

    private void kill(Running commit) {
        commit.jvm().orElseThrow().destroyForcibly();
        commit.await().fails();
    }

    @Test
    void aTimeoutEndsTheWholeTree() {
        prepare(Poms.job("hang", PartiallyStagedIT.FIX + "; " + HANG, "<timeout>2</timeout>"));

        repo.commit("feat: x").fails().says("timeout of 2s");

        assertAllIsAsItWas();
    }

    @Test
    void controlC() {
        Running commit = hangingCommit();

        repo.run("bash", "-c", "kill -INT -- -" + commit.process().pid()).succeeds();

        commit.await().fails();
        assertAllIsAsItWas();
    }

    @Test
    void sigtermToTheHook() {
        Running commit = hangingCommit();

        commit.jvm().orElseThrow().destroy();

        commit.await().fails().says("interrupted");
        assertAllIsAsItWas();
    }

    @Test
    void anIdeThatEndsGitAlone() {
        hangingCommit().process().destroy();

        assertAllIsAsItWas();
    }

    @Test
    void afterAKillTheNextHookRecovers() {
        kill(hangingCommit());
        assertThat(repo.read("a.txt")).isEqualTo("good\n");

        repo.with("GITHOOK_SKIP", "fix,hang").commit("bad message").fails().says("recovered your files");

        assertAllIsAsItWas();
    }

    @Test
    void aCommitOfAllStopsAfterARecoveryRatherThanMissTheEdits() {
        kill(hangingCommit());

        repo.with("GITHOOK_SKIP", "hang").commit("feat: x", "-a").fails().says("commit again");
        repo.with("GITHOOK_SKIP", "hang").commit("feat: x", "-a").succeeds();

        assertThat(repo.show("HEAD:a.txt")).isEqualTo("good\nmine\n");
    }

    @Test
    void aFileEditedSinceTheKillIsKeptBesideTheOldOne() {
        kill(hangingCommit());

        repo.write("a.txt", "written since\n")
                .commit("feat: x")
                .fails()
                .says("a.txt has changed", ".git/githook/saved/");

        assertThat(repo.read("a.txt")).isEqualTo("written since\n");
        assertThat(repo.uninstall()).contains("kept .git/githook/saved");
        assertThat(repo.saved()).isEqualTo("bad\nmine\n");
    }

    @Test
    void aSecondCommitIsTurnedAwayWhileJobsRun() {
        Running commit = hangingCommit();

        repo.commit("feat: y").fails().says("another commit is running");

        commit.jvm().orElseThrow().destroy();
        assertAllIsAsItWas();
    }

    @Test
    void uninstallWaitsForARunningCommit() {
        Running commit = hangingCommit();

        assertThatThrownBy(repo::uninstall).hasMessageContaining("a commit is running");

        commit.jvm().orElseThrow().destroy();
        assertAllIsAsItWas();
    }

    @Test
    void theEditsOfAKilledCommitOutliveTheirWorktree() {
        repo.install(Poms.onText("kill -9 $PPID"));
        Repo side = repo.record("feat: start").git("worktree", "add", "../side").in("../side");
        side.stage("a.txt", "a\n")
                .write("a.txt", "a\nmy only copy\n")
                .commit("feat: x")
                .fails();

        repo.git("worktree", "remove", "--force", "../side")
                .commit("feat: y")
                .succeeds()
                .says("a worktree that has since been removed");

        assertThat(repo.saved()).isEqualTo("a\nmy only copy\n");
    }
}
