package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.base.files.Fingerprint;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Running;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedFilesIT extends InRepo {
    private Outcome named(String directory, String... names) {
        Outcome outcome = repo.in(directory)
                .tryGit(Stream.concat(Stream.of("hook", "run", "pre-commit", "--"), Stream.of(names))
                        .toArray(String[]::new));
        assumeTrue(!outcome.output().contains("not a git command"), "this git is older than 2.36");
        return outcome;
    }

    @Test
    void fixesGoIntoTheNamedFilesAndNowhereElse() throws IOException {
        repo.script(".git/hooks/pre-commit", "#!/bin/sh\ntouch chained\n");
        repo.install(Poms.hook(
                "pre-commit",
                "<trailing-whitespace><onChange>fail</onChange></trailing-whitespace><always>touch always</always><no-commit-to-branch/>"
                        + Poms.job(
                                "adds",
                                "for f in {files}; do echo added >>\"$f\"; git add \"$f\"; done",
                                "<glob>*.md</glob>")));
        repo.record("feat: start")
                .stage("a/staged.txt", "s \n")
                .stage("a/other.txt", "o \n")
                .write("a/staged.txt", "s \nmine \n")
                .write("new.md", "n \n");
        String index = Fingerprint.of(repo.path(".git/index"));

        named("a", "staged.txt", repo.path("new.md").toString()).succeeds();

        assertThat(List.of(repo.read("a/staged.txt"), repo.read("new.md"), repo.read("a/other.txt")))
                .containsExactly("s\nmine\n", "n\nadded\n", "o \n");
        assertThat(Fingerprint.of(repo.path(".git/index"))).isEqualTo(index);
        assertThat(repo.list(".")).containsExactly(".git", "a", "new.md", "pom.xml");
    }

    @Test
    void everyJobReportsWhatRemainsOnChangedLines() {
        repo.install(Poms.hook(
                "pre-commit",
                "<check-xml/><no><use>forbid-text</use><pattern>TODO</pattern></no><end-of-file-fixer/>"));
        repo.write("old.txt", "TODO\n")
                .record("feat: start")
                .write("old.txt", "TODO\nTODO")
                .write("new.xml", "<a>TODO\n");

        Outcome run = named(".", "old.txt", "new.xml").fails();

        assertThat(run.output()
                        .lines()
                        .filter(line -> !line.startsWith("githook"))
                        .map(line -> line.replaceFirst(": .*", "")))
                .containsExactly("new.xml:2", "old.txt:2", "new.xml:1");
        assertThat(repo.read("old.txt")).isEqualTo("TODO\nTODO\n");
    }

    @Test
    void aCommitWaitsForTheJobsThatASaveHasStarted() {
        String slow =
                "text=$(cat {files}); touch ../read; until [ -z \"$WAITS\" ] || [ -e ../go ]; do sleep 0.05; done;"
                        + " echo \"$text\" | tr -s ' ' >{files}";
        repo.install(Poms.hook("pre-commit", Poms.job("slow", slow, "<glob>*.txt</glob>")));
        repo.record("feat: start").stage("a.txt", "staged\n").write("a.txt", "staged\nnot  staged\n");
        Running save = repo.with("WAITS", "yes").start("sh", ".git/hooks/pre-commit", "a.txt");
        Running.until(() -> repo.has("../read"));

        Running commit = repo.start("git", "commit", "-qm", "feat: a");
        Running.until(() ->
                commit.output().contains("waiting for") || !commit.process().isAlive());
        repo.write("../go", "");

        save.await().succeeds();
        commit.await().succeeds().says("waiting for the jobs that run on named files");
        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt")))
                .containsExactly("staged\n", "staged\nnot staged\n");
    }

    @Test
    void aDirectoryStandsForItsChangedAndNewFiles() {
        repo.install(Poms.hook("pre-commit", "<trailing-whitespace/>"));
        List<String> names = List.of("a/edited", "a/staged", "a/new/file", "a/old", "a/ignored", "ab/edited");
        repo.write(".gitignore", "ignored\n")
                .write("a/old", "x \n")
                .write("a/edited", "")
                .write("ab/edited", "")
                .write("a/deleted", "");
        repo.record("feat: start").git("rm", "-q", "a/deleted");
        names.forEach(name -> repo.write(name, "x \n"));
        repo.git("add", "a/staged");

        named("a", ".").succeeds().says("3 files");

        assertThat(names)
                .filteredOn(name -> repo.read(name).equals("x\n"))
                .containsExactly("a/edited", "a/staged", "a/new/file");
    }

    @ParameterizedTest
    @CsvSource({
        "../outside.txt, it is outside this repository",
        "nested/a.txt, it is outside this repository",
        ".git/description, it is outside this repository",
        ":(top)ignored.log, git ignores it"
    })
    @NeedsPosix
    void aFileThatNoCommitCouldHaveIsLeftOutWithANote(String name, String reason) {
        repo.install(Poms.hook("pre-commit", "<trailing-whitespace/>"));
        repo.git("init", "-q", "nested").write(".gitignore", "*.log\n").write(name, "x \n");
        repo.write("tracked.log", "x \n").git("add", "-f", "tracked.log");

        named(".", name, "tracked.log").succeeds().says("not checked, because " + reason + ": " + name + "\n");

        assertThat(List.of(repo.read(name), repo.read("tracked.log"))).containsExactly("x \n", "x\n");
    }

    @Test
    void aNameThatDoesNotExistIsRefused() {
        repo.install(Poms.hook("pre-commit", "<trailing-whitespace/>"));

        named(".", "missing.txt").fails().says("is no file or directory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LITERAL", "GLOB", "NOGLOB", "ICASE"})
    void gitsPathspecVariablesChangeNothing(String mode) {
        repo.install(Poms.hook("pre-commit", "<no><use>forbid-text</use><pattern>TODO</pattern></no>"));
        repo.write(".gitignore", "*.log\n")
                .write("a.txt", "TODO\n")
                .record("feat: start")
                .write("a.txt", "TODO\nTODO\n")
                .write("a.log", "TODO\n");
        repo = repo.with("GIT_" + mode + "_PATHSPECS", "1");

        named(".", "a.txt", "a.log").fails().says("1 problem", "a.txt:2: ");
    }
}
