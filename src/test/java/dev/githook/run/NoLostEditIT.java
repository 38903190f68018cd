package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.files.Disk;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Running;
import dev.githook.fixture.Slow;
import dev.githook.run.CommitModel.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compares random commits with {@link CommitModel}, byte for byte. Run more cases with {@code -Dit.cases=3000}. */
@NeedsLinux
class NoLostEditIT {
    /** The comment makes the job one that may use JGit. */
    private static final String CHECK = "eval \"$END_OF_CHECK\" # mvn";

    private static final String FIX =
            "sed -i 's/ bad/ good/' %1$s; [ -z \"$ADDS\" ] || git add %1$s; eval \"$END_OF_FIXER\"";

    /** Stands in for git, and kills the hook at its call number $KILL_AT. */
    private static final String GIT = """
            #!/bin/sh
            if [ -n "${GITHOOK_SETTINGS+set}" ]; then
                [ -z "$GITHOOK_SCRIPT" ] || : >"$WAS_WARM"
                calls=0
                [ ! -e ../calls ] || read -r calls <../calls
                echo $((calls + 1)) >../calls
                [ "$calls" != "$KILL_AT" ] || { : >../killed; kill -9 $PPID; exit 1; }
            fi
            exec %s/git "$@"
            """;

    private static final int MOST_GIT_CALLS = 30;

    @TempDir
    Path temp;

    @TestFactory
    Stream<DynamicTest> headIndexAndWorkTreeAreWhatTheModelSays() {
        return cases(Slow.IS_ON ? 100 : 25, false);
    }

    @TestFactory
    Stream<DynamicTest> theyAreTheSameInTheResidentJvm() {
        return cases(Slow.IS_ON ? 15 : 3, true);
    }

    private Stream<DynamicTest> cases(int count, boolean warm) {
        Repo template = Repo.directory(temp, "template").git("init", "-q", "-b", "main", "--template=");
        template.install("<commitMessage><skip>true</skip></commitMessage>"
                + Poms.hook(
                        "pre-commit",
                        "<trim-first><use>trailing-whitespace</use></trim-first>"
                                + Poms.job("fix-with-glob", FIX.formatted("{files}"), "<glob>*.txt</glob>")
                                + Poms.job("fix", FIX.formatted("$FILES"), "")
                                + "<trim-last><use>trailing-whitespace</use></trim-last>"
                                + Poms.job("check-with-glob", CHECK + " {files}", "<glob>0.txt</glob>")
                                + Poms.job("check", CHECK, "")
                                + "<refuse><use>no-commit-to-branch</use><branch>main,side</branch></refuse>"));
        // A POM with other line ends in a new worktree would start Maven for a refresh.
        template.write(".git/info/attributes", "pom.xml -text\n")
                .git("config", "core.safecrlf", "false")
                .git("config", "filter.capitals.clean", "tr a-z A-Z")
                .git("config", "filter.capitals.smudge", "tr A-Z a-z");
        template.script("../bin/git", GIT.formatted(template.ask("--exec-path")));
        if (warm) {
            template.git("config", "githook.keepWarm", "1");
        }
        // The resident JVM starts no shell job.
        return IntStream.iterate(0, seed -> seed + 1)
                .filter(seed -> !warm
                        || CommitModel.random(new Random(seed * 7919L)).fixers() == CommitModel.Fixers.BUILT_IN_ALONE)
                .limit(Integer.getInteger("it.cases", count))
                .mapToObj(seed -> DynamicTest.dynamicTest(
                        "seed " + seed, () -> check(template.in("../case-" + seed), new Random(seed * 7919L), warm)));
    }

    private void check(Repo directory, Random random, boolean warm) throws IOException {
        CommitModel model = CommitModel.random(random);
        Repo repo = warm ? withResident(prepare(directory, model), directory) : prepare(directory, model);

        Outcome commit = commit(repo, model, random.nextInt(MOST_GIT_CALLS));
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
                            read(repo, file.name(), model),
                            saved.find() ? read(repo, saved.group(1), model) : ""))
                    .as("%s%n%s", model, said)
                    .isEqualTo(model.expected(file, passes));
        }
        assertThat(directory.list("repo/.git/githook")).as(said).noneMatch(name -> name.startsWith("journal"));
        assertThat(repo.list(".")).hasSize(model.files().size() + 2);
        assertThat(directory.has("was-warm")).isEqualTo(warm);
        Running.endAllIn(directory.dir());
        Disk.delete(directory.dir());
    }

    /** A hook starts it, which sees the same git as the commit will. */
    private Repo withResident(Repo repo, Repo directory) throws IOException {
        Repo ready = repo.with("GIT_EXEC_PATH", temp + "/bin")
                .with("WAS_WARM", directory.path("was-warm").toString());
        ready.with("PATH", temp + "/bin:" + System.getenv("PATH"))
                .with("GITHOOK_SKIP", "pre-commit")
                .with("GITHOOK_DEBUG", "1")
                .run(directory.path("repo/.git/hooks/pre-commit").toString())
                .succeeds();
        Path next = Path.of(repo.ask("rev-parse", "--absolute-git-dir"), "githook/warm/hook.next");
        Running.until(() -> Files.exists(next));
        Disk.deleteFile(directory.path("calls"));
        return ready;
    }

    private static Repo prepare(Repo directory, CommitModel model) {
        directory.run("cp", "-a", "../template", "repo").succeeds();
        Repo main = directory.in("repo");
        write(main, model, file -> "old\n");
        main.write(
                ".git/info/attributes",
                main.read(".git/info/attributes") + "*.txt " + model.storage().attributes + "\n");
        main.write(
                        ".git/config",
                        main.read(".git/config") + "[core]\nautocrlf = "
                                + (model.storage() == CommitModel.Storage.AUTOCRLF) + "\n")
                .record("start");
        Repo repo = model.inWorktree()
                ? main.gitWithoutHooks("worktree", "add", "-q", "../side").in("../side")
                : main;
        write(repo, model, CommitModel.File::staged);
        repo.gitWithoutHooks("add", ".");
        write(repo, model, CommitModel.File::edited);
        return repo;
    }

    private static void write(Repo repo, CommitModel model, Function<CommitModel.File, String> text) {
        for (CommitModel.File file : model.files()) {
            repo.write(file.name(), model.storage().onDisk(text.apply(file)).getBytes(model.storage().charset));
        }
    }

    private static String read(Repo repo, String name, CommitModel model) throws IOException {
        return Files.readString(repo.path(name), model.storage().charset);
    }

    /** The POM has the jobs of all cases. */
    private static String skippedJobs(CommitModel model) {
        String fix = model.hasGlob() ? "fix-with-glob" : "fix";
        String check = model.hasGlob() ? "check-with-glob" : "check";
        List<String> due = switch (model.fixers()) {
            case SHELL -> List.of(fix, "check");
            case BUILT_IN_THEN_SHELL -> List.of("trim-first", fix, check);
            case SHELL_THEN_BUILT_IN -> List.of(fix, "trim-last", check);
            case BUILT_IN -> List.of("trim-first", check);
            case BUILT_IN_ALONE ->
                model.ending() == Ending.CHECK_FAILS ? List.of("trim-first", "refuse") : List.of("trim-first");
        };
        return Stream.of("trim-first", "fix-with-glob", "fix", "trim-last", "check-with-glob", "check", "refuse")
                .filter(job -> !due.contains(job))
                .collect(Collectors.joining(","));
    }

    private Outcome commit(Repo repo, CommitModel model, int killAt) {
        Repo prepared = repo.with("GITHOOK_SKIP", skippedJobs(model))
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
