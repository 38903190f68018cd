package dev.githook.plan.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.project.ProjectFiles;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IgnoredNegationsTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cd src && ! grep -r TODO .",
                "cd src &&\n  ! grep -r 'a || b' .",
                "test -d src || ! grep TODO a # fine || true",
                "case $1 in a) ! grep TODO a ;; esac",
                "! for f in a b; do grep TODO $f; done",
                "! { a; b; }"
            })
    void aCommandThatCannotStopTheJobIsFound(String line) {
        assertThat(IgnoredNegations.in("set -u\n" + line + "\necho done"))
                .containsExactly(line.replaceAll("\\s+", " "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "! grep TODO a\nb",
                "cd src && ! grep TODO a",
                "if a; then\n  cd src && ! grep TODO a\nfi\n",
                "cd src && ! grep TODO a || exit 1\nb",
                "a && ! b && c\nd",
                "if a && ! b; then c; fi\nd",
                "while a &&\n  ! b\ndo c; done\nd",
                "echo 'a && ! b' \"c || ! d\" # e && ! f\ng",
                "find . \\( -name a \\) ! -name b\nc",
                "[[ a && ! b ]]\nc"
            })
    void aCommandThatStopsTheJobOrIsAConditionIsNot(String text) {
        assertThat(IgnoredNegations.in(text)).isEmpty();
    }

    @Test
    void installWarnsOfIt() {
        ProjectFiles files = Plans.files(directory, directory.resolve("pom.xml"));

        Plans.read(Poms.with(Poms.hook("pre-commit", Poms.job("todo", "a && ! b\nc", ""))), files, false);

        assertThat(files.notes()).singleElement().asString().startsWith("job todo: the \"!\" command in \"a && ! b\"");
    }
}
