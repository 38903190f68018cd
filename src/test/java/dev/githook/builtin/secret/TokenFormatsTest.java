package dev.githook.builtin.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.shell.Sh;
import dev.githook.fixture.MadeUp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TokenFormatsTest {
    record Row(String kind, String sample, String nearMiss) {}

    static Stream<Row> rows() {
        return Sh.resource(TokenFormatsTest.class, "token-samples.txt")
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(" +\\| ", -1))
                .map(columns -> new Row(columns[0], columns[1], columns[2]));
    }

    private static List<String> kinds(String template, String prefix) {
        String text = "before \"" + MadeUp.fill(template).replace("¶", prefix) + "\" after\n";
        Verdicts verdicts = new Verdicts();
        ProviderTokens.search(text, verdicts);
        return verdicts.secrets().stream().map(Secret::kind).toList();
    }

    @Test
    void everyFormatHasItsSamples() {
        assertThat(rows().map(Row::kind))
                .containsExactlyElementsOf(
                        TokenFormat.ALL.stream().map(format -> format.kind).toList());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theSampleIsFoundAndTheNearMissIsNot(Row row) {
        TokenFormat format = TokenFormat.ALL.stream()
                .filter(one -> one.kind.equals(row.kind()))
                .findFirst()
                .orElseThrow();
        for (String prefix : format.prefixes) {
            assertThat(kinds(row.sample(), prefix)).as(prefix).containsExactly(row.kind());
            assertThat(kinds(row.nearMiss(), prefix)).as(prefix).isEmpty();
        }
    }

    /** If this fails, put the expected text at the end of the page. */
    @Test
    void theDocsListEveryFormat() throws IOException {
        String table = TokenFormat.ALL.stream()
                .map(format -> "| " + format.kind + " | `" + String.join("`, `", format.prefixes) + "` |\n")
                .collect(Collectors.joining("", "| Kind | Fixed part |\n| --- | --- |\n", ""));

        assertThat(Files.readString(Path.of("docs/reference/token-formats.md"))).endsWith(table);
    }
}
