package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A secret that is on one remote is kept from another, unless that one has it already. */
class SecondRemoteIT extends InRepo {
    private Repo other;

    @BeforeEach
    void pushASecretToOrigin() {
        repo.origin();
        repo.install(Poms.hook("pre-push", "<secrets/>"));
        repo.write("a.txt", MadeUp.TOKEN).record("feat: leak").git("push", "--no-verify", "origin", "main");
        other = repo.in("../other.git").git("init", "-q", "--bare", "-b", "main");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git remote add public ../other.git && git push public main",
                "git push ../other.git main",
                "git push ../other.git main:refs/backup/main",
                "git remote set-url origin ../other.git && git push origin main",
                "git remote set-url --push origin ../other.git && git push origin main:topic"
            })
    void itIsRefused(String push) {
        repo.sh(push).fails().says("a.txt:1: GitHub token in commit").omits("did not tell");

        assertThat(other.ask("for-each-ref")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aForkIsNotBlockedByWhatItHas(boolean isAheadOfUs) {
        other.git("fetch", "../origin.git", "main:main");
        if (isAheadOfUs) {
            other.git(
                    "update-ref",
                    "refs/heads/main",
                    other.ask("commit-tree", "-p", "main", "-m", "ahead", "main^{tree}"));
        }
        repo.git("remote", "add", "fork", "../other.git").write("b.txt", "b\n").record("feat: mine");

        repo.git("push", "fork", "main:topic");

        repo.write("c.txt", MadeUp.TOKEN).record("feat: new leak");
        repo.tryGit("push", "../other.git", "main:next")
                .fails()
                .says("c.txt:1:")
                .omits("a.txt");
    }

    @Test
    void aLongHistoryThatTheForkHasIsNotRead() {
        repo.sh(
                        "for i in $(seq 500); do printf 'commit refs/heads/main\\ncommitter T <t@example.com> 2000000000 +0000\\ndata 0\\n';"
                                + " [ $i != 1 ] || echo 'from main^0'; done | git fast-import --quiet")
                .succeeds();
        other.git("fetch", "../repo", "main:main");

        repo.write("b.txt", "b\n")
                .record("feat: mine")
                .tryGit("push", "../other.git", "main:topic")
                .succeeds()
                .says("secrets  1 file ");
    }

    @Test
    void aTargetThatCannotBeAskedDoesNotHaveIt() {
        other.git("fetch", "../origin.git", "main:main").git("config", "uploadpack.allowFilter", "no boolean");

        repo.tryGit("push", "../other.git", "main:topic").fails().says("a.txt:1:", "fetch from it and push again");
    }
}
