package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project with a pre-push job takes up Git LFS later, when LFS can no longer install its own hook. */
@NeedsPosix
class LfsIT extends InRepo {
    private static final String UPLOAD = "git lfs pre-push \"$@\"";

    private Repo origin;

    @BeforeEach
    void countUploads() {
        assumeTrue(repo.tryGit("lfs", "version").code() == 0, "git-lfs is not installed");
        String real = repo.sh("command -v git-lfs").output().strip();
        repo = repo.script("../bin/git-lfs", """
                        #!/bin/sh
                        [ "$1" != pre-push ] || echo "$2" >>"$HOME/uploads"
                        exec %s "$@"
                        """.formatted(real))
                .write("../home/uploads", "")
                .with("PATH", temp + "/bin:" + System.getenv("PATH"));
        origin = repo.origin();
        repo.git("remote", "set-url", "origin", origin.dir().toUri().toString());
    }

    private void takeUpLfs(String prePushJobs) {
        repo.install(Poms.hook("pre-push", prePushJobs));
        repo.git("lfs", "install", "--local", "--skip-repo")
                .git("lfs", "track", "*.bin")
                .write("large.bin", "large content")
                .record("feat: add a large file");
    }

    private static Outcome push(Repo from) {
        return from.tryGit("push", "origin", "main");
    }

    private String uploaded() {
        return origin.sh("find lfs/objects -type f -exec cat {} + 2>/dev/null").output();
    }

    private void assertUploadedOnce() {
        assertThat(uploaded()).isEqualTo("large content");
        assertThat(repo.read("../home/uploads")).isEqualTo("origin\n");
        assertThat(repo.list(".git")).noneMatch(name -> name.startsWith("githook-"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cat >/dev/null", UPLOAD, "sh upload.sh \"$@\"", "# " + UPLOAD})
    void theFilesAreUploadedOnceWhateverTheJobDoes(String job) {
        repo.write("upload.sh", UPLOAD);
        takeUpLfs(job);

        push(repo).succeeds();

        assertUploadedOnce();
    }

    @Test
    void aChainedHookThatUploadsIsNotRepeated() {
        repo.git("lfs", "install", "--local");
        takeUpLfs("true");

        push(repo).succeeds();

        assertUploadedOnce();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export GITHOOK=0",
                "export GITHOOK_SKIP=pre-push",
                "git config githook.enabled false",
                "rm -r .git/githook",
                "mv .git/lfs ../storage && git config lfs.storage \"$PWD/../storage\""
            })
    void noSwitchTurnsTheUploadOff(String change) {
        takeUpLfs(UPLOAD);

        repo.sh(change + " && git push origin main").succeeds();

        assertUploadedOnce();
    }

    @Test
    void aRefusedPushUploadsNothing() {
        takeUpLfs("false");

        push(repo).fails();

        assertThat(uploaded()).isEmpty();
    }

    @Test
    void aFailedUploadStopsThePush() {
        takeUpLfs("true");

        repo.git("config", "lfs.url", temp.resolve("nowhere").toUri().toString());

        push(repo).fails();

        assertThat(repo.read("../home/uploads")).isEqualTo("origin\n");

        assertThat(origin.ask("for-each-ref")).isEmpty();
    }

    @Test
    void withoutGitLfsThePushStops() {
        takeUpLfs("true");
        repo.in("../bare")
                .sh("for tool in git sh ls; do ln -s \"$(command -v $tool)\" .; done")
                .succeeds();

        push(repo.with("PATH", temp + "/bare")).fails().says("git-lfs is not on the PATH");
    }

    @Test
    void lfsGetsItsOwnHookWhenOursIsRemoved() {
        takeUpLfs("true");

        repo.install("");
        push(repo).succeeds();

        assertUploadedOnce();
    }

    @Test
    void aRepositoryWithoutLfsDoesNotStartIt() {
        repo.install(Poms.hook("pre-push", "true"));

        push(repo.record("feat: start")).succeeds();

        assertThat(repo.read("../home/uploads")).isEmpty();
    }
}
