package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PushJobsIT extends InRepo {
    private void install(String jobs) {
        repo.origin();
        repo.install(Poms.hook("pre-push", jobs));
        repo.write("a.txt", "old\n").record("feat: start").git("push", "--no-verify", "origin", "main", "main:old");
    }

    private Outcome push(String... refs) {
        return repo.tryGit(
                Stream.concat(Stream.of("push", "origin"), Stream.of(refs)).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<glob>*.txt</glob>"})
    void aFixStopsThePush(String glob) {
        install(Poms.job("fix", "sed -i s/bad/good/ a.txt", glob));
        repo.write("a.txt", "bad\n").record("feat: x");

        push("main").fails().says("changed 1 file; review the changes and commit them");

        assertThat(repo.read("a.txt")).isEqualTo("good\n");
    }

    @Test
    void okIsSaidOnlyOfWhatIsPushed() {
        install(Poms.job("check", "true {files}", "<glob>*.txt</glob>"));
        repo.write("b.txt", "pushed\n").record("feat: b").write("b.txt", "edited\n");
        push("main")
                .succeeds()
                .says("ran     check", "differs from the push in b.txt")
                .omits("ok ");

        repo.record("feat: edit").write("a.txt", "not among its files\n");
        push("main").succeeds().says("ok      check");

        repo.git("switch", "-c", "topic")
                .write("c.txt", "")
                .git("restore", "a.txt")
                .record("feat: c")
                .git("switch", "main");
        push("topic").succeeds().says("check is skipped: the work tree differs from the push in c.txt");
    }

    @Test
    void branchesAreThosePushedTo() {
        install(Poms.job("check", "false", "<branches>main</branches><glob>*.txt</glob>"));
        repo.write("b.txt", "").record("feat: b");

        push("main:topic").succeeds();
        repo.git("switch", "topic");
        push("topic:main").fails().says("failed  check");
    }

    @ParameterizedTest
    @CsvSource({
        "<run>false</run>, :old, 1",
        "<run>false</run><skip>delete</skip>, :old, 0",
        "<run>false</run>, v1, 1",
        "<run>false</run><skip>tags</skip>, v1, 0",
        "<run>false</run><skip>tags</skip>, v1 main:new, 1",
        "<maven>--broken</maven>, :old, 0",
        "<maven>--broken</maven>, main, 0"
    })
    void pushesWithoutNewCommits(String job, String refs, int code) {
        install("<job>" + job + "</job>");
        repo.git("tag", "v1");

        assertThat(push(refs.split(" ")).code()).isEqualTo(code);
    }

    @Test
    void aDeletedFileStartsOnlyAJobThatTakesNoNames() {
        install(Poms.job("names", "false {files}", "<glob>*.txt</glob>")
                + Poms.job("build", "true", "<glob>*.txt</glob>"));
        repo.git("rm", "-q", "a.txt").record("feat: x");

        push("main").succeeds().says("ok      build").omits("names");
    }

    @Test
    void aFirstJobThatArrivesByAPullRunsOnTheNextPush() {
        repo.origin();
        repo.install("<onDrift>warn</onDrift>");
        repo.record("feat: start").git("push", "origin", "main").git("clone", "-q", "../origin.git", "../teammate");
        repo.in("../teammate")
                .write("pom.xml", Poms.with(Poms.hook("pre-push", "false")))
                .record("build: check")
                .git("push");
        assertThat(repo.has(".git/hooks/pre-push")).isFalse();

        repo.record("feat: mine").git("pull", "-q", "--rebase", "origin", "main");

        push("main").says("pom.xml changed since the hooks were installed");
    }
}
