package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.base.files.Disk;
import dev.githook.base.shell.ProcessTree;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.Repo;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A git that lacks a feature skips its test. */
class NewGitIT extends InRepo {
    @ParameterizedTest
    @ValueSource(strings = {"--ref-format=reftable", "--object-format=sha256"})
    void aCommitAndAPushWorkIn(String format) {
        Repo other = Repo.directory(temp, "other");
        assumeTrue(other.tryGit("init", "-q", "-b", "main", format).code() == 0, "this git has no " + format);
        other.origin();
        other.install(
                "<hooks><pre-commit><trailing-whitespace/><no-commit-to-branch><branch>old</branch></no-commit-to-branch></pre-commit>"
                        + "<pre-push><a><run>git grep -q good HEAD -- a.txt</run><isolated>true</isolated></a></pre-push></hooks>");

        other.stage("a.txt", "bad \n").commit("feat: a").succeeds();
        other.tryGit("push", "origin", "main").fails();
        other.stage("a.txt", "good\n").commit("feat: b").succeeds();
        other.git("push", "origin", "main")
                .git("switch", "-qc", "old")
                .commit("feat: c")
                .fails()
                .says("is protected");

        assertThat(other.show("main~:a.txt")).isEqualTo("bad\n");
    }

    @Test
    void aHookOfTheConfigurationRunsOnlyForTheUsersOwnCommands() {
        String log = Disk.slashed(repo.path("../ran"));
        repo.git(
                "config",
                "--global",
                "hook.my scan.command",
                "echo >>'" + log + "' \"${GITHOOK_SETTINGS+hook}${" + ProcessTree.MARK + "+job}\" #");
        Stream.of("post-index-change", "reference-transaction")
                .forEach(event -> repo.git("config", "--global", "--add", "hook.my scan.event", event));
        repo.stage("a.txt", "a \n");
        assumeTrue(repo.has("../ran"), "this git runs no hooks from its configuration");
        repo.install(
                "<hooks><pre-commit><trailing-whitespace/><a><run>git tag t</run><isolated>true</isolated></a></pre-commit></hooks>");
        repo.record("feat: start").stage("b.txt", "b \n").write("../ran", "");

        repo.commit("feat: b").succeeds();

        assertThat(repo.show("HEAD:b.txt")).isEqualTo("b\n");
        assertThat(repo.read("../ran")).isBlank();
    }
}
