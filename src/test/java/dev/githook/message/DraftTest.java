package dev.githook.message;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.Plans;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
    private static final Cleanup EDITED = new Cleanup("default", "#", "", true);
    private static final String SCISSORS = " ------------------------ >8 ------------------------\n";

    private final Linter linter = Plans.linter("");

    @Test
    void dropsWhatGitDrops() {
        assertThat(EDITED.apply("\n \nfeat: x  \r\n# comment\r\n\r\n\r\nbody\t\n#" + SCISSORS + "# 不要修改\ndiff --git"))
                .isEqualTo("feat: x\n\nbody");
    }

    @ParameterizedTest
    @CsvSource({
        "default, true, false",
        "default, false, true",
        "strip, false, false",
        "whitespace, true, true",
        "scissors, true, true",
        "verbatim, true, true"
    })
    void keepsCommentsWhereGitDoes(String mode, boolean edited, boolean kept) {
        assertThat(new Cleanup(mode, "#", "", edited)
                        .apply("feat: x\n\n#1 is why\n")
                        .contains("#1"))
                .isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {";|''|;", "#|//|//", "auto|''|;", "#|auto|;", ";|//|;"})
    void followsTheCommentCharacter(String character, String string, String used) {
        String file = "feat: x\n\n#1 is why\n" + used + " Please enter\n" + used + "\n";

        assertThat(new Cleanup("default", character, string, true).apply(file)).isEqualTo("feat: x\n\n#1 is why");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsNamedAndChangesNoVerdict(String encoding) {
        Verdict verdict = Draft.of("\ufefffix: 测试\r\n".getBytes(Charset.forName(encoding)), UTF_8, EDITED)
                .judge(linter, "");

        assertThat(verdict.header()).isEqualTo("fix: 测试");
        assertThat(verdict.rejects()).isFalse();
        assertThat(verdict.problems()).singleElement().asString().contains("BOM");
    }

    @Test
    void nulBytesAreNamed() {
        Verdict verdict = Draft.of("fix: x".getBytes(UTF_16LE), UTF_8, EDITED).judge(linter, "");

        assertThat(verdict.rejects()).isTrue();
        assertThat(verdict.problems()).anyMatch(problem -> problem.message().contains("NUL"));
    }

    @Test
    void anEmptyMessageIsLeftToGit() {
        assertThat(Draft.of("\n# c\n\nSigned-off-by: A <a@example.com>\n".getBytes(UTF_8), UTF_8, EDITED)
                        .judge(linter, "")
                        .problems())
                .isEmpty();
    }

    @Test
    void theSizeLimitCountsTheMessageAndNotTheDiff() {
        String megabytes = "line\n".repeat(400_000);

        assertThat(Draft.of(("fix: x\n#" + SCISSORS + megabytes).getBytes(UTF_8), UTF_8, EDITED)
                        .judge(linter, "")
                        .problems())
                .isEmpty();
        assertThat(Draft.of(("fix: x\n\n" + megabytes).getBytes(UTF_8), UTF_8, EDITED)
                        .judge(linter, "")
                        .problems())
                .extracting(Problem::rule)
                .containsExactly("message-size");
    }
}
