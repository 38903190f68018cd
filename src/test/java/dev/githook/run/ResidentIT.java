package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.base.files.Disk;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.builtin.buildplugin.WarmFiles;
import dev.githook.fixture.EveryJdk;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Running;
import dev.githook.fixture.Slow;
import dev.githook.fixture.Unchecked;
import dev.githook.install.QuickInstaller;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The resident JVM gives the cold hook's result. Whatever goes wrong with it leads to the cold hook or to a refusal. */
@NeedsLinux
class ResidentIT extends InRepo {
    private static final String JOBS = "<trailing-whitespace/><end-of-file-fixer/><check-xml/><check-json/>"
            + Poms.job("sh", "echo $MINE >../sh-ran", "<glob>*.sh</glob>");

    /** Stands in for git. It notes who has started it, and does $AT_CALL before its call number $CALL. */
    private static final String GIT = """
            #!/bin/sh
            if [ -n "${GITHOOK_SETTINGS+set}" ]; then
                echo "$PPID" >>"$HOME/callers"
                [ "$(wc -l <"$HOME/callers")" != "${CALL-}" ] || eval "$AT_CALL"
            fi
            exec %s/git "$@"
            """;

    private String realGit;
    private ProcessHandle resident;
    private int commits;

    @BeforeEach
    void start() {
        realGit = repo.ask("--exec-path");
        repo.script("../bin/git", GIT.formatted(realGit));
        // Git puts its own directory first on the PATH of a hook.
        repo = repo.with("PATH", repo.path("../bin") + ":" + System.getenv("PATH"))
                .with("GIT_EXEC_PATH", repo.path("../bin").toString());
        repo.install("<keepWarm>5</keepWarm><hooks><pre-commit>" + JOBS
                + "</pre-commit><pre-push><check-xml/></pre-push></hooks>");
        repo.record("feat: start");
        resident = warm(repo, ".git");
    }

    @AfterEach
    void end() {
        Running.endAllIn(repo.dir());
    }

    private static Optional<ProcessHandle> resident(Repo in, String gitDir) {
        return Unchecked.get(() -> new WarmFiles(in.path(gitDir + "/githook/warm"), WarmFiles.RESIDENT).process());
    }

    private ProcessHandle warm(Repo in, String gitDir) {
        commitsFixed(in);
        Running.until(() -> resident(in, gitDir).isPresent()
                && Files.exists(in.path(gitDir + "/githook/warm/hook.next"))
                && !hasDeadPipes(in, gitDir));
        return resident(in, gitDir).orElseThrow();
    }

    private static boolean hasDeadPipes(Repo in, String gitDir) {
        return in.sh(
                                "cd " + gitDir
                                        + "/githook/warm && test -p \"$(cat hook.next).in\" && test ! -e \"$(cat hook.next).claim\"")
                        .code()
                != 0;
    }

    /** Returns whether the resident has done it. */
    private boolean commitsFixed(Repo in) {
        in.stage("a.txt", ++commits + " \n")
                .write(in.home() + "/callers", "")
                .commit("feat: a")
                .succeeds();
        assertThat(List.of(in.show("HEAD:a.txt"), in.read("a.txt"))).containsOnly(commits + "\n");
        return wasWarm();
    }

    private boolean wasWarm() {
        return resident != null
                && repo.read("../home/callers")
                        .lines()
                        .collect(Collectors.toSet())
                        .equals(Set.of("" + resident.pid()));
    }

