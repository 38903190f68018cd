package dev.githook.plan.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Platform;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Repo;
import dev.githook.plan.PlanFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts real JVMs under a Chinese directory, with commands that must fit the code page 1252. */
@NeedsPosix
class CodePageIT {
    private static final CodePage WESTERN = new CodePage(Charset.forName("windows-1252"));

    @TempDir
    Path temp;

    private Repo repo;
    private Path classes;

    /** Prints what it was given. */
    static final class Echo {
        public static void main(String[] args) {
            System.out.print(System.getProperty("place", "") + List.of(args));
        }
    }

    @BeforeEach
    void prepare() throws IOException {
        repo = Repo.create(temp, "用户/repo");
        classes = Files.createSymbolicLink(
                repo.path("../classes"), Path.of("target/test-classes").toAbsolutePath());
    }

    @Test
    void aJvmOfOursGetsItsClassPathItsPropertiesAndItsArguments() throws IOException {
        List<String> command = WESTERN.command(
                new Jvm(List.of("-Dplace=用户", "-XX:ErrorFile=" + repo.path("log")), List.of(classes.toString())),
                Echo.class.getName(),
                List.of("中 *", "", "@a"),
                repo.dir(),
                repo.path(".git/scratch"));

        assertThat(command).allMatch(WESTERN::has);
        assertThat(repo.run(command.toArray(String[]::new)).output()).isEqualTo("用户[中 *, , @a]");
    }

    @Test
    void aToolGetsItsArgumentsAsWritten() throws IOException {
        repo.install("");
        GithookDirectory githookDir = new GithookDirectory(Repository.around(repo.dir(), repo.env()));
        Project project = PlanFile.find(githookDir, "pom.xml").orElseThrow().project();
        Command command = new ToolAction(
                        "a:b:1",
                        List.of(classes.toString()),
                        Echo.class.getName(),
                        "-Dplace=/x",
                        "-c /checks.xml '中文/B.java' '*' ''")
                .command(new JobStart(
                        project,
                        githookDir,
                        repo.dir(),
                        repo.dir(),
                        1,
                        repo.path(".git/scratch"),
                        new HashMap<>(),
                        Platform.WINDOWS,
                        WESTERN));

        assertThat(command.start().replaceAll(".*exec |; }.*", "")).matches(WESTERN::has);
        assertThat(repo.sh(command.start() + command.text()).output()).isEqualTo("/x[-c, /checks.xml, 中文/B.java, *, ]");
    }

    @Test
    void theHooksJvmStartsInALinkedWorkTree() {
        repo.install("<hooks><pre-commit><trailing-whitespace/></pre-commit></hooks>");
        Repo linked = repo.record("feat: start")
                .git("worktree", "add", "-q", "../另一个")
                .in("../另一个");
        // It refuses what the launcher would spoil.
        repo.script(
                "../java",
                "#!/bin/sh\ncase $* in *[!\\ -~]*) exit 3 ;; esac\nexec '"
                        + Platform.current().java() + "' \"$@\"\n");
        repo.write(
                ".git/githook/launch.sh",
                repo.read(".git/githook/launch.sh")
                        .replaceFirst("case (linux|mac):", "case windows:")
                        .replace(Platform.current().java(), repo.path("../java").toString()));

        linked.stage("a.txt", "a \n").commit("bad").fails().says("rejected");
        linked.commit("feat: a").succeeds();

        assertThat(linked.show("HEAD:a.txt")).isEqualTo("a\n");
    }
}
