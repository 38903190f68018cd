package dev.githook.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.Plans;
import dev.githook.text.Palette;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    private final Linter linter = Plans.linter("<scopes>core,api</scopes>");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            feat add retry              | colon after the type is missing | feat: add retry
            feat(core) add retry        | colon after the type is missing | feat(core): add retry
            feat:add retry              | space after the colon           | feat: add retry
            feat:\u00a0add retry        | U+00A0; type a plain space      | feat: add retry
            feat：添加重试              | full-width                      | feat: 添加重试
            feat（core）: add retry     | full-width                      | feat(core): add retry
            feat (core): add retry      | no space between                | feat(core): add retry
            feat[core]: add retry       | between "(" and ")"             | feat(core): add retry
            ' feat: add retry'          | starts with a space             | feat: add retry
            ✨ feat: add retry          | emoji                           | feat: add retry
            :sparkles: feat: add retry  | emoji                           | feat: add retry
            Feat: add retry             | did you mean "feat"             | feat: add retry
            feature: add retry          | did you mean "feat"             | feat: add retry
            pref: cache it              | did you mean "perf"             | perf: cache it
            fix(cor,api): retry         | did you mean "core"             | fix(core,api): retry
            Fix:Retry.                  | space after the colon           | fix: retry
            fix: README is wrong        | capital                         | ''
            added a retry               | does not start with a type      | ''
            BREAKING CHANGE: no retry   | belongs in the footer           | ''
            feat:                       | no subject                      | ''
            """)
    void namesTheCauseAndProposesAHeader(String header, String cause, String correction) {
        Verdict verdict = linter.check(header);

        assertThat(verdict.problems().get(0).message()).contains(cause);
        assertThat(verdict.correction()).isEqualTo(correction);
    }

    @Test
    void marksTheFaultsUnderTheHeader() {
        assertThat(VerdictText.of(linter.check("faet(core): Add retry"), Palette.PLAIN))
                .containsExactly(
                        "  faet(core): Add retry",
                        "  ^^^^        ^",
                        "  error  type \"faet\" is unknown; did you mean \"feat\"?   [type-enum]",
                        "  error  subject must not start with a capital          [subject-case]",
                        "",
                        "  try:   feat(core): add retry");
    }

    @Test
    void marksAllowForWideCharacters() {
        assertThat(VerdictText.of(Plans.linter("").check("fix(兼容): X"), Palette.PLAIN)
                        .get(1))
                .isEqualTo("  " + " ".repeat(11) + "^");
    }

    @Test
    void controlCharactersAreSpeltOut() {
        String shown = String.join("", VerdictText.of(linter.check("faet(\033[2J): \007x\u202e"), Palette.PLAIN));

        assertThat(shown).contains("\\x1b[2J", "\\x07", "\\u202e").doesNotContain("\033", "\007");
    }
}
