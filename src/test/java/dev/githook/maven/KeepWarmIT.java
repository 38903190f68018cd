package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The warm worker gives the bytes of the cold one, and whatever goes wrong with it leads to the cold one. */
class KeepWarmIT extends InRepo {
    private static final String SPOTLESS =
            "<plugin><groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>"
                    + System.getProperty("it.spotless") + "</version><configuration><java><palantirJavaFormat><version>"
                    + System.getProperty("it.palantir")
                    + "</version></palantirJavaFormat></java></configuration></plugin></plugins>";
    private static final String A = "src/main/java/A.java";

    private int commits;

    @BeforeEach
    void install() {
        repo.write(
                        "pom.xml",
                        Poms.with("<keepWarm>5</keepWarm>" + Poms.hook("pre-commit", "<spotless/>"))
                                .replace("</plugins>", SPOTLESS))
                .record("feat: start")
                .mvn("initialize")
                .succeeds();
    }

    @AfterEach
    void endTheWorker() {
        worker().ifPresent(ProcessHandle::destroyForcibly);
    }

    private Optional<ProcessHandle> worker() {
        String id = repo.sh("cat .git/githook/warm/*.pid 2>/dev/null").output().replaceFirst("(?s) .*", "");
        return id.isEmpty()
                ? Optional.empty()
                : ProcessHandle.of(Long.parseLong(id))
                        .filter(process -> process.info().command().isPresent());
    }

    private static void await(BooleanSupplier condition) {
        for (int waited = 0; !condition.getAsBoolean(); waited++) {
            assertThat(waited).isLessThan(1200);
            LockSupport.parkNanos(100_000_000);
        }
    }

    private void commitsFormatted() {
        repo.stage(A, "class A {   int x" + ++commits + "; }").commit("feat: a").succeeds();
        assertThat(repo.show("HEAD:" + A)).isEqualTo("class A {\n    int x" + commits + ";\n}\n");
    }

    /** The worker deletes the copy that it has warmed up on. */
    private ProcessHandle warmWorker() {
        commitsFormatted();
        await(() -> worker().isPresent());
        String arguments =
                repo.sh("ps -ww -o args= -p " + worker().orElseThrow().pid()).output();
        await(() -> !Files.exists(Path.of(arguments.replaceFirst("(?s).*? (\\S*githook-copy-\\w+) .*", "$1"))));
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
    void warmAndColdGiveTheSameBytes() {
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
        await(() -> worker.info().command().isEmpty());
    }

    @Test
    void aWorkerThatHangsOrIsKilledOrIsOutdatedIsReplaced() {
        ProcessHandle stopped = warmWorker();
        repo.sh("kill -STOP " + stopped.pid()).succeeds();
        commitsFormatted();
        await(() -> stopped.info().command().isEmpty() && worker().isPresent());

        worker().orElseThrow().destroyForcibly();
        await(() -> worker().isEmpty());
        ProcessHandle outdated = warmWorker();

        repo.sh("touch .git/githook/plans/*.plan").succeeds();
        await(() -> outdated.info().command().isEmpty());
    }
}
