package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import org.junit.jupiter.api.Test;

class OutputIT extends InRepo {
    @Test
    void endlessOutputIsCutToItsTail() {
        repo.install(Poms.hook(
                "pre-commit",
                "yes 0123456789 | head -c 30000000; printf '\\033[31mlast\\033[0m \\033]0;title\\007'; false"));

        Outcome outcome = repo.commit("fix: x")
                .fails()
                .says("earlier bytes are not shown", "last \\x1b]0;title")
                .omits("\033");

        assertThat(outcome.output()).hasSizeLessThan(300_000);
    }

    @Test
    void parallelJobsOverlapUnlessTheyShareAFile() {
        String meet =
                "echo $0 >../at-ID; until [ -e ../at-a ] && [ -e ../at-b ]; do sleep 0.02; done; sleep 0.2; touch ../done-ID";
        repo.install("<hooks><pre-commit parallel='true'>"
                + Poms.job("a", meet.replace("ID", "a"), "<glob>a.txt</glob><timeout>60</timeout>")
                + Poms.job("both", "test -e ../done-a", "<glob>a.txt,c.txt</glob>")
                + Poms.job("b", meet.replace("ID", "b"), "<glob>b.txt</glob><timeout>60</timeout>")
                + "</pre-commit></hooks>");

        repo.stage("a.txt", "").stage("b.txt", "").commit("fix: x").succeeds().says("ok      both");
    }

    @Test
    void parallelOutputIsNotInterleaved() {
        repo.install(
                "<hooks><pre-commit parallel='true'><a>echo a1; sleep 0.3; echo a2; false</a><b>sleep 0.1; echo b1; sleep 0.4; echo b2; false</b></pre-commit></hooks>");

        repo.commit("fix: x").fails().says("a1\na2\n", "b1\nb2\n");
    }

    @Test
    @NeedsLinux
    void aTerminalGetsColourAndALiveLine() {
        repo.install(Poms.hook("pre-commit", "<slow>sleep 1</slow>"));
        String commit = "script -qec 'git commit --allow-empty -m \"fix: x\"' /dev/null";

        repo.sh(commit).succeeds().says("running slow", "\033[32mok");
        repo.with("NO_COLOR", "1").sh(commit).succeeds().omits("\033[32m");
    }

    @Test
    @NeedsLinux
    void anInteractiveJobHasTheTerminal() {
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job(
                        "ask",
                        "echo Sure?; read -r answer; [ \"$answer\" = yes ]",
                        "<interactive>true</interactive>")));

        repo.sh("echo yes | script -qec 'git commit --allow-empty -m \"fix: x\"' /dev/null")
                .succeeds()
                .says("Sure?");
    }
}
