package dev.githook.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseStyleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lower-case    | add retry     | add Retry
            upper-case    | ADD RETRY     | ADD retry
            sentence-case | Add Retry now | add retry
            start-case    | Add HTTP Retry| Add retry
            camel-case    | addRetry2     | addRETRY
            pascal-case   | AddRetry      | Add Retry
            kebab-case    | add-2nd-retry | add-retry2
            snake_case    | add_retry     | add-retry
            lower-case    | use `Retry`   | don't Retry, it's late
            """)
    void fits(String style, String good, String bad) {
        CaseStyle named = CaseStyle.named(style.replace('_', '-'));

        assertThat(named.fitsAll(List.of(good))).isTrue();
        assertThat(named.fitsAll(List.of(bad))).isFalse();
    }
}
