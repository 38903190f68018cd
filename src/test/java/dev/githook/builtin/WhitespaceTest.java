package dev.githook.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhitespaceTest {
    private static String plain(String shown) {
        return shown.replace('·', ' ').replace('→', '\t').replace('⏎', '\n').replace('←', '\r');
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt, a·→←⏎·⏎b·←c·, a←⏎⏎b←c",
        "a.md, a···⏎··⏎b·⏎, a··⏎⏎b⏎",
        "a.properties, a=\\··⏎b=\\\\·⏎, a=\\·⏎b=\\\\⏎",
        "a.diff, ·⏎, ·⏎"
    })
    void trailingWhitespace(String name, String text, String fixed) {
        assertThat(Whitespace.withoutTrailing(name, plain(text))).isEqualTo(plain(fixed));
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "⏎←⏎, ''", "a, a⏎", "a←⏎b, a←⏎b←⏎", "a←⏎←⏎⏎, a←⏎", "a←←, a←"})
    void theEndOfAFile(String text, String fixed) {
        assertThat(Whitespace.withOneFinalLineEnd(plain(text))).isEqualTo(plain(fixed));
    }
}
