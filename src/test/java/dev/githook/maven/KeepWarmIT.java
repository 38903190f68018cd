package dev.githook.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileContent;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.builtin.buildplugin.ModuleCopy;
import dev.githook.builtin.buildplugin.WarmFiles;
import dev.githook.fixture.EveryJdk;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Running;
import dev.githook.fixture.Slow;
import dev.githook.fixture.Unchecked;
import dev.githook.install.QuickInstaller;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The warm worker gives the bytes of the cold one, and whatever goes wrong with it leads to the cold one. */
@NeedsPosix
class KeepWarmIT extends InMavenRepo {
    private static final String PALANTIR =
            "<palantirJavaFormat><version>" + System.getProperty("it.palantir") + "</version></palantirJavaFormat>";
    private static final String TRIM = "<trimTrailingWhitespace/>";
    private static final String A = "src/main/java/A.java";

    private int commits;

    private void install(String steps) {
        repo.write("pom.xml", Poms.withSpotless("<keepWarm>5</keepWarm>", "<java>" + steps + "</java>"))
                .record("feat: start")
                .mvn("initialize")
                .succeeds();
    }

    @AfterEach
    void endTheBackgroundProcesses() {
        Running.endAllIn(temp);
    }

    private Optional<ProcessHandle> worker() {
        return file(".pid")
                .flatMap(pid -> Unchecked.get(() -> FileContent.read(pid)))
                .flatMap(pid ->
                        ProcessHandle.of(Long.parseLong(new String(pid.bytes(), UTF_8).replaceFirst("(?s) .*", ""))))
                .filter(KeepWarmIT::isRunning);
    }

    private Optional<Path> file(String ending) {
        return repo.list(".git/githook/warm").stream()
                .filter(name -> name.endsWith(ending) && !name.startsWith(WarmFiles.RESIDENT))
                .findFirst()
                .map(name -> repo.path(".git/githook/warm/" + name));
    }

    private static boolean isRunning(ProcessHandle process) {
        return process.info().command().isPresent();
    }

    private void commitsFormatted() {
        repo.stage(A, "class A" + ++commits + " {}  \n").commit("feat: a").succeeds();
        assertThat(repo.show("HEAD:" + A)).isEqualTo("class A" + commits + " {}\n");
    }

    /** The worker deletes the copy that it has warmed up on. */
    private ProcessHandle warmWorker() {
        commitsFormatted();
        Running.until(() -> worker().isPresent());
        String arguments =
                repo.sh("ps -ww -o args= -p " + worker().orElseThrow().pid()).output();
        Path copy = Path.of(arguments.replaceFirst("(?s).*? (\\S*" + ModuleCopy.PREFIX + "\\d+) .*", "$1"));
        Running.until(() -> !Files.exists(copy));
        return worker().orElseThrow();
    }

    /** The exit code, the findings and the staged content. */
    private List<String> check(String source, String minutes) {
        Outcome outcome =
                repo.stage(A, source).git("config", "githook.keepWarm", minutes).run(".git/hooks/pre-commit");
        return List.of(
                "" + outcome.code(),
                outcome.output()
                        .lines()
                        .filter(line -> line.startsWith(A))
                        .toList()
                        .toString(),
                repo.show(":" + A));
    }

    @Test
    @EveryJdk
    void theWorkerAnswersTheNextCommitAndEndsOnUninstall() throws IOException {
        install(TRIM);
        ProcessHandle worker = warmWorker();

        // A cold worker leaves a class-data archive if there is none.
        repo.sh("rm -f .git/githook/archives/plugin-*").succeeds();
        commitsFormatted();
        assertThat(repo.list(".git/githook/archives")).noneMatch(name -> name.startsWith("plugin-"));

        assertThat(KeepWarm.describe(new QuickInstaller(repo).githookDir()))
                .filteredOn(line -> !line.startsWith("githook"))
                .singleElement()
                .asString()
                .startsWith("com.diffplug.spotless:spotless-maven-plugin is loaded in process " + worker.pid()
                        + ", which uses ");

        repo.uninstall();
        Running.until(() -> !isRunning(worker));
    }

