package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Random edits, job behaviours and kill points. Run more cases with {@code -Dit.cases=1000}. */
class NoLostEditIT {
    private enum Behaviour {
        FIXES("true"),
        FAILS("false"),
        HANGS("sleep 300"),
        KILLS_THE_HOOK("kill -9 $PPID"),
        IS_KILLED("kill -9 $$");

        final String command;

        Behaviour(String command) {
            this.command = command;
        }
    }

    private record Edited(String name, String staged, String onDisk) {}

    @TempDir
    Path temp;

    @TestFactory
    Stream<DynamicTest> everyLineSurvivesAndNoUnstagedOneIsCommitted() {
        return IntStream.range(0, Integer.getInteger("it.cases", 20))
                .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> check(seed)));
    }

    private void check(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        Repo repo = Repo.create(Files.createDirectories(temp.resolve("case-" + seed)), "repo");
        Behaviour behaviour = Behaviour.values()[seed % Behaviour.values().length];
        String fix = "sed -i 's/ bad$//' {files}";
        String second = random.nextBoolean() ? behaviour.command : "sed -i '1i header' {files}; " + behaviour.command;
        repo.install(Poms.hook(
                "pre-commit",
                Poms.job("fix", fix, "")
                        + Poms.job(
                                "second",
                                second,
                                "<glob>*.txt</glob>" + (behaviour == Behaviour.HANGS ? "<timeout>1</timeout>" : ""))));
        repo.record("feat: start");
        List<Edited> files = IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(i -> edit(i, random))
                .toList();
        files.forEach(file -> repo.stage(file.name(), file.staged()).write(file.name(), file.onDisk()));

        Running commit = repo.start("git", "commit", "-m", "feat: x");
        if (random.nextBoolean()) {
            Running.until(
                    () -> repo.has(".git/githook/journal") || !commit.process().isAlive());
            LockSupport.parkNanos(random.nextInt(250) * 1_000_000L);
            commit.jvm().ifPresent(random.nextInt(4) == 0 ? ProcessHandle::destroy : ProcessHandle::destroyForcibly);
        }
        String said = commit.await().output()
                + repo.with("GITHOOK_SKIP", "fix,second")
                        .run(".git/hooks/pre-commit")
                        .output();

        assertThat(repo.has(".git/githook/journal")).as(said).isFalse();
        String saved = said.contains(".git/githook/saved/") ? repo.saved() : "";
        for (Edited file : files) {
            String index = repo.show(":" + file.name());
            assertThat(index).as(said).doesNotContain("unstaged");
            assertThat(withoutFixes(index)).as(said).isEqualTo(withoutFixes(file.staged()));
            assertThat(withoutFixes(repo.read(file.name())) + withoutFixes(saved))
                    .as(said)
                    .contains(withoutFixes(file.onDisk()));
        }
        assertThat(repo.ask("log", "-p")).as(said).doesNotContain("unstaged");
    }

    private static Edited edit(int number, Random random) {
        List<String> lines = new ArrayList<>();
        for (int i = random.nextInt(8); i >= 0; i--) {
            lines.add("staged " + number + "." + i + (random.nextInt(3) == 0 ? " bad\n" : "\n"));
        }
        String staged = String.join("", lines);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(lines.size() + 1);
            if (at < lines.size() && random.nextBoolean()) {
                lines.remove(at);
            }
            if (random.nextInt(4) > 0) {
                lines.add(at, "unstaged " + number + "." + edits + "\n");
            }
        }
        return new Edited(number + ".txt", staged, String.join("", lines));
    }

    private static String withoutFixes(String text) {
        return text.replace(" bad\n", "\n").replace("header\n", "");
    }
}
