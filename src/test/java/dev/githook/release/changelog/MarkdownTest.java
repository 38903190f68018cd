package dev.githook.release.changelog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.release.forge.ForgeKind;
import dev.githook.release.forge.WebAddress;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    private static final Markdown PLAIN = new Markdown(new Links(Optional.empty(), "", ""));
    private static final Markdown LINKED = new Markdown(new Links(
            WebAddress.parse("git@github.com:a/b.git", Optional::of)
                    .map(address -> ForgeKind.at(address, Optional.empty())),
            "JIRA",
            "https://jira.example.com/browse/ABC"));

    private static String html(String item) {
        Node document = Parser.builder().build().parse("* " + item);
        return HtmlRenderer.builder().build().render(document).replaceAll("^<ul>\n<li>|</li>\n</ul>\n$", "");
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "List<String>",
                        "@Override",
                        "<script>",
                        "*",
                        "_",
                        "a_b",
                        "[x](y)",
                        "\\",
                        "&amp;",
                        "#",
                        "- ",
                        "1. ",
                        "> ",
                        "!",
                        "~",
                        "+",
                        "=",
                        " ",
                        "a",
                        "测",
                        "<!--",
                        "$1")
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces).strip());
    }

    @Property(seed = "1", tries = 3000)
    void textRendersAsTyped(@ForAll("texts") String text) {
        assertThat(html(PLAIN.line(text) + " (x)"))
                .isEqualTo((text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + " (x)").strip());
    }

    @Test
    void codeSpansAreLeftAlone() {
        assertThat(LINKED.line("use `List<T> #1` or ``a`*b``, not ` <b>"))
                .isEqualTo("use `List<T> #1` or ``a`*b``, not \\` \\<b\\>");
    }

    @Test
    void issuesAndAddressesBecomeLinks() {
        assertThat(LINKED.line("done!#1 c/d#2 ABC-3 UTF-8 https://example.com/a_b_#4."))
                .isEqualTo(
                        "done\\![#1](https://github.com/a/b/issues/1) [c/d#2](https://github.com/c/d/issues/2) [ABC-3](https://jira.example.com/browse/ABC-3) UTF-8 <https://example.com/a_b_#4>.");
    }

    @Test
    void aNoteKeepsItsClosedCodeBlockOnly() {
        assertThat(html(PLAIN.block("use\n```java\nList<T> a;\n```\n# then\n```")))
                .contains("List&lt;T&gt; a;\n</code>", "# then\n```")
                .doesNotContain("<h1>");
    }

    @Test
    void aPublishedNoteNotifiesNobody() {
        assertThat(Markdown.withoutMentions("drop @Override, `@Test` and a@example.com"))
                .isEqualTo("drop `@Override`, `@Test` and a@example.com");
    }
}
