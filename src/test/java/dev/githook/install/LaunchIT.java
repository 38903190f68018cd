package dev.githook.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.EveryJdk;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsPosix
@EveryJdk
class LaunchIT extends InRepo {
    @BeforeEach
    void install() {
        repo.script(".git/hooks/commit-msg", "#!/bin/sh\necho mine ran\n")
                .install(Poms.hook("pre-commit", "<one>touch one</one><two>touch two</two>"));
    }

    /** A PATH with git and the basic tools, but no Java. */
    private Repo bare() {
        repo.in("../bin")
                .sh("for tool in git sh cat grep ln rm mkdir mv cmp tr touch; do ln -s \"$(which $tool)\" .; done")
                .succeeds();
        return repo.with("PATH", temp + "/bin").with("JAVA_HOME", "");
    }

    private void removeTheJdk() {
        repo.write(
                ".git/githook/launch.sh",
                repo.read(".git/githook/launch.sh").replace(System.getProperty("java.home"), "/gone"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "bash", "bash --posix", "busybox sh"})
    void runsUnder(String shell) {
        assumeTrue(repo.sh(shell + " -c true").code() == 0, shell + " is not installed");

        repo.write("message", "fix: x\n")
                .sh(shell + " .git/hooks/commit-msg message")
                .succeeds()
                .says("mine ran");
        repo.write("message", "bad\n")
                .sh(shell + " .git/hooks/commit-msg message")
                .fails()
                .says("mine ran", "rejected");
    }

    @Test
    void aBarePathHasTheJavaThatInstalled() {
        bare().commit("bad").fails().says("rejected");
    }

    @Test
    void withoutThatJdkJavaHomeAndThenThePathServe() {
        removeTheJdk();
        Repo bare = bare();
        Repo old = repo.in("../old").script("bin/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");

        bare.with("JAVA_HOME", System.getProperty("java.home"))
                .commit("bad")
                .fails()
                .says("rejected");
        bare.with("JAVA_HOME", old.dir().toString())
                .with("PATH", temp + "/bin:" + System.getProperty("java.home") + "/bin")
                .commit("bad")
                .fails()
                .says("rejected");
        bare.with("JAVA_HOME", old.dir().toString())
                .commit("fix: x")
                .fails()
                .says("needs Java 17", "mvn githook:install");
    }

    @Test
    void withoutItsDirectoryAHookSaysSoAndLetsTheCommitThrough() {
        repo.sh("rm -r .git/githook").succeeds();

        repo.commit("bad").succeeds().says("mine ran", "mvn githook:install", "mvn githook:uninstall");
    }

    @Test
    void theUsersJavaOptionsReachJobsButNotTheHook() {
        repo.install(Poms.hook("pre-commit", "echo \"$JAVA_TOOL_OPTIONS ${LC_ALL-unset}\" >seen"));

        repo.with("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
                .commit("fix: x")
                .succeeds()
                .omits("Picked up");

        assertThat(repo.read("seen")).isEqualTo("-XX:+UseG1GC unset\n");
    }

    @Test
    void oneVariableSwitchesAllOurChecksOff() {
        repo.with("GITHOOK", "0").commit("bad").succeeds().says("mine ran");

        assertThat(repo.has("one")).isFalse();
    }

    @Test
    void jobsAndTheMessageCheckCanBeSkippedById() {
        repo.with("GITHOOK_SKIP", "one, commit-message")
                .with("GITHOOK_DEBUG", "1")
                .commit("bad")
                .succeeds()
                .says("one is skipped");

        assertThat(List.of(repo.has("one"), repo.has("two"))).containsExactly(false, true);
    }

    @Test
    void onePersonCanOptOutForGood() {
        repo.git("config", "githook.enabled", "no");

        repo.commit("bad").succeeds().says("mine ran");
        assertThat(repo.install(Poms.hook("pre-push", "true"))).contains("switched off");
        assertThat(repo.has(".git/hooks/pre-push")).isFalse();
    }
}
