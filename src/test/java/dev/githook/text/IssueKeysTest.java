package dev.githook.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IssueKeysTest {
    @ParameterizedTest
    @CsvSource({
        "feature/ABC-123-retry, ABC-123",
        "fix_A1-7, A1-7",
        "ABC-12-404-page, ABC-12",
        "fix/CVE-2024-1234-ABC-5, ABC-5",
        "fix/CVE-2024-1234, ''",
        "read-UTF-8, ''",
        "ISO-8859-1, ''",
        "use-SHA-256, ''",
        "bump-LOG4J-2.17, ''",
        "xABC-1, ''"
    })
    void theFirstKeyIn(String text, String key) {
        Matcher found = Pattern.compile(IssueKeys.ANY).matcher(text);

        assertThat(found.find() ? found.group() : "").isEqualTo(key);
    }
}
