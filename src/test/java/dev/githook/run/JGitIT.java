package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls the hooks as JGit does where the git directory is outside the work tree. */
class JGitIT extends InRepo {
    @ParameterizedTest
    @ValueSource(strings = {"git worktree add -q ../side", "git clone -q --separate-git-dir ../side.git . ../side"})
    void theMessageIsFoundWithoutItsName(String makeSide) {
        repo.record("feat: start").sh(makeSide).succeeds();
        Repo side = repo.in("../side");
        side.install(Poms.hook("commit-msg", Poms.job("copy", "cp \"$1\" ../seen", "")));

        commitMsg(side, "feat: add a thing").succeeds();
        assertThat(side.read("../seen")).isEqualTo("feat: add a thing");
        commitMsg(side, "Added a thing").fails().says("[header-format]");
    }

    private static Outcome commitMsg(Repo repo, String message) {
        String gitDir = repo.ask("rev-parse", "--absolute-git-dir");
        String common = repo.ask("rev-parse", "--path-format=absolute", "--git-common-dir");
        return repo.write(gitDir + "/COMMIT_EDITMSG", message)
                .with("GIT_DIR", gitDir)
                .with("GIT_COMMON_DIR", common)
                .with("GIT_WORK_TREE", repo.dir().toString())
                .run(common + "/hooks/commit-msg", "");
    }
}
