package dev.githook.base.pom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlFileTest {
    @TempDir
    Path directory;

    private XmlFile file(String text, Charset charset) throws IOException {
        return XmlFile.read(Files.write(directory.resolve("pom.xml"), text.getBytes(charset)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '', 测", "UTF-8, \ufeff, 测", "UTF-16LE, \ufeff, 测", "GBK, '', 测", "ISO-8859-1, '', &#27979;"})
    void anInsertKeepsEncodingMarkAndLineEnds(String encoding, String mark, String written) throws IOException {
        String start = Objects.toString(mark, "") + "<?xml version='1.0' encoding='" + encoding.replace("LE", "")
                + "'?>\r\n<!-- <a> é -->\r\n<p x='>'>\r\n\t<n>S&oslash;ren</n> <!-- </p> -->\r\n";
        XmlFile file = file(start + "\r\n</p>", Charset.forName(encoding));

        XmlFile edited = file.append(file.root(), List.of("a"), Markup.text("b", "测<&"));

        assertThat(new String(edited.bytes(), encoding))
                .isEqualTo(start + "\t<a>\r\n\t\t<b>" + written + "&lt;&amp;</b>\r\n\t</a>\r\n\r\n</p>");
    }

    @Test
    void bytesThatAreNotInTheDeclaredEncodingAreRefused() {
        assertThatThrownBy(() -> file("<?xml version='1.0' encoding='UTF-8'?><p>é</p>", Charset.forName("ISO-8859-1")))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("has bytes that are not valid UTF-8", "name its real one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<p><a/></p>", "<p><a></a></p>", "<p>\n<a />\n</p>", "<p/>"})
    void anEmptyElementIsOpenedUp(String text) throws IOException {
        XmlFile file = file(text, UTF_8);

        assertThat(file.append(file.root(), List.of("a"), Markup.text("b", "c"))
                        .root()
                        .all("a"))
                .singleElement()
                .matches(a -> a.textAt("b").equals("c"));
    }

    @Test
    void newTextLeavesSpaceAndCommentsAroundIt() throws IOException {
        String padding = "<!-- " + "x\r\n".repeat(9000) + " -->";
        XmlFile file = file("<p>" + padding + "<v> <!-- 1.0 --> 1.0\n</v><w><![CDATA[1.0]]></w></p>", UTF_8);

        XmlFile edited = file.set(file.root().children().stream()
                .map(element -> new XmlFile.Change(element, "2"))
                .toList());

        assertThat(new String(edited.bytes(), UTF_8))
                .isEqualTo("<p>" + padding + "<v> <!-- 1.0 --> 2\n</v><w><![CDATA[2]]></w></p>");
    }

    @Test
    void theTagsAroundAnEditKeepTheirSpelling() throws IOException {
        String text = "<p x='>' y = \"1\"\r\n>\r\n  <v z = '1'>%s</v >\r\n  <?m2e ignore?>\r\n</p >\r\n\r\n";
        XmlFile file = file(text.formatted("1"), UTF_8);

        assertThat(file.set(List.of(new XmlFile.Change(file.root().find("v").orElseThrow(), "2")))
                        .text())
                .isEqualTo(text.formatted("2"));
    }
}
