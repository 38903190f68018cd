package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SecretsIT extends InRepo {
    @BeforeEach
    void install() {
        repo.install("<hooks><pre-commit><secrets/></pre-commit><pre-push><secrets/></pre-push></hooks>");
        repo.record("feat: start");
    }

    @Test
    void theHookParsesYaml() {
        repo.stage("a.yml", MadeUp.fill("password: >-\n  ‹a20›\n"))
                .commit("feat: x")
                .fails()
                .says("a.yml:2: password or key in a setting");
    }

    @Test
    void aKeyCountsAsAddedIfAnyOfItsLinesIs() {
        String key = "-----BEGIN PGP PRIVATE " + "KEY BLOCK-----\nVersion: 2\n\n" + MadeUp.fill("‹a64›\n")
                + "%s\n-----END\n";
        repo.write("a.asc", key.formatted(MadeUp.fill("‹a60›"))).record("feat: key");

        repo.stage("a.asc", repo.read("a.asc") + "A remark.\n")
                .commit("feat: x")
                .succeeds();
        repo.stage("a.asc", key.formatted(MadeUp.fill("‹a61›")))
                .commit("feat: y")
                .fails()
                .says("a.asc:1: private key");
    }

    @Test
    void debuggingSaysWhyAValuePassesAndNeverPrintsIt() {
        repo.stage("a.properties", "a=1\npassword=ENC(Zebra77)\n");

        repo.with("GITHOOK_DEBUG", "1")
                .commit("feat: x")
                .succeeds()
                .says("a.properties:2: no password or key in a setting, but ")
                .omits("Zebra77");
    }

    @Test
    void theCallsOfGitDoNotGrowWithCommitsOrFiles() {
        repo.origin();
        repo.write("a.txt", MadeUp.TOKEN + "\n")
                .write("b.txt", MadeUp.TOKEN + "\n")
                .record("feat: old");
        repo.gitWithoutHooks("push", "-q", "origin", "main");

        assertThat(callsOfGitToPush(6, "a.txt", "b.txt")).isEqualTo(callsOfGitToPush(1, "a.txt"));
    }

    private long callsOfGitToPush(int commits, String... files) {
        for (int i = 0; i < commits; i++) {
            Stream.of(files).forEach(file -> repo.write(file, repo.read(file) + "more\n"));
            repo.record("feat: more");
        }
        repo.write("../trace", "")
                .with("GIT_TRACE", repo.path("../trace").toString())
                .git("push", "-q", "origin", "main");
        return repo.read("../trace")
                .lines()
                .filter(line -> line.contains("built-in: git ") && !line.contains("unpack-objects"))
                .count();
    }
}
