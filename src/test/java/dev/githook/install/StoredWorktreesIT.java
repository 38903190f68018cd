package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.shell.Sh;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Transcript;
import dev.githook.run.staged.JournalRecovery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * {@code format-1-62d1758} is what that commit left in a repository with two worktrees. A commit was killed there after
 * a built-in job had fixed a partially staged file. Never regenerate it. It has no jar, archive or stamp.
 */
@NeedsPosix
class StoredWorktreesIT extends InRepo {
    private Repo side;

    @BeforeEach
    void unpack() {
        String fixture = Sh.quote(
                Path.of("src/test/resources/format-1-62d1758").toAbsolutePath().toString());
        repo.record("feat: start").git("worktree", "add", "-q", "../side").stage("a.txt", "staged \n");
        repo.stage("a.txt", "staged\n")
                .sh("cp -R %1$s/git/. .git && cp %1$s/pom.xml . && cp %1$s/side/pom.xml ../side".formatted(fixture))
                .succeeds();
        repo.sh("chmod +x .git/hooks/*").succeeds();
        side = repo.in("../side").record("feat: add the POM");
    }

    @Test
    void itsJournalIsRecovered() throws IOException {
        JournalRecovery.run(new QuickInstaller(repo).githookDir(), new Transcript());

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("staged \n", "staged \nmine\n");
    }

    @Test
    void theOtherWorktreeKeepsItsPlanOfFormat1AfterAnUpgrade() {
        String plans = repo.picture(".git/worktrees/side/githook/plans");

        assertThat(repo.install()).doesNotContain("kept", "edited");

        side.stage("a.md", "FIXME\n").commit("docs: a").fails().says("a.md:1: \"FIXME\" is forbidden");
        side.stage("a.md", "TODO \n").commit("docs: a").succeeds();
        assertThat(side.show("HEAD:a.md")).isEqualTo("TODO\n");
        assertThat(repo.picture(".git/worktrees/side/githook/plans")).isEqualTo(plans);
    }

    @Test
    void aFeatureThatOnlyAnotherWorktreeNeedsKeepsThisJarOut() {
        side.install();
        repo.sh(
                        "sed -i 's/^needs=built-in forbid-text pattern/& of-tomorrow/' .git/worktrees/side/githook/plans/*.plan")
                .succeeds();
        String before = repo.picture(".git");

        assertThatThrownBy(repo::install).hasMessageContaining("it needs: built-in forbid-text pattern of-tomorrow)");

        assertThat(repo.picture(".git")).isEqualTo(before);
    }

    @Test
    void anUpgradeRemovesTheHooksThatAreNoLongerNeededAndRestoresTheirBackups() {
        assertThat(repo.install()).contains("removed post-applypatch, post-checkout, post-merge");

        assertThat(repo.list(".git/hooks"))
                .filteredOn(name -> !name.endsWith(".sample"))
                .containsExactly("commit-msg", "post-checkout", "post-rewrite", "pre-commit");
        assertThat(repo.read(".git/hooks/post-checkout")).isEqualTo("#!/bin/sh\necho my post-checkout ran\n");
    }
}
