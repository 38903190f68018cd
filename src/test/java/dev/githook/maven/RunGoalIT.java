package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RunGoalIT extends InRepo {
    @BeforeEach
    void prepare() {
        repo.write(
                "pom.xml",
                Poms.with(Poms.hook(
                        "pre-commit",
                        Poms.job("fix", "echo {files} >../seen; sed -i s/bad/good/ {files}", "<glob>*.txt</glob>")
                                + "<other>true</other>")));
        repo.write("old.txt", "fine\n").record("feat: a");
    }

    @Test
    void stagedFilesAreFixedWithoutAnyHook() {
        repo.stage("测试.txt", "bad\n")
                .with("LANG", "C")
                .mvn("githook:run")
                .succeeds()
                .says("fixed", "other");

        assertThat(repo.show(":测试.txt")).isEqualTo("good\n");
        assertThat(repo.has(".git/hooks/pre-commit")).isFalse();
    }

    @Test
    @Slow
    void inCiAChangedFileFailsTheRun() {
        repo.git("switch", "-c", "topic").write("new.txt", "bad\n").record("feat: b");

        repo.with("CI", "true")
                .mvn("githook:run", "-Dgithook.files=main")
                .fails()
                .says("changed 1 file");
        assertThat(repo.read("../seen")).isEqualTo("new.txt\n");

        repo.mvn("githook:run", "-Dgithook.files=all", "-Dgithook.job=fix")
                .succeeds()
                .omits("other");
        assertThat(repo.read("../seen")).isEqualTo("new.txt old.txt\n");
    }

    @Test
    void builtInJobsJudgeWhatABranchHasChanged() {
        repo.write(
                        "pom.xml",
                        Poms.with(Poms.hook(
                                "pre-commit",
                                "<secrets><onFailure>continue</onFailure></secrets><trailing-whitespace/>")))
                .write("old.txt", MadeUp.TOKEN + "\n")
                .write("untouched.txt", "a \n")
                .record("feat: b")
                .git("switch", "-c", "topic");
        repo.write("old.txt", MadeUp.TOKEN + "\nb \n")
                .write("new.txt", MadeUp.TOKEN + "\n")
                .record("feat: c");

        repo.mvn("githook:run", "-Dgithook.files=main")
                .fails()
                .says("1 problem", "new.txt:1: GitHub token", "changed 1 file");

        assertThat(repo.ask("status", "--porcelain")).isEqualTo("M old.txt");
        assertThat(repo.read("old.txt")).isEqualTo(MadeUp.TOKEN + "\nb\n");
    }

    @Test
    void anUnknownJobIsNamed() {
        repo.mvn("githook:run", "-Dgithook.job=fxi").fails().says("did you mean \"fix\"?");
    }

    @Test
    void aJobThatCouldNotBeSetUpFailsTheRunAndTheOthersStillRun() {
        repo.write("pom.xml", Poms.with(Poms.hook("pre-commit", "<fmt/><other>touch ../ran</other>")));

        repo.mvn("githook:run", "-Dgithook.files=all").fails().says("fmt cannot run: it could not be set up");

        assertThat(repo.has("../ran")).isTrue();
    }
}
