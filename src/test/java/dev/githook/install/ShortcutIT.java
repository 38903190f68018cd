package dev.githook.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.git.TreeEntry;
import dev.githook.base.shell.Sh;
import dev.githook.fixture.Changelogs;
import dev.githook.fixture.NeedsLinux;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import dev.githook.message.Cleanup;
import dev.githook.message.Draft;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import dev.githook.run.staged.CommitChanges;
import dev.githook.run.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a shortcut passes, Java passes without a word. Each property also shows that the shortcut passes something.
 */
@NeedsLinux
class ShortcutIT {
    private static final List<String> SHELLS = List.of("dash", "bash", "busybox sh");

    private static final List<String> RULES = List.of(
            "<header-max-length>20</header-max-length>",
            "<body-max-line-length level='warning'>12</body-max-line-length>",
            "<footer-max-line-length>9</footer-max-line-length>",
            "<scope-enum>core,a-1,A</scope-enum>",
            "<scope-empty when='never'/>",
            "<scope-case>lower-case</scope-case>",
            "<type-enum>fix,a b,*</type-enum>",
            "<subject-case level='off'/>",
            "<header-full-stop when='never'/>",
            "<no-merge-commits/>",
            "<subject-min-length>5</subject-min-length>",
            "<body-empty when='never'/>");

    private static final List<String> ODD_HEADERS = List.of(
            "Fix: a",
            "fix: A",
            "fix: a.",
            "fix:a",
            "fix:  A",
            " fix: a",
            "fix(): a",
            "fix(A): a",
            "fix(-): a",
            "fix(*): a",
            "fix(core): a): B",
            "fix!: a",
            "fix(a,b): c",
            "a b: c",
            "feat,fix: a",
            "fix: é",
            "fix: a\r",
            "\ufefffix: a",
            "fix: a\0",
            "fix: " + "a".repeat(96),
            "# c",
            "",
            "fix(core: a",
            "fix(core))x(: a");

