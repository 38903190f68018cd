package dev.githook.base.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.base.files.Programs;
import dev.githook.text.Reason;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Windows does to paths, arguments and output, with the platform and the code page as values. */
class WindowsTest {
    private static final CodePage WESTERN = new CodePage(Charset.forName("windows-1252"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            WINDOWS | C:\\my app/scripts/a.sh x       | 'C:/my app'/scripts/a.sh x
            WINDOWS | ls "C:\\my app\\target\\a" \\;  | ls "C:/my app/target/a" \\;
            WINDOWS | x -Dlib=D:\\tools\\lib.jar      | x -Dlib=D:/tools/lib.jar
            WINDOWS | printf 'A:\\n' A:\\\\n          | printf 'A:\\n' A:\\\\n
            LINUX   | /home/o'b c/a.sh '/home/o'b c'  | '/home/o'\\''b c'/a.sh '/home/o'\\''b c'
            LINUX   | "/home/o'b c/a" D:\\tools       | "/home/o'b c/a" D:\\tools
            """)
    void aPathThatMavenHasFilledInStaysWhole(Platform platform, String text, String expected) {
        assertThat(new FilledPaths(platform, List.of("C:\\my app", "/home/o'b c")).keptWhole(text))
                .isEqualTo(expected);
    }

    @Test
    void eachLineOfOutputIsUtf8OrElseInTheCodePage() {
        Charset chinese = Charset.forName("GBK");
        String bytes =
                new String("错误\r\n".getBytes(chinese), ISO_8859_1) + new String("中文\n".getBytes(UTF_8), ISO_8859_1);

        assertThat(new CodePage(chinese).decode(bytes.getBytes(ISO_8859_1))).isEqualTo("错误\r\n中文\n");
    }

    @Test
    void aCommandThatTheCodePageHasStaysAsItIs() throws IOException {
        Jvm jvm = new Jvm(List.of(), List.of("größe.jar"));

        assertThat(WESTERN.command(jvm, "Main", List.of("é"), Path.of("a"), Path.of("b")))
                .containsExactly(Platform.current().java(), "-cp", "größe.jar", "Main", "é");
    }

    @Test
    void aJarThatNoPathReachesIsAnErrorWithItsRemedy(@TempDir Path temp) {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")) || Platform.current() == Platform.WINDOWS);

        assertThatThrownBy(() -> WESTERN.command(
                        new Jvm(List.of(), List.of("中.jar")), "Main", List.of(), temp.resolve("a"), temp.resolve("中")))
                .hasMessageContainingAll("the code page windows-1252 does not have", "Use Unicode UTF-8");
    }

    @Test
    void anEntryOfTheSearchPathMayBeInQuotes() {
        assertThat(new Programs(true).directories("C:\\a;\"C:\\b;c d\";D:\\e"))
                .containsExactly("C:\\a", "C:\\b;c d", "D:\\e");
    }

    @Test
    void aFailureAlwaysHasAReason() {
        assertThat(Stream.of(new IOException(" ", new IOException("full")), new IOException())
                        .map(Reason::of))
                .containsExactly("full", "IOException, without a message");
    }
}
