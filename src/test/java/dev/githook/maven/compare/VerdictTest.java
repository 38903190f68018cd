package dev.githook.maven.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.RuleId;
import dev.githook.text.Lines;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    /** A side is its findings, or "?" if they cannot be read, with "!" if it fails. */
    private static Result side(String text) {
        String findings = text.replace("!", "");
        return new Result(
                new Sample(Map.of()),
                Optional.of(Lines.items(findings).stream()
                                .map(message ->
                                        Finding.general(new RuleId.Own("rule"), Finding.Severity.ERROR, message))
                                .collect(Collectors.toSet()))
                        .filter(all -> !findings.equals("?")),
                text.endsWith("!") ? Optional.of("refused") : Optional.empty(),
                0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b! | b,a! | same (2 findings) []
            a    | a    | same (1 finding) []
            a!   | ?!   | same (the verdict only) []
            a,b! | b,c! | DIFFERENT [only Maven: a, only the hook: c]
            a!   | a    | DIFFERENT [only Maven fails: refused]
            ''   | !    | DIFFERENT [only the hook fails: refused]
            !    | !    | not proven, because the real goal failed [refused]
            ?!   | ?!   | not proven, because the real goal failed [refused]
            """)
    void aLinterIsProvenByEqualFindingsAndAnEqualVerdict(String real, String hook, String expected) {
        Verdict verdict = Verdict.ofLinter(side(real), side(hook));

        assertThat(verdict.summary() + " " + verdict.details()).isEqualTo(expected);
    }
}
