package dev.githook.run;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.EveryJdk;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.MadeUp;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Outcome;
import dev.githook.fixture.Poms;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInJobsIT extends InRepo {

    private void install(String jobs) {
        repo.install(Poms.hook("pre-commit", jobs));
        repo.record("feat: start");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
    @NeedsPosix
    @EveryJdk
    void fixersChangeOnlyTheirOwnBytes(String encoding) throws IOException {
        install("<trailing-whitespace/><end-of-file-fixer/><mixed-line-ending/>");
        repo.write("a.txt", "Grüße \r\nb\r\nc\nlast".getBytes(encoding))
                .write("b.bin", "\0 \n\n")
                .sh("ln -s 'x ' link; git add .")
                .succeeds();

        repo.commit("feat: x").succeeds();

        assertThat(Files.readAllBytes(repo.path("a.txt"))).isEqualTo("Grüße\r\nb\r\nc\r\nlast\r\n".getBytes(encoding));
        assertThat(List.of(repo.show("HEAD:b.bin"), repo.show("HEAD:link"), repo.ask("status", "--porcelain")))
                .containsExactly("\0 \n\n", "x ", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<before>true</before>%s", "%s<after>grep -qx a a.txt</after>"})
    void aLineThatIsBothFixedAndEditedNeedsNoMerge(String others) {
        install((others.isEmpty() ? "%s" : others).formatted("<trailing-whitespace/><end-of-file-fixer/>"));

        repo.stage("a.txt", "a ")
                .write("a.txt", "a, mine ")
                .commit("feat: x")
                .succeeds()
                .omits("collide");

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt"))).containsExactly("a\n", "a, mine\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<check-merge-conflict/>",
                "<fail>false</fail>",
                "<fail><glob>*.md</glob><run>false {files}</run></fail>"
            })
    void aLaterFailureUndoesTheFixes(String failing) {
        install("<trailing-whitespace/>" + failing);

        repo.stage("a.txt", "a \n")
                .write("a.txt", "a \nmine \n")
                .stage("b.md", "<".repeat(7) + " HEAD \n")
                .commit("feat: x")
                .fails();

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"), repo.show(":b.md")))
                .containsExactly("a \n", "a \nmine \n", repo.read("b.md"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-a", "--only a.txt"})
    void aFixReachesATemporaryIndexWithGitsConversions(String options) {
        repo.git("config", "core.autocrlf", "true").write("a.txt", "old\r\n");
        install("<trailing-whitespace/>");

        repo.write("a.txt", "a \r\n").commit("feat: x", options.split(" ")).succeeds();

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt"), repo.ask("status", "--porcelain")))
                .containsExactly("a\n", "a\r\n", "");
    }

    @Test
    void onChangeFailLeavesTheFixUnstaged() {
        install("<trailing-whitespace><onChange>fail</onChange></trailing-whitespace>");

        repo.stage("a.txt", "a \n").commit("feat: x").fails().says("changed 1 file");

        assertThat(List.of(repo.show(":a.txt"), repo.read("a.txt"))).containsExactly("a \n", "a\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <check-xml/>                            | a.xml    | <a>⏎</b>    | does not have the line: </b>
            <check-json/>                           | a.json   | [1,⏎]       | does not have the line: ]
            <check-yaml/>                           | a.yml    | a: 1⏎a: 2   | does not have the line: a: 2
            <check-case-conflict/>                  | POM.xml/a | a          | POM.xml and pom.xml are the same
            <check-illegal-windows-names/>          | a/Nul.c  | a           | "Nul.c" is the name of a device
            <check-shebang-scripts-are-executable/> | mvnw     | #!/bin/sh   | git update-index --chmod=+x -- mvnw
            <no-commit-to-branch/>                  | a        | a           | the branch main is protected
            <big><use>check-added-large-files</use><maxKb>0</maxKb></big> | a | a | a: has 1 KB
            """)
    @NeedsPosix
    @EveryJdk
    void aCheckRefusesTheStagedContentWhateverTheWorkTreeHas(String job, String file, String text, String finding) {
        install(job);

        repo.stage(file, text.replace('⏎', '\n'))
                .write(file, "")
                .commit("feat: x")
                .fails()
                .says(finding);
    }

    @ParameterizedTest
    @CsvSource({
        "<env><A>1</A></env>, <env>",
        "<interactive>true</interactive>, <interactive>",
        "<onFailure>retry</onFailure>, <onFailure>retry</onFailure>"
    })
    void installNamesAFieldThatMeansNothing(String field, String named) {
        assertThat(repo.install(Poms.hook("pre-commit", "<secrets>" + field + "</secrets>")))
                .contains("job secrets: " + named + " has no effect");
    }

    @Test
    void onlyTheMarkOfUtf8IsRemoved() throws IOException {
        install("<fix-byte-order-marker/>");
        byte[] wide = "\ufeffa\n".getBytes(UTF_16LE);

        repo.write("wide.txt", wide)
                .git("add", ".")
                .stage("a.txt", "\ufeffa\ufeff\n")
                .commit("feat: x")
                .succeeds();

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.read("a.txt"))).containsOnly("a\ufeff\n");
        assertThat(Files.readAllBytes(repo.path("wide.txt"))).isEqualTo(wide);
    }

    @Test
    void lineEndsCanBeRefusedOrForced() {
        install(
                "<refuse><use>mixed-line-ending</use><fix>no</fix><glob>*.txt</glob></refuse><force><use>mixed-line-ending</use><fix>crlf</fix><glob>*.bat</glob></force>");

        repo.stage("a.txt", "a\r\nb\n").commit("feat: x").fails().says("a.txt: has more than one kind of line end");
        repo.stage("a.txt", "a\r\n").stage("a.bat", "a\nb\n").commit("feat: x").succeeds();

        assertThat(List.of(repo.show("HEAD:a.txt"), repo.show("HEAD:a.bat"))).containsExactly("a\r\n", "a\r\nb\r\n");
    }

    @Test
    @NeedsPosix
    void anExecutableTextNeedsAShebang() {
        install("<check-executables-have-shebangs/>");

        repo.script("script", "#!/bin/sh\n")
                .script("program", "\0ELF")
                .script("notes", "a\n")
                .git("add", ".");

        repo.commit("feat: x").fails().says("1 problem", "notes:1: ", "git update-index --chmod=-x -- notes");
    }

    @Test
    void detectPrivateKeyLeavesTokensToSecrets() {
        install("<detect-private-key/>");

        repo.stage("a.txt", MadeUp.TOKEN).commit("feat: x").succeeds();
        repo.stage("a.pem", "-----BEGIN PRIVATE" + MadeUp.fill(" KEY-----\n‹a64›\n"))
                .commit("feat: y")
                .fails()
                .says("a.pem:1: private key");
    }

    @Test
    void aVeryLargeFileIsNamedAndNotRead() {
        install("<trailing-whitespace/>");

        repo.stage("a.txt", "line \n".repeat(3_000_000))
                .commit("feat: x")
                .succeeds()
                .says("a.txt is not checked: it is larger than 16 MB");
    }

    @Test
    void onlyANewSecretIsRefusedAndItIsNotPrinted() {
        repo.write("old.txt", MadeUp.TOKEN + "\n" + "text\n".repeat(20));
        install("<secrets/>");

        repo.git("mv", "old.txt", "moved.txt")
                .stage("b.txt", MadeUp.TOKEN + " # githook:allow\n")
                .commit("feat: x")
                .succeeds();
        repo.stage("b.txt", "\n" + MadeUp.TOKEN)
                .commit("feat: y")
                .fails()
                .says("b.txt:2: GitHub token")
                .omits(MadeUp.TOKEN.substring(4));
    }

    @Test
    void aPushIsCheckedInItsCommitsAndNotInTheWorkTree() {
        repo.origin();
        repo.install(Poms.hook("pre-push", "<secrets><onFailure>continue</onFailure></secrets><trailing-whitespace/>"));
        repo.record("feat: start").git("push", "--no-verify", "origin", "main");
        String leak = repo.write("a.txt", MadeUp.TOKEN)
                .write("b.txt", "b \n")
                .record("feat: leak")
                .ask("rev-parse", "--short=7", "HEAD");
        repo.git("rm", "-q", "a.txt").record("fix: hide").write("b.txt", "b\n");

        repo.tryGit("push", "origin", "main")
                .fails()
                .says("a.txt:1: GitHub token in commit " + leak, "would change 1 file");
    }

    @Test
    void aPatternAddsToTheProtectedBranches() {
        install("<no-commit-to-branch><pattern>release/.*</pattern></no-commit-to-branch>");

        repo.commit("feat: x").fails().says("the branch main is protected");
        repo.git("switch", "-c", "release/1").commit("feat: x").fails().says("the branch release/1 is protected");
        repo.git("switch", "-c", "topic").commit("feat: x").succeeds();
    }

    @Test
    void aBranchMustHaveAnAgreedName() {
        install("<branch-name><pattern>fix/.+</pattern></branch-name>");

        repo.commit("feat: on main").succeeds();
        repo.git("switch", "-c", "stuff").commit("feat: x").fails().says("stuff does not match fix/.+");
        repo.git("switch", "--detach").commit("feat: x").succeeds();
    }

    @Test
    void theIssueOfTheBranchReachesTheMessageOnce() {
        repo.install(Poms.hook("prepare-commit-msg", "<issue-from-branch/>"));
        repo.git("switch", "-c", "feature/ABC-12-retry")
                .with("GIT_EDITOR", "sed -i '1s/^/fix: a/'")
                .git("commit", "--allow-empty");

        repo.git("commit", "--amend", "--allow-empty", "--no-edit")
                .commit("fix: b, not ABC-123")
                .succeeds();

        assertThat(repo.ask("log", "--format=%B"))
                .isEqualTo("fix: b, not ABC-123\n\nRefs: ABC-12\n\nfix: a\n\nRefs: ABC-12");
    }

    @Test
    void theFindingsOfManyFilesKeepTheirOrder() {
        repo.install(Poms.hook("pre-commit", "<check-xml/>"));
        List<String> names =
                IntStream.range(1000, 1300).mapToObj(number -> number + ".xml").toList();
        names.forEach(name -> repo.write(name, "<a>"));

        Outcome commit =
                repo.git("add", "*.xml", ":!pom.xml").commit("feat: x").fails().says("300 problems", "and 100 more");

        assertThat(commit.output()
                        .lines()
                        .filter(line -> line.contains(".xml:"))
                        .map(line -> line.substring(0, 8)))
                .containsExactlyElementsOf(names.subList(0, 200));
    }
}
