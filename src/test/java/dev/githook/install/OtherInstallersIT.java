package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.plan.ReplacedTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class OtherInstallersIT extends InRepo {
    @Test
    void textAtTheEndOfOurScriptIsReportedAndBackedUpOnce() throws IOException {
        repo.install("");
        repo.stage("a", "").commit("feat: a").succeeds().omits("githook");
        for (int build = 0; build < 3; build++) {
            repo.script(".git/hooks/commit-msg", repo.read(".git/hooks/commit-msg") + "false\n");
            // Some shells compare whole seconds.
            Files.setLastModifiedTime(
                    repo.path(".git/hooks/commit-msg"),
                    FileTime.from(Instant.now().plusSeconds(2)));

            repo.stage("a", "" + build).commit("feat: b").succeeds().says("text was added to the end of");
            assertThat(repo.install()).contains("was edited");
        }

        assertThat(repo.list(".git/hooks"))
                .filteredOn(name -> name.endsWith(".bak"))
                .hasSize(1);
    }

    @Test
    void aCopiedScriptThatIsAJobNowRunsOnce() {
        String script = "echo once >>ran";
        repo.script(".git/hooks/pre-commit", "#!/bin/sh\n" + script + "\n");
        repo.install("<hooks><pre-commit>" + script + "</pre-commit></hooks><replaces><scripts>"
                + ReplacedTool.fingerprint(script) + "</scripts></replaces>");

        repo.stage("a", "").commit("feat: a").succeeds();

        assertThat(repo.read("ran")).isEqualTo("once\n");
    }

    @Test
    void aHooksPathThatLeadsToTheHooksDirectoryIsTakenOver() {
        repo.script(".githooks/pre-commit", "#!/bin/sh\necho once >>ran\n")
                .git("config", "core.hooksPath", ".githooks");
        repo.install("<hooksDirectory>.githooks</hooksDirectory>");

        repo.stage("a", "").commit("no convention").fails();

        assertThat(repo.read("ran")).isEqualTo("once\n");
    }
}
