package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForbiddenTextIT extends InRepo {
    private void install(String fields) {
        repo.install("<hooks><pre-commit><no><use>forbid-text</use>" + fields + "</no></pre-commit></hooks>");
    }

    @Test
    void onlyAnAddedLineIsRefused() {
        install("<pattern>TODO[^(]|größe|\\s$</pattern>");
        repo.write("a.txt", "TODO old\r\n").record("feat: start");

        Outcome commit = repo.stage("a.txt", "TODO old\r\nTODO(me)\r\n\r\nTODO\r\ngröße\r\nend \r\n")
                .commit("feat: x")
                .fails();

        assertThat(commit.output().lines().filter(line -> line.startsWith("a.txt")))
                .containsExactly(
                        "a.txt:4: \"TODO\" is forbidden",
                        "a.txt:5: \"größe\" is forbidden",
                        "a.txt:6: \" \" is forbidden");
    }

    @Test
    void withoutAPatternEachFileIsRefusedButMayBeDeleted() {
        install("<glob>nocase:*.zip</glob>");
        repo.write("old.zip", "\0").record("feat: start");

        repo.git("rm", "-q", "old.zip").commit("feat: x").succeeds();
        repo.stage("new.ZIP", "\0").commit("feat: y").fails().says("new.ZIP: this file may not be committed");
    }

    @ParameterizedTest
    @CsvSource({".*TODO.*, 200000", "(?i)^.*?todo, 200000", ".*FIXME.*|.*TODO.*, 500"})
    void aPatternThatStartsWithAnyTextTakesALongLine(String pattern, int words) {
        install("<glob>*.txt</glob><pattern>" + pattern + "</pattern>");
        String line = "word ".repeat(words);

        repo.stage("a.txt", line + "\n").commit("feat: x").succeeds();
        repo.stage("a.txt", line + "TODO\n").commit("feat: y").fails().says("a.txt:1: ", "is forbidden");
    }

    @Test
    void aPatternThatRunsAwayFailsTheJob() {
        install("<pattern>(.*a){20}b</pattern>");

        repo.stage("a.txt", "a".repeat(60) + "\n")
                .commit("feat: x")
                .fails()
                .says("a.txt:1: the pattern \"(.*a){20}b\" takes too many steps");
    }
}
