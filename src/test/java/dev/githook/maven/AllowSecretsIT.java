package dev.githook.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.Slow;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AllowSecretsIT extends InMavenRepo {
    private static final String LIST = ".githook-allowed-secrets";
    private static final String OTHER = MadeUp.fill("gho_‹a36›");

    @BeforeEach
    void install() {
        repo.install("<hooks><pre-commit><secrets><exclude>skipped/**</exclude></secrets></pre-commit></hooks>");
    }

    private List<String> entries() {
        return repo.read(LIST).lines().filter(line -> !line.startsWith("#")).toList();
    }

    private static String entry(String path, String token) throws NoSuchAlgorithmException {
        byte[] hashed = (path + "\0secrets/token\0" + token.substring("ghp_".length())).getBytes(UTF_8);
        return path + " secrets/token "
                + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(hashed));
    }

    @Test
    void aStagedValueIsAllowedInItsOwnFileOnly() throws NoSuchAlgorithmException {
        repo.write("a b.json", OTHER + "\n").record("feat: start");
        repo.stage("a b.json", OTHER + "\n" + MadeUp.TOKEN + "\n").stage("skipped/a", MadeUp.TOKEN);

        repo.mvn("githook:allow-secrets")
                .succeeds()
                .says("allowed a b.json:2: GitHub token")
                .omits(MadeUp.TOKEN.substring(4));

        assertThat(entries()).containsExactly(entry("a b.json", MadeUp.TOKEN));
        repo.commit("feat: the list is not staged").fails();
        repo.git("add", LIST)
                .stage("a b.json", "moved " + MadeUp.TOKEN + "\n")
                .commit("feat: x")
                .succeeds();
        repo.stage("a b.json", MadeUp.TOKEN + " " + OTHER)
                .stage("c.json", MadeUp.TOKEN)
                .commit("feat: y")
                .fails()
                .says("2 problems");
    }

    @Test
    @Slow
    void theListOfTheNewestCommitCoversTheWholeHistory() throws NoSuchAlgorithmException {
        repo.install("<hooks><pre-push><secrets/></pre-push></hooks>");
        repo.record("feat: start").git("branch", "base").origin();
        repo.write("gone.txt", MadeUp.TOKEN)
                .record("feat: add")
                .git("rm", "-q", "gone.txt")
                .write("kept.txt", OTHER)
                .record("feat: remove");
        repo.write(LIST, "# Ours\r\n# Without an end");
        repo.tryGit("push", "origin", "main")
                .fails()
                .says("2 problems", "mvn githook:allow-secrets \"-Dgithook.files=all\"");

        repo.mvn("githook:allow-secrets", "-Dgithook.files=all").succeeds().says("gone.txt:1: GitHub token in commit ");

        assertThat(repo.read(LIST))
                .isEqualTo("# Ours\r\n# Without an end\r\n" + entry("kept.txt", OTHER) + "\r\n"
                        + entry("gone.txt", MadeUp.TOKEN) + "\r\n");
        repo.record("chore: allow").git("push", "origin", "main");
        repo.mvn("githook:check", "-Dgithook.from=base").succeeds();
    }
}
