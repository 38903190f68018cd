package dev.githook.run.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.base.project.Project;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Platform;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Plans;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.RunAction;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@NeedsPosix
class PlaceholdersTest {
    private static final Path TOP = Path.of("/repo");
    private static final Project PROJECT = new Project(
            "pom.xml", "1", List.of(), List.of(), Project.OnDrift.WARN, "", List.of(), List.of(), List.of(), 0);

    private static Placeholders of(String text, List<String> files, Platform platform) {
        return new Placeholders(
                Task.of(Job.of(Hook.PRE_COMMIT, "job", new RunAction(text)), PROJECT, TOP, files, List.of()), platform);
    }

    @ParameterizedTest
    @EnumSource(Platform.class)
    void everyBatchFitsTheCommandLine(Platform platform) {
        List<String> files = IntStream.range(0, 20_000)
                .mapToObj(i -> "src/main/java/File" + i + ".java")
                .toList();

        List<List<String>> batches =
                of("lint {files} {files:csv}", files, platform).batches();

        assertThat(batches).allMatch(batch -> 2 * String.join(" ", batch).length() < platform.commandLineBudget());
        assertThat(batches.stream().flatMap(List::stream).toList()).isEqualTo(files);
    }

    @Test
    void onWindowsAPatternTakesEitherSeparator() {
        assertThat(of("{files:regex}", List.of("a/B.kt"), Platform.WINDOWS)
                        .fill("", "{files:regex}", List.of("a/B.kt")))
                .contains("[\\\\/]repo[\\\\/]a[\\\\/]B\\.kt");
    }

    @Test
    void aShellVariableIsNoPlaceholder() {
        assertThat(of("echo ${files}", List.of("a"), Platform.LINUX).fill("", "echo ${files}", List.of("a")))
                .isEqualTo("echo ${files}\n");
    }

    @Test
    void mavenGetsNoNameThatTheCodePageLacks() {
        CodePage western = new CodePage(Charset.forName("windows-1252"));
        Function<String, Placeholders> maven = text -> new Placeholders(
                Task.of(
                        Plans.in(TOP, "<hooks><pre-commit><a><maven>" + text + "</maven></a></pre-commit></hooks>")
                                .jobs()
                                .get(0),
                        PROJECT,
                        TOP,
                        List.of("中.java"),
                        List.of()),
                Platform.WINDOWS);
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));

        maven.apply("-Df={files:regex}").requireFitForMaven(western);
        assertThatThrownBy(() -> maven.apply("-Df={files:csv}").requireFitForMaven(western))
                .hasMessageStartingWith("Java cannot be given \"中.java\"");
    }
}
