package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.files.Disk;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import dev.githook.run.CommitModel.Ending;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compares random commits with {@link CommitModel}, byte for byte. Run more cases with {@code -Dit.cases=10000}. */
class NoLostEditIT {
    /** The comment makes the job one that may use JGit. */
    private static final String CHECK = "eval \"$END_OF_CHECK\" # mvn";

    private static final String FIX =
            "sed -i 's/ bad/ good/' %1$s; [ -z \"$ADDS\" ] || git add %1$s; eval \"$END_OF_FIXER\"";

    /** Stands in for git, and kills the hook at its call number $KILL_AT. */
    private static final String GIT = """
            #!/bin/sh
            if [ -n "${GITHOOK_SETTINGS+set}" ]; then
                calls=0
                [ ! -e ../calls ] || read -r calls <../calls
                echo $((calls + 1)) >../calls
                [ "$calls" != "$KILL_AT" ] || { : >../killed; kill -9 $PPID; exit 1; }
            fi
            exec %s/git "$@"
            """;

    @TempDir
    Path temp;

    @TestFactory
    Stream<DynamicTest> headIndexAndWorkTreeAreWhatTheModelSays() {
        Repo template = Repo.directory(temp, "template").git("init", "-q", "-b", "main", "--template=");
        template.install("<commitMessage><skip>true</skip></commitMessage>"
                + Poms.hook(
                        "pre-commit",
                        Poms.job("with-glob", FIX.formatted("{files}"), "<glob>*.txt</glob>")
                                + Poms.job("without-glob", FIX.formatted("$FILES"), "")
                                + Poms.job("check", CHECK, "")));
        // A POM with other line ends in a new worktree would start Maven for a refresh.
        template.write(".git/info/attributes", "pom.xml -text\n").git("config", "core.safecrlf", "false");
        template.script("../bin/git", GIT.formatted(template.ask("--exec-path")));
        return IntStream.range(0, Integer.getInteger("it.cases", Slow.IS_ON ? 60 : 20))
                .mapToObj(seed -> DynamicTest.dynamicTest(
                        "seed " + seed, () -> check(template.in("../case-" + seed), new Random(seed * 7919L))));
    }

    private void check(Repo directory, Random random) throws IOException {
        CommitModel model = CommitModel.random(random);
        Repo repo = prepare(directory, model);

        Outcome commit = commit(repo, model, random.nextInt(14));
        boolean wasKilled = directory.has("killed") || model.ending().name().startsWith("HOOK_IS_KILLED_IN");
        String said = commit.output()
                + (wasKilled
                        ? repo.with("GITHOOK_SKIP", "pre-commit")
                                .run(directory
                                        .path("repo/.git/hooks/pre-commit")
                                        .toString())
                                .output()
                        : "");

        boolean passes =
                model.ending() == Ending.PASSES || (model.ending() == Ending.HOOK_IS_KILLED_AT_GIT && !wasKilled);
        assertThat(commit.code()).as("%s%n%s", model, said).isEqualTo(passes ? 0 : 1);
        for (CommitModel.File file : model.files()) {
            Matcher saved = Pattern.compile("Your version from before is (\\S+/" + file.name() + ")")
                    .matcher(said);
            assertThat(new CommitModel.Result(
                            repo.show("HEAD:" + file.name()),
                            repo.show(":" + file.name()),
                            repo.read(file.name()),
                            saved.find() ? repo.read(saved.group(1)) : ""))
                    .as("%s%n%s", model, said)
                    .isEqualTo(model.expected(file, passes));
        }
        assertThat(directory.list("repo/.git/githook")).as(said).noneMatch(name -> name.startsWith("journal"));
        assertThat(repo.list(".")).hasSize(model.files().size() + 2);
        Disk.delete(directory.dir());
    }

    private static Repo prepare(Repo directory, CommitModel model) {
        directory.run("cp", "-a", "../template", "repo").succeeds();
        Repo main = directory.in("repo");
        model.files().forEach(file -> main.write(file.name(), model.onDisk("old\n")));
        main.write(
                        ".git/config",
                        main.read(".git/config") + "[core]\nautocrlf = "
                                + (model.lineEnds() == CommitModel.LineEnds.AUTOCRLF) + "\n")
                .record("start");
        Repo repo = model.inWorktree()
                ? main.gitWithoutHooks("worktree", "add", "-q", "../side").in("../side")
                : main;
        model.files().forEach(file -> repo.write(file.name(), model.onDisk(file.staged())));
        repo.gitWithoutHooks("add", ".");
        model.files().forEach(file -> repo.write(file.name(), model.onDisk(file.edited())));
        return repo;
    }

    private Outcome commit(Repo repo, CommitModel model, int killAt) {
        Repo prepared = repo.with("GITHOOK_SKIP", model.hasGlob() ? "without-glob" : "with-glob")
                .with(
                        "FILES",
                        model.committed().stream().map(CommitModel.File::name).collect(Collectors.joining(" ")))
                .with("ADDS", model.addsItself() ? "yes" : "");
        Repo ending = switch (model.ending()) {
            case PASSES -> prepared;
            case FIXER_FAILS -> prepared.with("END_OF_FIXER", "false");
            case CHECK_FAILS -> prepared.with("END_OF_CHECK", "false");
            case CHECK_IS_KILLED -> prepared.with("END_OF_CHECK", "kill -9 $$");
            case HOOK_IS_KILLED_IN_FIXER -> prepared.with("END_OF_FIXER", "kill -9 $PPID");
            case HOOK_IS_KILLED_IN_CHECK -> prepared.with("END_OF_CHECK", "kill -9 $PPID");
            case HOOK_IS_KILLED_AT_GIT -> prepared.with("KILL_AT", "" + killAt).with("GIT_EXEC_PATH", temp + "/bin");
        };
        return switch (model.form()) {
            case PLAIN -> ending.commit("x");
            case ALL -> ending.commit("x", "-a");
            case ONLY -> ending.commit("x", "--only", "0.txt");
        };
    }
}
