package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnLinesIT extends InRepo {
    private static final String NO_42 = "<no><use>forbid-text</use><pattern>42</pattern>%s</no>";

    /** Stands for a formatter: it adds a header, and joins each line that ends in a comma with the next. */
    private static final String FORMAT = Poms.job("format", """
            for file in {files}; do
              { echo header; awk '{ printf "%s%s", $0, /,$/ ? " " : "\\n" }' "$file"; } > "$file.new"
              mv "$file.new" "$file"
            done""", "<glob>*.txt</glob>");

    private static List<String> findings(Outcome outcome) {
        return outcome.output().lines().filter(line -> line.contains("a.txt:")).toList();
    }

    @Test
    void unstagedEditsMoveAFindingOrRemoveItsLine() {
        repo.install(Poms.hook("pre-commit", NO_42.formatted("")));
        repo.stage("a.txt", "x = 42\ny = 42\n").write("a.txt", "mine\nmine\nx = 42\ny = 1\n");

        assertThat(findings(repo.commit("feat: x").fails()))
                .containsExactly(
                        "a.txt:3: \"42\" is forbidden",
                        "a.txt: \"42\" is forbidden (your file does not have the line: y = 42)");
    }

    @Test
    void aFailedCommitNamesTheLineBeforeTheFix() {
        repo.install(Poms.hook("pre-commit", FORMAT + NO_42.formatted("")));
        repo.stage("a.txt", "f(1,\n142x,\n42)\n");

        assertThat(findings(repo.commit("feat: x").fails()))
                .containsExactly("a.txt:3: \"42\" is forbidden (the job saw the line in another form: f(1, 142x, 42))");
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "false, 1"})
    void aWarningNamesTheLineThatTheFileHasInTheEnd(String laterJob, int line) {
        repo.install(Poms.hook(
                "pre-commit",
                FORMAT + NO_42.formatted("<onFailure>warn</onFailure>") + "<later>" + laterJob + "</later>"));

        Outcome commit = repo.stage("a.txt", "42\n").commit("feat: x");

        assertThat(findings(commit)).containsExactly("a.txt:" + line + ": \"42\" is forbidden");
        assertThat(repo.read("a.txt").lines().toList().get(line - 1)).isEqualTo("42");
    }

    @Test
    void aPushNamesTheLineOfTheWorkTree() {
        repo.install(Poms.hook("pre-push", NO_42.formatted("<glob>*.txt</glob>")));
        repo.origin();
        repo.write("a.txt", "42\n").record("feat: x").write("a.txt", "mine\n42\n");

        assertThat(findings(repo.tryGit("push", "origin", "main").fails()))
                .containsExactly("a.txt:2: \"42\" is forbidden");
    }

    @Test
    void aLineWithASecretIsNeverQuoted() {
        repo.install(Poms.hook("pre-commit", "<secrets/>"));
        repo.stage("a.txt", "before " + MadeUp.TOKEN + "\n").write("a.txt", "removed\n");

        repo.commit("feat: x")
                .fails()
                .says("a.txt: ", "(your file does not have the line)")
                .omits("before");
    }
}
