package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Plans;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class StatusIT extends InRepo {
    private Status status() throws IOException {
        return new Status(
                new QuickInstaller(repo).githookDir(),
                Plans.read(repo.read("pom.xml"), Plans.files(repo.dir(), repo.path("pom.xml")), false),
                "mvn");
    }

    @Test
    @NeedsPosix
    void everyStateIsNamedWithItsFix() throws IOException {
        repo.script(".git/hooks/commit-msg", "#!/bin/sh\n")
                .install(
                        "<hooks><pre-commit><lint>true</lint></pre-commit><pre-push>true</pre-push><post-merge>true</post-merge></hooks>");
        assertThat(status().problems()).isEmpty();
        repo.sh(
                        "echo x >>.git/hooks/pre-commit; echo true >.git/hooks/pre-push; chmod -x .git/hooks/post-merge; echo >>pom.xml; mkdir .git/githook/journal")
                .succeeds();
        String before = repo.picture(".git");

        Status status = status();

        assertThat(String.join("\n", status.lines()).replaceAll(" +", " "))
                .contains(
                        "pre-commit edited lint",
                        "commit-msg current, chained commit-message commit-msg.2",
                        "post-merge stale",
                        "pre-push foreign");
        assertThat(status.problems())
                .hasSize(5)
                .allMatch(problem -> problem.contains("mvn githook:install"))
                .anyMatch(problem -> problem.contains("journal"));
        assertThat(repo.picture(".git")).isEqualTo(before);
    }

    @Test
    void aHooksPathIsNamedWithItsOrigin() throws IOException {
        repo.install("");
        repo.git("config", "core.hooksPath", ".husky/_");

        assertThat(status().problems()).singleElement().asString().contains(".git/config (local)", "takeOver");
    }

    @Test
    void theHooksOfGitsConfigurationAreListed() throws IOException {
        repo.install("");
        repo.git("config", "hook.scan.event", "pre-commit").git("config", "hook.scan.command", "scan --all");

        assertThat(status().lines())
                .contains("git's hook   scan runs on pre-commit: scan --all (local config; needs git 2.54)");
    }
}
