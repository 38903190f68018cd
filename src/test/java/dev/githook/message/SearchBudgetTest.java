package dev.githook.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.Plans;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pattern whose search gives up must never let a message pass. */
class SearchBudgetTest {
    private static final String RUNAWAY = "(.*a){20}b";
    private static final String TEXT = "a".repeat(60);

    private static List<String> problems(String commitMessage, String message) {
        return Plans.linter(commitMessage).check(message).problems().stream()
                .map(problem -> problem.rule() + ": " + problem.message())
                .toList();
    }

    private static String gaveUp(String part) {
        return part + " could not be checked: the pattern " + RUNAWAY
                + " takes too many steps on it. Make the pattern simpler, or the text shorter";
    }

    @ParameterizedTest
    @ValueSource(strings = {"always", "never"})
    void aRuleIsBrokenWithTheReason(String when) {
        String rules = "<rules><body-pattern when='" + when + "'>" + RUNAWAY + "</body-pattern></rules>";

        assertThat(problems(rules, "fix: x\n\n" + TEXT)).containsExactly("body-pattern: " + gaveUp("body"));
    }

    @Test
    void aHeaderPatternGivesTheReason() {
        assertThat(problems("<headerPattern>(?&lt;subject>" + RUNAWAY + ")</headerPattern>", TEXT))
                .containsExactly("header-format: " + gaveUp("header").replace(RUNAWAY, "(?<subject>" + RUNAWAY + ")"));
    }

    @Test
    void anIgnorePatternIgnoresNothing() {
        Linter linter = Plans.linter("<ignores><ignore>" + RUNAWAY + "</ignore></ignores>");

        assertThat(linter.check(TEXT)).isEqualTo(Plans.linter("").check(TEXT));
    }
}
