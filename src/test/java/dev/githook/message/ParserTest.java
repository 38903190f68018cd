package dev.githook.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ParserTest {
    private final Parser parser = new Parser("", List.of("#", "ABC-"));

    @Test
    void splitsBodyFromFooter() {
        Message message = parser.parse(
                "feat(a)!: b\r\n\r\nwhy\r\n\r\nBREAKING CHANGE: one\r\ntwo\r\nCloses #1, acme/shop#2 and ABC-3\r\nRefs: #4\r\n");

        assertThat(message.header()).isEqualTo(new Header("feat(a)!: b", true, "feat", "a", true, "b"));
        assertThat(message.body()).isEqualTo("why");
        assertThat(message.breakingNotes()).containsExactly("one\ntwo");
        assertThat(message.references())
                .containsExactly(
                        new Reference("", "#", "1", true),
                        new Reference("acme/shop", "#", "2", true),
                        new Reference("", "ABC-", "3", true),
                        new Reference("", "#", "4", false));
    }

    @Test
    void seesNoIssueInAnAddressOrAWord() {
        assertThat(parser.parse("fix: x\n\nhttps://example.com/a#12 XABC-1 #fff C#")
                        .references())
                .isEmpty();
    }

    @Test
    void theScopeRunsToTheLastBracketUnlessAskedNotTo() {
        Header header = parser.header("fix(a): call b(): c");

        assertThat(header.scope()).isEqualTo("a): call b(");
        assertThat(header.withShortestScope())
                .isEqualTo(new Header(header.text(), true, "fix", "a", false, "call b(): c"));
    }
}
