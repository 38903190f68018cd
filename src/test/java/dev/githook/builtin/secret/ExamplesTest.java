package dev.githook.builtin.secret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.githook.base.syntax.YamlSettings;
import dev.githook.fixture.MadeUp;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each row of the tables that {@code secrets} works with has an example. */
class ExamplesTest {
    private static final SecretSearch SEARCH = new SecretSearch(SecretSearch.Scope.ALL, new YamlSettings());

    static Stream<Arguments> exceptions() {
        return HarmlessValues.ROWS.stream().map(row -> Arguments.of(row.reason(), MadeUp.fill(row.example())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("exceptions")
    void theExampleOfAnExceptionPassesForThatReason(String reason, String example) {
        Verdicts verdicts = SEARCH.judge(fileFor(example), example);

        assertThat(verdicts.secrets()).isEmpty();
        assertThat(verdicts.passed()).extracting(Verdicts.Passed::reason).contains(reason);
    }

    static Stream<Arguments> spellings() {
        return Stream.concat(
                        Spellings.AfterAName.IN_ANY_FORM.stream(),
                        Spellings.Others.BY_FIRST_WORD.values().stream().flatMap(List::stream))
                .map(spelling -> List.of(spelling.example(), spelling.kind()))
                .distinct()
                .map(row -> Arguments.of(row.toArray()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("spellings")
    void theExampleOfASpellingIsFound(String example, String kind) {
        String value = MadeUp.fill(example.contains("aws_") ? "‹a40›" : "‹a24›");

        assertThat(SEARCH.secretsIn("a.conf", example.replace("…", value)))
                .extracting(Secret::kind, Secret::value)
                .containsExactly(tuple(kind, value));
    }

    @Test
    void everyFirstWordHasASpelling() {
        assertThat(Spellings.FIRST_WORDS).containsExactlyInAnyOrderElementsOf(Spellings.Others.BY_FIRST_WORD.keySet());
    }

    private static String fileFor(String example) {
        if (example.startsWith("<a ")) {
            return "a.html";
        }
        return example.startsWith("<") ? "a.xml" : "a.properties";
    }
}
