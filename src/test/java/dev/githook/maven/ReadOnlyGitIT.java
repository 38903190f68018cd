package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Slow;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sandbox of some coding agents lets them write to the work tree, but not to {@code .git}. */
@NeedsLinux
class ReadOnlyGitIT extends InMavenRepo {
    /** Root ignores permissions, so it gets a read-only mount. */
    private static final String SANDBOX = """
            if [ "$(id -u)" = 0 ]; then
                exec unshare --mount sh -c 'mount --bind -o ro .git .git && exec "$@"' sh "$@"
            fi
            chmod -R a-w .git; "$@"; status=$?; chmod -R u+w .git; exit $status
            """;

    private static final String JOBS = "<trailing-whitespace/><check-json/><secrets/>"
            + Poms.job("sign", "sed -i s/draft/final/ {files}", "<glob>*.md</glob>");

    private Outcome inSandbox(String... command) {
        assumeTrue(repo.run("sh", "-c", SANDBOX, "sh", "true").code() == 0, "this machine allows no mount");
        return repo.run(Stream.concat(Stream.of("sh", "-c", SANDBOX, "sh"), Stream.of(command))
                .toArray(String[]::new));
    }

    @Test
    void namedFilesAreFixedAndChecked() {
        repo.install(Poms.hook("pre-commit", JOBS));
        repo.write("a.md", "old\n")
                .record("feat: start")
                .write("a.md", "draft \n")
                .write("new.json", "{ \n");

        inSandbox(".git/hooks/pre-commit", "a.md", "new.json").fails().says("failed  check-json", "new.json:");

        assertThat(List.of(repo.read("a.md"), repo.read("new.json"))).containsExactly("final\n", "{\n");
    }

    @Test
    void aChangedPomLeavesTheOldRulesAndSaysSo() {
        repo.install(Poms.hook("pre-commit", JOBS));
        repo.write("pom.xml", Poms.with("")).write("a.txt", "a \n");

        inSandbox(".git/hooks/pre-commit", "a.txt").succeeds().says("the old rules apply");

        assertThat(repo.read("a.txt")).isEqualTo("a\n");
    }

    @ParameterizedTest
    @Slow
    @ValueSource(strings = {"staged", "all"})
    void theGoalRunNeedsNoInstall(String files) {
        repo.write("pom.xml", Poms.withSpotless("", "<java><trimTrailingWhitespace/></java>"))
                .record("feat: start")
                .stage("src/main/java/A.java", "class A {} \n");

        inSandbox(RealMaven.command(repo, "githook:run", "-Dgithook.files=" + files))
                .fails()
                .says("changed 1 file");

        assertThat(List.of(repo.read("src/main/java/A.java"), repo.show(":src/main/java/A.java")))
                .containsExactly("class A {}\n", "class A {} \n");
    }
}
