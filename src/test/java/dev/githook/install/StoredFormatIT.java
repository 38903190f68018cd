package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Sh;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Transcript;
import dev.githook.plan.PlanFile;
import dev.githook.run.staged.JournalRecovery;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code format-1} is what version 0.1.0 left in a repository whose commit was killed. Never regenerate it. */
@NeedsPosix
class StoredFormatIT extends InRepo {
    @BeforeEach
    void unpack() {
        String fixture =
                Sh.quote(Path.of("src/test/resources/format-1").toAbsolutePath().toString());
        repo.stage("a.txt", "bad\n").write("a.txt", "good\n").git("config", "pull.rebase", "true");
        repo.sh("cp -R " + fixture + "/git/. .git && cp " + fixture + "/pom.xml . && chmod +x .git/hooks/*")
                .succeeds();
    }

    private void assertUninstallRestoresEverything() {
        repo.uninstall();

        assertThat(repo.list(".git/hooks"))
                .filteredOn(name -> !name.endsWith(".sample"))
                .containsExactly("commit-msg");
        assertThat(repo.read(".git/hooks/commit-msg")).isEqualTo("#!/bin/sh\necho mine ran\n");
        assertThat(repo.ask("config", "pull.rebase")).isEqualTo("merges");
    }

    @Test
    void itsPlanIsReadAndItsJournalRecovered() throws IOException {
        GithookDirectory githookDir = new QuickInstaller(repo).githookDir();

        assertThat(PlanFile.find(githookDir, "pom.xml").orElseThrow().jobs())
                .isEqualTo(Plans.in(
                                repo.dir(),
                                repo.read("pom.xml").replaceAll("(?s).*<configuration>|</configuration>.*", ""))
                        .jobs());
        assertThat(JournalRecovery.run(githookDir, new Transcript())).isEqualTo(JournalRecovery.Outcome.RESTORED);
        assertThat(repo.read("a.txt")).isEqualTo("bad\nmine\n");
    }

    @Test
    void itIsInstalledOverAndThenUninstalled() {
        assertThat(repo.install()).doesNotContain("kept", "edited");

        repo.with("GITHOOK_SKIP", "kill").commit("bad").fails().says("recovered", "mine ran", "rejected");
        assertUninstallRestoresEverything();
    }

    @Test
    void itIsUninstalledAsItIs() {
        assertUninstallRestoresEverything();

        assertThat(repo.has(".git/githook/journal/manifest")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sed -i s/format=1/format=2/ .git/hooks/pre-commit",
                "sed -i '1s/1/3/' .git/githook/plans/*.plan",
                "sed -i -e '1s/1/2/' -e 's/^version=.*/needs=built-in from-the-future/' .git/githook/plans/*.plan"
            })
    void aLaterFormatIsLeftAsItIs(String upgrade) {
        repo.sh(upgrade + "; touch .git/githook/install.lock").succeeds();
        String before = repo.picture(".git");

        assertThatThrownBy(repo::install).hasMessageContaining("written by a newer");
        assertThatThrownBy(repo::uninstall).hasMessageContaining("written by a newer");

        assertThat(repo.picture(".git")).isEqualTo(before);
    }
}
