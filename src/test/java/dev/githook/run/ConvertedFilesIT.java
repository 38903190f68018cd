package dev.githook.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Built-in jobs on files that are not on the disk as they are in git. */
class ConvertedFilesIT extends InRepo {
    private void install(String jobs, String attributes) {
        repo.install(Poms.hook("pre-commit", jobs));
        repo.write(".gitattributes", attributes).record("feat: start");
    }

    private List<String> headFileAndStatus(String path) {
        return List.of(
                repo.tryGit("cat-file", "blob", "HEAD:" + path).output(),
                repo.read(path),
                repo.ask("status", "--porcelain"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "ISO-8859-1", "IBM037"})
    void aWorkingTreeEncodingIsFixedAndChecked(String encoding) throws IOException {
        install("<trailing-whitespace/><check-json/><secrets/>", "*.json working-tree-encoding=" + encoding);
        repo.write("a.json", "[\"ü\" \r,1]".getBytes(encoding)).git("add", "a.json");

        repo.commit("feat: x").succeeds();

        assertThat(repo.show("HEAD:a.json")).isEqualTo("[\"ü\"\r,1]");
        assertThat(Files.readAllBytes(repo.path("a.json"))).isEqualTo("[\"ü\"\r,1]".getBytes(encoding));
        repo.write("a.json", ('"' + MadeUp.TOKEN + '"').getBytes(encoding)).git("add", "a.json");
        repo.commit("feat: y").fails().says("a.json:1: GitHub token");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aFirstLineEndIsTheOneOfACheckout(String safecrlf) {
        install("<end-of-file-fixer/>", "*.bat text eol=crlf\n");

        repo.git("config", "core.safecrlf", safecrlf)
                .stage("a.bat", "echo")
                .commit("feat: x")
                .succeeds();

        assertThat(headFileAndStatus("a.bat")).containsExactly("echo\n", "echo\r\n", "");
    }

    @Test
    void aFileNeverGetsLineEndsThatGitWouldRefuse() {
        install(
                "<mixed-line-ending><fix>lf</fix><onChange>fail</onChange></mixed-line-ending>",
                "*.bat text eol=crlf\n");

        repo.git("config", "core.safecrlf", "true")
                .stage("a.bat", "a\r\n")
                .commit("feat: x")
                .succeeds();

        assertThat(headFileAndStatus("a.bat")).containsExactly("a\n", "a\r\n", "");
    }

    @Test
    void aFileThatWasCommittedWithCrlfKeepsItAsWithGitAdd() {
        repo.write("a.txt", "a\r\n");
        install("<trailing-whitespace/>", "");

        repo.git("config", "core.autocrlf", "true")
                .stage("a.txt", "a\r\nb \r\n")
                .commit("feat: x")
                .succeeds();

        assertThat(headFileAndStatus("a.txt")).containsExactly("a\r\nb\r\n", "a\r\nb\r\n", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--no-sparse-index", "--sparse-index"})
    void aFileOutsideASparseCheckoutIsFixedThroughItsFilterAndStaysOutside(String option) {
        repo.git("config", "filter.f.clean", "tr a-z n-za-m").git("config", "filter.f.smudge", "tr a-z n-za-m");
        repo.write("in/a.txt", "").write("out/.gitattributes", "*.txt filter=f eol=crlf\n");
        install("<trailing-whitespace/><secrets/>", "");
        repo.write("out/b.txt", "b \r\n").record("feat: x");
        repo.git("sparse-checkout", "set", "--cone", option, "in").git("reset", "--soft", "HEAD^");

        repo.commit("feat: y").succeeds();

        assertThat(List.of(repo.show("HEAD:out/b.txt"), repo.ask("status", "--porcelain")))
                .containsExactly("o\n", "");
        assertThat(repo.has("out")).isFalse();
    }

    @Test
    void anEditThatGitIsToldToIgnoreIsNotCommitted() {
        install("<trailing-whitespace/>", "");
        repo.stage("a.txt", "a \n")
                .git("update-index", "--assume-unchanged", "a.txt")
                .write("a.txt", "mine \n");

        repo.commit("feat: x").succeeds();

        assertThat(headFileAndStatus("a.txt")).containsExactly("a\n", "mine\n", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<sed>sed -i s/bad/good/ a.sh</sed>"})
    @NeedsPosix
    void aStagedScriptKeepsItsModeWhenItsFileIsGone(String shellJob) {
        install("<trailing-whitespace/>" + shellJob, "");
        repo.script("a.sh", "bad \n").sh("git add a.sh && rm a.sh").succeeds();

        repo.commit("feat: x").succeeds();

        assertThat(repo.ask("ls-tree", "HEAD", "a.sh")).startsWith("100755");
        assertThat(repo.show("HEAD:a.sh")).isEqualTo(shellJob.isEmpty() ? "bad\n" : "good\n");
        assertThat(repo.has("a.sh")).isFalse();
    }

    @Test
    void theLongestNameCanBeFixed() {
        String name = "ü".repeat(125) + "a.txt";
        install("<trailing-whitespace/>", "*.txt eol=crlf\n");

        repo.stage(name, "a \r\n").commit("feat: x").succeeds();

        assertThat(headFileAndStatus(name)).containsExactly("a\n", "a\r\n", "");
    }

    @Test
    @NeedsPosix
    void nothingIsWrittenThroughALinkThatReplacedADirectory() {
        install("<trailing-whitespace/>", "");
        repo.stage("d/a.txt", "a \n")
                .sh("mv d ../elsewhere && ln -s ../elsewhere d")
                .succeeds();

        repo.commit("feat: x").succeeds();

        assertThat(List.of(repo.show("HEAD:d/a.txt"), repo.read("../elsewhere/a.txt")))
                .containsExactly("a\n", "a \n");
    }
}