    @Test
    @Slow
    void warmAndColdGiveTheSameBytes() {
        install(PALANTIR);
        ProcessHandle worker = warmWorker();
        Random random = new Random(7);
        List<String> members = List.of(
                "int  a%d;",
                "void m%d( ){if(true){}}",
                "/** \u00e9 */ String s%d=\"\u6d4b\" ;\r\n",
                "enum E%d{A,B}",
                "// %d\n",
                "List<String>  l%d;");
        for (int round = 0; round < 6; round++) {
            String source = IntStream.range(0, 1 + random.nextInt(20))
                    .mapToObj(i -> members.get(random.nextInt(members.size())).formatted(i))
                    .collect(Collectors.joining(
                            " ", "import java.util.List;import java.util.Map;class A{", round == 2 ? "" : "}"));

            assertThat(check(source, "5")).isEqualTo(check(source, "0"));
        }
        assertThat(worker()).contains(worker);
        assertThat(repo.sh("ls -ld .git/githook/warm").output()).startsWith("drwx------");
        repo.git("config", "--unset", "githook.keepWarm").mvn("githook:status").says("process " + worker.pid(), " MB");

        repo.mvn("githook:uninstall").succeeds();
        Running.until(() -> !isRunning(worker));
    }

    @Test
    @Slow
    void aWorkerThatCannotBeTrustedIsNotUsedAndNoneOutlivesItsRepository() throws IOException {
        install(TRIM);
        ProcessHandle stopped = warmWorker();
        repo.sh("kill -STOP " + stopped.pid() + " && chmod 755 .git/githook/warm")
                .succeeds();

        // A hook that asked the stopped worker would end it.
        commitsFormatted();
        assertThat(worker()).as("others can open the directory").contains(stopped);

        repo.sh("chmod 700 .git/githook/warm").succeeds();
        commitsFormatted();
        Running.until(() -> !isRunning(stopped) && worker().isPresent());

        worker().orElseThrow().destroyForcibly();
        Running.until(() -> worker().isEmpty());
        ProcessHandle outdated = warmWorker();
        repo.sh("touch .git/githook/plans/*.plan").succeeds();
        Running.until(() -> !isRunning(outdated));

        ProcessHandle busy = warmWorker();
        try (SocketChannel otherHook = occupyTheWorker()) {
            commitsFormatted();
            assertThat(worker()).as("it serves another hook").contains(busy);

            Disk.delete(repo.dir());
            Running.until(() -> !isRunning(busy));
        }
    }

    /** Connects as a hook does, waits for the greeting, and then says nothing. */
    private SocketChannel occupyTheWorker() throws IOException {
        for (int attempt = 0; ; attempt++) {
            SocketChannel channel = SocketChannel.open(
                    UnixDomainSocketAddress.of(file(".socket").orElseThrow()));
            if (channel.read(ByteBuffer.allocate(1)) > 0) {
                return channel;
            }
            channel.close();
            assertThat(attempt).as("the worker stays busy").isLessThan(10_000);
        }
    }

    @Test
    @Slow
    @EveryJdk
    void aWorkerEndsWhenAFileChangesThatAFormatterMayRemember() {
        repo.write("words.txt", "old");
        install("<replace><name>words.txt</name><search>x</search><replacement>y</replacement></replace>" + TRIM);
        ProcessHandle worker = warmWorker();

        repo.write("words.txt", "new");
        commitsFormatted();

        Running.until(() -> !isRunning(worker));
    }

    @Test
    void theSwitchIsNamedOnce() {
        String plugin = Poms.withSpotless("", "<java>" + TRIM + "</java>");
        repo.write("pom.xml", plugin).record("feat: start").mvn("initialize").succeeds();
        // This git makes a commit slow on any machine.
        Repo slow =
                repo.script("../bin/git", "#!/bin/sh\nsleep 0.1\nexec " + repo.ask("--exec-path") + "/git \"$@\"\n");
        Repo caller = slow.with("PATH", repo.path("../bin") + ":" + System.getenv("PATH"));

        caller.stage(A, "class A {} \n").run(".git/hooks/pre-commit").succeeds().says("git config githook.keepWarm 30");
        caller.stage(A, "class B {} \n").run(".git/hooks/pre-commit").succeeds().omits("keepWarm");
    }
}