    private void awaitItsEnd() {
        Running.until(() -> resident.info().command().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh", "bash", "busybox sh"})
    @EveryJdk
    void warmAndColdGiveTheSameOutputAndFiles(String shell) {
        assumeTrue(repo.sh(shell + " -c true").code() == 0, shell + " is not installed");
        String name = "\u6d4b \\n%s" + "\ud83d\ude00".repeat(50) + ".xml";
        Map<String, List<String>> results = new HashMap<>();
        for (String minutes : List.of("5", "0")) {
            repo.git("config", "githook.keepWarm", minutes)
                    .git("reset", "-q", "--hard")
                    .write("message", "faet: \u6d4b\u8bd5\n");
            List<String> seen = new ArrayList<>();
            for (String xml : List.of("<a>", "<a/> ")) {
                repo.stage(name, xml).write(name, xml + "\n<!-- mine --> \n").write("../home/callers", "");
                Outcome hook = repo.sh(shell + " .git/hooks/pre-commit");
                assertThat(wasWarm()).isEqualTo(minutes.equals("5"));
                seen.addAll(List.of(
                        hook.code() + hook.output().replaceAll("\\d+\\.\\ds", ""),
                        repo.show(":" + name),
                        repo.read(name)));
            }
            seen.add(repo.sh(shell + " .git/hooks/commit-msg message").fails().output());
            results.put(minutes, seen);
        }

        assertThat(results.get("5")).isEqualTo(results.get("0")).contains("<a/>\n", "<a/>\n<!-- mine -->\n");
        awaitItsEnd();
    }

    @Test
    @EveryJdk
    void eachRequestHasItsOwnIndexVariablesAndInput() {
        repo.write("a.txt", "all \n")
                .write("../home/callers", "")
                .commit("feat: a", "-a")
                .succeeds();
        assertThat(List.of(wasWarm(), repo.show("HEAD:a.txt"))).containsExactly(true, "all\n");

        repo.with("GITHOOK_SKIP", "check-xml")
                .stage("a.xml", "<a>\n")
                .commit("feat: b")
                .succeeds();
        repo.origin();
        repo.write("../home/callers", "")
                .tryGit("push", "origin", "main")
                .fails()
                .says("a.xml:2");
        assertThat(wasWarm()).isTrue();

        repo.write("../home/callers", "")
                .stage("a.txt", "all \n")
                .commit("feat: b2", "--amend")
                .succeeds();
        repo.with("MINE", "mine").stage("a.sh", "").commit("feat: c").succeeds();
        assertThat(List.of(wasWarm(), repo.read("../sh-ran"), commitsFixed(repo)))
                .containsExactly(false, "mine\n", true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "umask 077",
                "unset GIT_EXEC_PATH",
                // The jar is a hard link that all tests share.
                "jar=$(echo .git/githook/store/*githook-maven*.jar) && cp $jar ../jar && mv ../jar $jar",
                "chmod 755 .git/githook/warm"
            })
    void itEndsWhenItWouldDifferFromAColdHook(String change) {
        repo.stage("a.txt", "a \n")
                .write("../home/callers", "")
                .sh(change + " && git commit -qm 'feat: a'")
                .succeeds();

        assertThat(List.of(wasWarm(), repo.show("HEAD:a.txt"))).containsExactly(false, "a\n");
        awaitItsEnd();
    }

    @Test
    void aChangedPomIsLeftToTheColdHook() {
        repo.install(
                "<keepWarm>5</keepWarm><onDrift>warn</onDrift><hooks><pre-commit><check-json/></pre-commit></hooks>");
        repo.stage("a.json", "{} \n")
                .write("../home/callers", "")
                .commit("feat: a")
                .succeeds();
        assertThat(List.of(wasWarm(), repo.show("HEAD:a.json"))).containsExactly(true, "{} \n");

        repo.write("pom.xml", repo.read("pom.xml") + "\n")
                .commit("feat: b")
                .succeeds()
                .says("pom.xml changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "STOP"})
    @EveryJdk
    void aResidentThatIsDeadOrHangsIsReplaced(String signal) {
        repo.sh("kill -" + signal + " " + resident.pid()).succeeds();
        if (signal.equals("KILL")) {
            awaitItsEnd();
            // Its id has passed to another program.
            repo.write(".git/githook/warm/hook.pid", ProcessHandle.current().pid() + " githook");
        }

        ProcessHandle next = warm(repo, ".git");
        awaitItsEnd();
        resident = next;

        assertThat(commitsFixed(repo)).isTrue();
    }

    @Test
    void aResidentThatDiesBeforeItHasAcceptedLeavesTheCommitToTheColdHook() {
        // The first call finds out whether the job with a shell has files.
        assertThat(commitsFixed(repo.with("CALL", "1").with("AT_CALL", "kill -9 $PPID")))
                .isFalse();

        awaitItsEnd();
    }

    /** A stand-in greets the script in the resident's place. It then dies or hangs, without reading the request. */
    @ParameterizedTest
    @Slow
    @ValueSource(strings = {"exit", "exec sleep 300"})
    void aRequestThatIsLargerThanThePipeNeverBlocks(String afterGreeting) {
        resident.destroy();
        awaitItsEnd();
        Running standIn = repo.in(".git/githook/warm").start("sh", "-c", """
                mkfifo p.in p.out && exec 3<>p.in 4<>p.out && echo p >hook.next
                read -r greeting <&3 && echo "ready $$" >&4
                """ + afterGreeting);
        Running.until(() -> repo.has(".git/githook/warm/hook.next"));

        commitsFixed(repo.with("LARGE", "x".repeat(100_000)));

        standIn.await();
    }

    /** Each further git call of a commit is one step. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kill -9 $PPID",
                "kill -9 $GITHOOK_SCRIPT",
                "kill -INT $GITHOOK_SCRIPT",
                "kill -9 $(ps -o ppid= -p $GITHOOK_SCRIPT)"
            })
    void aCommitThatIsStoppedAtAnyStepLosesNothing(String stop) {
        commitsFixed(repo);
        long steps = repo.read("../home/callers").lines().count();
        for (long step = Slow.IS_ON ? 2 : steps - 2; step <= steps; step += Slow.IS_ON ? 1 : 9) {
            String head = repo.ask("rev-parse", "HEAD");
            repo.stage("a.txt", "staged \n").write("a.txt", "staged \nmine \n").write("../home/callers", "");

            // The call goes on once the resident has noticed, which ends all that it has started.
            repo.with("CALL", "" + step)
                    .with("AT_CALL", stop + "; for i in $(seq 100); do kill -0 $PPID && sleep 0.05; done; exit 1")
                    .commit("feat: a")
                    .fails();
            awaitItsEnd();
            repo.with("GITHOOK_SKIP", "pre-commit").run(".git/hooks/pre-commit").succeeds();

            assertThat(List.of(repo.ask("rev-parse", "HEAD"), repo.show(":a.txt"), repo.read("a.txt")))
                    .as("step " + step)
                    .containsExactly(head, "staged \n", "staged \nmine \n");
            resident = warm(repo, ".git");
        }
    }

    /** Git gives the commit up just as the resident starts to stage a fix. No signal reaches the resident's own git. */
    @ParameterizedTest
    @ValueSource(strings = {"-a", "--only a.txt"})
    @EveryJdk
    void ctrlCLeavesNoLockOnTheIndex(String option) {
        repo.script("../bin/git", """
                #!/bin/sh
                case "$* $GIT_INDEX_FILE" in *update-index*.git/*index*) case $GIT_INDEX_FILE in */scratch/*) ;; *)
                    kill -INT $(ps -o ppid= -p $GITHOOK_SCRIPT)
                    while [ -e .git/index.lock ]; do :; done
                esac; esac
                exec %s/git "$@"
                """.formatted(realGit));

        repo.write("a.txt", "all \n").sh("git commit -m 'feat: a' " + option).fails();
        Running.until(() -> !repo.has(".git/githook/journal"));

        assertThat(repo.list(".git")).noneMatch(name -> name.endsWith(".lock"));
        assertThat(repo.read("a.txt")).isEqualTo("all \n");
    }

    @Test
    @Slow
    void aResidentThatHangsInARequestFailsTheCommit() {
        repo.stage("a.txt", "a \n").write("../home/callers", "");

        repo.with("CALL", "3")
                .with("AT_CALL", "kill -STOP $PPID")
                .commit("feat: a")
                .fails()
                .says("ended or hung");

        awaitItsEnd();
        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsOnly("a \n");
    }

    @Test
    void aReaderThatHasLeftChangesNoVerdict() {
        repo.stage("a.txt", "a \n").write("../home/callers", "");

        repo.with("CALL", "2")
                .with("AT_CALL", "until [ -e ../left ]; do sleep 0.05; done")
                .sh("git commit -qm 'feat: read by nobody' 2>&1 | { exec <&-; touch ../left; }");

        assertThat(List.of(wasWarm(), repo.show("HEAD:a.txt"))).containsExactly(true, "a\n");
    }

    @Test
    @Slow
    void aSlowReaderIsNotTakenForAResidentThatHangs() {
        String directory = ("d".repeat(200) + "/").repeat(4);
        IntStream.range(0, 200).forEach(file -> repo.write(directory + file + ".xml", "<a>\n"));
        repo.git("add", ".").write("../home/callers", "");

        Outcome commit = repo.sh("git commit -qm 'feat: a' 2>&1 | { sleep 15; cat; }");

        assertThat(commit.omits("ended or hung").output().lines())
                .filteredOn(line -> line.contains(".xml:2"))
                .hasSize(200);
        assertThat(wasWarm()).isTrue();
    }

    @Test
    void aCopyOfTheRepositoryHasItsOwn() {
        repo.sh("cp -a . ../copy").succeeds();
        Repo copy = repo.in("../copy");
        assertThat(resident(copy, ".git")).isEmpty();

        assertThat(warm(copy, ".git")).isNotEqualTo(resident);
        copy.uninstall();

        assertThat(commitsFixed(repo)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "0"})
    void aMessageFromAPipeIsChecked(String minutes) {
        repo.git("config", "githook.keepWarm", minutes)
                .sh("echo 'bad message' | .git/hooks/commit-msg /dev/stdin")
                .fails()
                .says("bad message");
    }

    @Test
    void twoCommitsAtOnce() {
        Repo other = repo.git("worktree", "add", "-q", "../" + "long/".repeat(40) + "other")
                .in("../" + "long/".repeat(40) + "other");
        ProcessHandle its = warm(other, repo.path(".git/worktrees/other").toString());
        repo.stage("a.txt", "a \n").write("../home/callers", "");
        Running first = repo.with("CALL", "3")
                .with("AT_CALL", "touch ../waits; until [ -e ../go ]; do sleep 0.05; done")
                .start("git", "commit", "-qm", "feat: a");
        Running.until(() -> repo.has("../waits"));

        repo.run(".git/hooks/pre-commit").fails().says("another commit is running");
        commitsFixed(other);
        assertThat(repo.read("../home/callers").lines()).containsOnly("" + its.pid());
        repo.write("../go", "");

        first.await().succeeds();
        assertThat(repo.show("HEAD:a.txt")).isEqualTo("a\n");
        repo.uninstall();
        awaitItsEnd();
        Running.until(() -> its.info().command().isEmpty());
    }

    @Test
    void aClaimWithoutARequestIsGivenUp() {
        String slot = repo.read(".git/githook/warm/hook.next").strip();
        repo.write(".git/githook/warm/" + slot + ".claim", "");

        Running.until(() -> !repo.has(".git/githook/warm/" + slot + ".claim"));

        assertThat(commitsFixed(repo)).isTrue();
    }

    @Test
    void onlyItsUserCanReachItAndItEndsWithItsRepository() throws IOException {
        assertThat(repo.sh("cd .git/githook && stat -c %a warm warm/pipe-* | sort -u")
                        .output())
                .isEqualTo("600\n700\n");

        Disk.delete(repo.dir());

        awaitItsEnd();
    }

    @Test
    @Slow
    void itEndsWhenIdle() {
        repo.git("config", "githook.keepWarm", "1");

        assertThat(commitsFixed(repo)).isTrue();

        awaitItsEnd();
        assertThat(repo.list(".git/githook/warm")).containsExactly("hook.lock");
    }

    @Test
    void withoutNamedPipesCommitsRunColdAndStatusSaysWhy() throws IOException {
        resident.destroy();
        awaitItsEnd();
        repo.script("../bin/mkfifo", "#!/bin/sh\necho no pipes here\nexit 1\n");

        commitsFixed(repo);
        Running.until(() -> repo.has(".git/githook/warm/hook.obstacle"));

        assertThat(commitsFixed(repo)).isFalse();
        assertThat(KeepWarm.obstacle(new QuickInstaller(repo).githookDir()).orElseThrow())
                .contains("no pipes here");
    }
}
