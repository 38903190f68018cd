package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.shell.Sh;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

/**
 * {@code format-1-built-in} is what commit aff1cfe left in a repository with two worktrees, each with its own licence
 * header. Never regenerate it. It has no jar, archive or stamp, and placeholders for the paths of the machine.
 */
@NeedsPosix
class StoredBuiltInJobsIT extends InMavenRepo {
    private static final String A = "src/main/java/A.java";

    private Repo unpack() {
        String fixture = Sh.quote(
                Path.of("src/test/resources/format-1-built-in").toAbsolutePath().toString());
        repo.record("feat: start").git("worktree", "add", "-q", "../side");
        repo.sh("cp -R %1$s/git/. .git && cp %1$s/pom.xml . && cp %1$s/side/pom.xml ../side && chmod +x .git/hooks/*"
                        .formatted(fixture))
                .succeeds();
        return repo.in("../side").record("feat: add the POM");
    }

    /** Each Maven has other jars. So the stored ones give way to those that the new install has found. */
    private void fillInPaths() {
        List<String> files = repo.sh("grep -rl @MAVEN@ .git/githook .git/worktrees")
                .output()
                .lines()
                .toList();
        String ofMaven = repo.sh("cat $(grep -L @MAVEN@ .git/githook/store/*.settings) | grep ^jar= | grep -vF "
                        + Sh.quote(RealMaven.REPOSITORY.toString()) + " | sort -u")
                .succeeds()
                .output();
        for (String file : files) {
            repo.write(
                    file,
                    repo.read(file)
                            .replaceFirst("(jar=@MAVEN@.*\n)+", Matcher.quoteReplacement(ofMaven))
                            .replaceAll("stored=@MAVEN@.*\n", "")
                            .replace("@MAVEN@", System.getProperty("it.maven"))
                            .replace("@REPOSITORY@", RealMaven.REPOSITORY.toString()));
        }
    }

    @Test
    void anUpgradeReplacesTheHookThatWatchedTheIndex() {
        unpack();

        repo.mvn("githook:install").succeeds();

        assertThat(repo.list(".git/hooks"))
                .filteredOn(name -> name.startsWith("post-"))
                .filteredOn(name -> !name.endsWith(".sample"))
                .containsExactly("post-rewrite");
    }

    @Test
    void aWorktreeKeepsItsOldJobsWhenAnotherInstallsANewerPlugin() {
        Repo side = unpack();
        repo.mvn("githook:install").succeeds().omits("kept", "edited");
        fillInPaths();
        String plans = repo.picture(".git/worktrees/side/githook/plans");

        side.stage(A, "package a;\nclass A {}").commit("feat: add A").succeeds();
        side.stage("src/main/java/b.java", "package a;\nclass b {}\n")
                .commit("feat: add b")
                .fails()
                .says("src/main/java/b.java:2: ", "[TypeName]");
        side.stage("large.txt", "a\n".repeat(600))
                .commit("feat: add a text")
                .fails()
                .says("the limit is 1 KB");

        assertThat(side.show("HEAD:" + A)).isEqualTo("// side\npackage a;\nclass A {}\n");
        assertThat(repo.picture(".git/worktrees/side/githook/plans")).isEqualTo(plans);
    }
}
