package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import org.junit.jupiter.api.Test;

class ChainingIT extends InRepo {
    @Test
    void aGerritHookAddsItsChangeId() {
        repo.script(".git/hooks/commit-msg", "#!/bin/sh\nprintf '\\nChange-Id: I0123\\n' >>\"$1\"\n")
                .install("<commitMessage><rules><trailer-exists>Change-Id:</trailer-exists></rules></commitMessage>");

        repo.commit("fix: x").succeeds();

        assertThat(repo.ask("log", "-1", "--format=%B")).endsWith("Change-Id: I0123");
        repo.commit("bad").fails().says("rejected");
    }

    @Test
    void aHookKeepsItsNameAndItsNeighbours() {
        repo.write(".git/hooks/lib.sh", "greet() { echo \"$1 in $(cd \"$(dirname \"$0\")/../..\" && pwd)\"; }\n")
                .script(
                        ".git/hooks/commit-msg",
                        "#!/bin/bash\n. \"$(dirname \"${BASH_SOURCE[0]}\")/lib.sh\"\ngreet \"$(basename \"$0\")\" | tee -a \"$(dirname \"$0\")/log\"\n")
                .install("");

        repo.commit("fix: x").succeeds().says("commit-msg in " + repo.dir());
        repo.commit("fix: y").succeeds();

        assertThat(repo.read(".git/hooks/log").lines()).hasSize(2);
        assertThat(repo.list(".git")).noneMatch(name -> name.startsWith("githook-"));
    }

    @Test
    void aPythonHookCanRefuseEvenWhenOursAreOff() {
        repo.script(
                        ".git/hooks/commit-msg",
                        "#!/usr/bin/env python3\nimport os, sys\nprint(os.path.basename(sys.argv[0]), 'read', open(sys.argv[1]).read())\nsys.exit(3)\n")
                .install("");

        repo.with("GITHOOK", "0").commit("fix: x").fails().says("commit-msg read fix: x");
    }

    @Test
    void aHookThatWasNotExecutableStaysOff() {
        repo.write(".git/hooks/commit-msg", "#!/bin/sh\nexit 1\n");

        assertThat(repo.install("")).contains("does not run");
        repo.commit("fix: x").succeeds();
    }

    @Test
    void theInputIsReplayedToTheHookAndEveryJob() {
        repo.origin();
        repo.script(".git/hooks/pre-push", "#!/bin/sh\n{ echo \"$1\"; cat; } >old\n")
                .install(Poms.hook(
                        "pre-push",
                        Poms.job("a", "{ echo \"$1\"; cat; } >a", "") + Poms.job("b", "{ echo \"$1\"; cat; } >b", "")));

        repo.record("fix: x").git("push", "origin", "main");

        assertThat(repo.read("old"))
                .startsWith("origin\nrefs/heads/main ")
                .isEqualTo(repo.read("a"))
                .isEqualTo(repo.read("b"));
    }

    @Test
    void gitLfsStillUploads() {
        assumeTrue(repo.tryGit("lfs", "version").code() == 0, "git-lfs is not installed");
        Repo origin = repo.origin();
        repo.git("remote", "set-url", "origin", origin.dir().toUri().toString())
                .git("lfs", "install", "--local")
                .git("lfs", "track", "*.bin");
        repo.install(Poms.hook("pre-push", "cat"));

        repo.write("big.bin", "large content").record("feat: x").git("push", "origin", "main");

        origin.sh("find lfs/objects -type f -exec cat {} +").succeeds().says("large content");
    }

    @Test
    void aManagerThatCallsOurRenamedHookCausesNoLoop() {
        repo.script(".git/hooks/pre-commit", "#!/bin/sh\necho first >>log\n")
                .install(Poms.hook("pre-commit", "echo ours >>log"));
        repo.sh("mv .git/hooks/pre-commit .git/hooks/pre-commit.legacy").succeeds();
        repo.script(
                ".git/hooks/pre-commit",
                "#!/bin/sh\necho manager >>log\nexec \"$(dirname \"$0\")/pre-commit.legacy\"\n");
        repo.commit("fix: before the next build").succeeds();
        assertThat(repo.read("log")).isEqualTo("manager\nfirst\nours\n");

        repo.write("log", "").install();
        repo.commit("fix: after it").succeeds();

        assertThat(repo.read("log")).isEqualTo("manager\nfirst\nours\n");
    }

    @Test
    void afterAFailedPostHookOursStillRuns() {
        repo.script(".git/hooks/post-checkout", "#!/bin/sh\nexit 7\n").install(Poms.hook("post-checkout", "touch ran"));

        assertThat(repo.run(".git/hooks/post-checkout").code()).isEqualTo(7);
        assertThat(repo.has("ran")).isTrue();
    }
}