    private static final List<String> LINES = List.of(
            "",
            "",
            "",
            "body",
            "a longer line of body",
            "x".repeat(101),
            "Closes #1",
            "Refs: a",
            "ABC ABC-1",
            "Signed-off-by: A",
            "Signed-off-by: ",
            "# comment",
            "#",
            "# 注释",
            " ",
            "\t",
            "BREAKING CHANGE: a",
            "BREAKING CHANGES",
            "* BREAKING CHANGE: a",
            "é",
            "\0",
            "# ------------------------ >8 ------------------------");

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }

    /** Runs a plan's shortcut once for each argument, and returns those for which it found nothing to do. */
    private static List<String> idle(Repo repo, String shell, Plan plan, Hook hook, List<String> arguments) {
        repo.write(".git/shortcuts.sh", Sh.resource(Launcher.class, "shortcuts.sh"))
                .write(
                        ".git/plan.sh",
                        ShortcutScript.of(plan, Changelogs.repository(repo).git(), repo.dir()));
        String script = "hook=" + hook.id()
                + " idle=1 settings=; read_settings() { :; }; . .git/shortcuts.sh; ask() { . .git/plan.sh; }; for a; do ! ask \"$a\" || echo \"$a\"; done";
        return repo.sh(shell + " -c " + Sh.quote(script) + " sh " + Sh.words(arguments))
                .succeeds()
                .output()
                .lines()
                .toList();
    }

    private static List<String> shells(Repo repo) {
        return SHELLS.stream()
                .filter(shell -> repo.sh(shell + " -c true").code() == 0)
                .toList();
    }

    /** The shells take turns, unless the slow tests run too. */
    private static Stream<String> ofRound(int round, List<String> shells) {
        return Slow.IS_ON ? shells.stream() : Stream.of(shells.get(round % shells.size()));
    }

    @TempDir
    Path temp;

    @Test
    void aMessageThatItPassesHasNoProblem() {
        Random random = new Random(1);
        Repo repo = Repo.create(temp, "repo").record("feat: start");
        List<String> shells = shells(repo);
        AtomicInteger passed = new AtomicInteger();
        for (int round = 0; round < (Slow.IS_ON ? 24 : 15); round++) {
            String rules = Stream.generate(() -> pick(RULES, random))
                    .limit(random.nextInt(3))
                    .distinct()
                    .collect(Collectors.joining());
            String more = pick(
                    List.of("", "", "<preset>angular-strict</preset>", "<issuePrefixes>ABC-</issuePrefixes>"), random);
            Plan plan = Plans.in(repo.dir(), "<commitMessage>" + more + "<rules>" + rules + "</rules></commitMessage>");
            boolean edited = random.nextBoolean();
            List<String> names = IntStream.range(0, 60).mapToObj(i -> "m" + i).toList();
            names.forEach(name -> repo.write(name, message(random)));

            ofRound(round, shells)
                    .flatMap(shell ->
                            idle(repo.with("GIT_EDITOR", edited ? "vi" : ":"), shell, plan, Hook.COMMIT_MSG, names)
                                    .stream())
                    .forEach(name -> {
                        Draft draft = Draft.of(
                                repo.read(name).getBytes(UTF_8), UTF_8, new Cleanup("default", "#", "", edited));
                        assertThat(draft.judge(plan.messages().orElseThrow().linter(temp), "")
                                        .problems())
                                .as(more + rules + repo.read(name))
                                .isEmpty();
                        passed.incrementAndGet();
                    });
        }
        assertThat(passed).hasValueGreaterThan(100);
    }

    private static String message(Random random) {
        String header = random.nextInt(3) == 0
                ? pick(ODD_HEADERS, random)
                : pick(
                        List.of("fix: a", "fix(core): add it", "feat(a-1): a `B` c", "chore(web): rather a long one"),
                        random);
        return Stream.concat(
                                Stream.of(header),
                                Stream.generate(() -> pick(LINES, random)).limit(random.nextInt(5)))
                        .collect(Collectors.joining("\n"))
                + pick(List.of("\n", "\n", ""), random);
    }

    @Test
    void whereItSeesNoFileNoJobGetsOne() throws IOException {
        Random random = new Random(2);
        Repo repo = Repo.create(temp, "repo").record("feat: start").with("GIT_LITERAL_PATHSPECS", "1");
        List<String> globPieces =
                List.of("*", "**/", "?", "a", "A", ".java", ".{kt,md}", "[ab]", "src/", "测", " ", "]", "\\", ":");
        List<String> namePieces =
                List.of("a", "A", "b", ".java", ".kt", ".md", "src/", "测", " ", "*", "]", "\\", "\n", ":");
        List<String> shells = shells(repo);
        int idle = 0;
        int matched = 0;
        for (int round = 0; round < 100; round++) {
            String glob = "*" + pick(globPieces, random) + pick(globPieces, random);
            Plan plan =
                    Plans.in(repo.dir(), Poms.hook("pre-commit", Poms.job("job", "true", "<glob>" + glob + "</glob>")));
            List<String> update = new ArrayList<>(List.of("update-index", "--add"));
            for (int i = 0; i < 6; i++) {
                String name = i + pick(namePieces, random) + pick(namePieces, random);
                update.addAll(List.of("--cacheinfo", "100644", "1".repeat(40), name.endsWith("/") ? name + "f" : name));
            }
            Files.deleteIfExists(repo.path(".git/index"));
            repo.git(update.toArray(String[]::new));
            List<String> staged = new CommitChanges(Changelogs.repository(repo))
                    .entries().stream().map(TreeEntry::path).toList();
            List<String> given = Task.of(plan.jobs().get(0), plan.project(), repo.dir(), staged, List.of())
                    .files();

            if (ofRound(round, shells)
                    .anyMatch(shell -> !idle(repo, shell, plan, Hook.PRE_COMMIT, List.of("x"))
                            .isEmpty())) {
                assertThat(given).as(glob).isEmpty();
                idle++;
            }
            matched += given.isEmpty() ? 0 : 1;
        }
        assertThat(List.of(idle, matched)).allMatch(count -> count >= 10);
    }

    @Test
    void anOrdinaryCommitStartsNoJvm() {
        Repo repo = Repo.create(temp, "repo");
        repo.install(Poms.hook("pre-commit", Poms.job("job", "false", "<glob>*.java</glob>")));
        repo.record("feat: start").script("../jdk/bin/java", "#!/bin/sh\necho a JVM started\nexit 1\n");
        repo.write(
                ".git/githook/launch.sh",
                repo.read(".git/githook/launch.sh").replace(System.getProperty("java.home"), temp + "/jdk"));

        repo.stage("notes.md", "")
                .commit("docs(notes): add some\n\nThey were missing.", "-s")
                .succeeds();
        repo.with("GIT_EDITOR", "true").git("commit", "--amend", "-v");

        repo.commit("docs: 测试").fails().says("a JVM started");
    }
}
