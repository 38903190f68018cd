package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.files.Disk;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HooksPathIT extends InRepo {
    @Test
    void aGlobalDirectoryIsNeverWrittenTo() {
        Repo global = repo.in("../global").script("commit-msg", "#!/bin/sh\n");
        repo.git("config", "--global", "core.hooksPath", global.dir().toString());

        assertThatThrownBy(() -> repo.install(""))
                .hasMessageContainingAll(".gitconfig", "(global)", "-Dgithook.takeOver=true");

        assertThat(global.list(".")).containsExactly("commit-msg");
        assertThat(repo.has(".git/githook")).isFalse();
    }

    @Test
    void takingOverChainsAllOfTheFormerHooksUntilUninstall() {
        repo.in("../home/hooks")
                .script("commit-msg", "#!/bin/sh\necho global check\n")
                .script("post-commit", "#!/bin/sh\necho global notice\n");
        repo.git("config", "--global", "core.hooksPath", "~/hooks").write("pom.xml", Poms.with(""));
        String config = repo.read(".git/config");

        new QuickInstaller(repo).install(true);

        assertThat(repo.install()).isEmpty();
        repo.commit("bad").fails().says("global check", "rejected");
        repo.commit("fix: x").succeeds().says("global notice");
        repo.uninstall();
        assertThat(repo.read(".git/config")).isEqualTo(config);
        repo.commit("bad").succeeds().says("global check");
    }

    @Test
    void aGlobalHookThatForwardsToTheRepositorysCausesNoLoop() {
        repo.in("../global").script("commit-msg", "#!/bin/sh\necho global >>log\nexec .git/hooks/commit-msg \"$@\"\n");
        repo.script(".git/hooks/commit-msg", "#!/bin/sh\necho local >>log\n")
                .git("config", "--global", "core.hooksPath", temp + "/global")
                .write("pom.xml", Poms.with(""));
        new QuickInstaller(repo).install(true);

        repo.commit("fix: x").succeeds();

        assertThat(repo.read("log")).isEqualTo("global\nlocal\n");
    }

    @Test
    void theNextBuildMendsATakeOverThatHasMoved() {
        repo.in("../global").script("commit-msg", "#!/bin/sh\necho global check\n");
        repo.git("config", "--global", "core.hooksPath", temp + "/global").write("pom.xml", Poms.with(""));
        new QuickInstaller(repo).install(true);
        repo.sh("mv ../repo ../moved").succeeds();

        repo.in("../moved").install();

        repo.in("../moved").commit("bad").fails().says("global check", "rejected");
    }

    @Test
    void huskysHooksRunOnceWhenTheyAreAlsoTheHooksDirectory() {
        repo.write(".husky/pre-commit", "echo ran >>log\n")
                .script(".husky/_/pre-commit", "#!/bin/sh\nsh .husky/pre-commit\n");
        repo.git("config", "core.hooksPath", ".husky/_")
                .write("pom.xml", Poms.with("<hooksDirectory>.husky</hooksDirectory>"));
        new QuickInstaller(repo).install(true);

        repo.commit("fix: x").succeeds();

        assertThat(repo.read("log")).isEqualTo("ran\n");
        repo.uninstall();
        assertThat(repo.ask("config", "core.hooksPath")).isEqualTo(".husky/_");
    }

    @ParameterizedTest
    @ValueSource(strings = {".husky", ".husky/_"})
    void aWorktreeTakesBackAnAbsolutePathToTheMainCheckoutsHusky(String directory) {
        repo.script(".husky/pre-commit", "#!/bin/sh\necho ran >>log\n")
                .script(".husky/_/pre-commit", "#!/bin/sh\nsh .husky/pre-commit\n")
                .write("pom.xml", Poms.with("<hooksDirectory>.husky</hooksDirectory>"))
                .record("feat: start")
                .git("worktree", "add", "-q", "../side")
                .git("config", "core.hooksPath", Disk.slashed(repo.path(directory)));
        Repo side = repo.in("../side");

        side.install();

        for (Repo workTree : List.of(side, repo)) {
            workTree.commit("bad").fails().says("rejected");
            assertThat(workTree.read("log")).isEqualTo("ran\n");
        }
    }

    @Test
    void aDirectoryInsideTheGitDirectoryIsUsed() {
        repo.git("config", "core.hooksPath", ".git/my hooks")
                .script(".git/my hooks/commit-msg", "#!/bin/sh\necho mine\n")
                .install("");

        repo.commit("bad").fails().says("mine", "rejected");
    }

    @Test
    @NeedsPosix
    void aHooksDirectoryThatIsALinkIntoTheWorkTreeCountsAsOutside() {
        repo.script("hooks/commit-msg", "#!/bin/sh\necho tracked\n")
                .sh("rm -r .git/hooks && ln -s ../hooks .git/hooks")
                .succeeds();
        assertThatThrownBy(() -> repo.install("")).hasMessageContaining("is a link to");

        new QuickInstaller(repo).install(true);

        repo.commit("bad").fails().says("tracked", "rejected");
        assertThat(repo.list("hooks")).containsExactly("commit-msg");
    }
}
