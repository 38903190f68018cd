package dev.githook.builtin.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.NeedsPosix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkTreeCopyTest {
    @TempDir
    Path temp;

    private Path real;
    private WorkTreeCopy copy;

    @BeforeEach
    void prepare() throws IOException {
        temp = temp.toRealPath();
        real = Files.createDirectories(temp.resolve("home/app"));
        copy = new WorkTreeCopy(real, Files.createDirectories(temp.resolve("copy/app")));
    }

    @ParameterizedTest
    @CsvSource({
        "home/app/src, copy/app/src",
        "link/src, copy/app/src",
        "copy/app/../../home/app/src, copy/app/src",
        "home, copy/app",
        "copy/app/../.., copy/app",
        "copy/app/src, copy/app/src"
    })
    @NeedsPosix
    void everyWayToTheWorkTreeLeadsIntoTheCopy(String given, String confined) throws IOException {
        Files.createSymbolicLink(temp.resolve("link"), real);

        assertThat(copy.confine(temp.resolve(given))).isEqualTo(temp.resolve(confined));
    }

    @Test
    void aFileElsewhereIsCopied() throws IOException {
        Path confined = copy.confine(Files.writeString(temp.resolve("home/style.xml"), "style"));

        assertThat(confined)
                .startsWith(temp.resolve("copy"))
                .hasFileName("style.xml")
                .hasContent("style");
    }

    @Test
    void aTextGetsTheCopyForTheWorkTreeAndForNothingElse() {
        assertThat(copy.redirect("a=%1$s\nb=file:%1$s/x,%1$s-old/y".formatted(real)))
                .isEqualTo("a=%1$s\nb=file:%1$s/x,%2$s-old/y".formatted(copy.top(), real));
    }

    @Test
    void theFilesThatSettingsNameAreFoundThroughEachOther() throws IOException {
        write("config/rules.xml", "<m a='${dir}/imports.xml' b=\"other dir/skip.xml\" c='A.java'/> <!-- pom.xml -->");
        write("lists/imports.xml", "<!ENTITY more SYSTEM '../config/more.ent'>");
        for (String name :
                List.of("other dir/skip.xml", "config/more.ent", "config/unnamed.xml", "A.java", "pom.xml")) {
            write(name, "");
        }

        assertThat(NamedFiles.in(List.of(real + "/config/rules.xml", "dir=" + real + "/lists"), real, List.of(real)))
                .map(file -> real.relativize(file).toString())
                .containsExactlyInAnyOrder(
                        "config/rules.xml", "lists/imports.xml", "other dir/skip.xml", "config/more.ent");
    }

    @Test
    void aPropertyMayStandForAPartOfAName() throws IOException {
        write("rules.xml", "<m a='${dir}/${name}-skip.xml' b='lists/${name}/more.xml'/>");
        for (String name :
                List.of("config/app-skip.xml", "config/other.xml", "lists/app/more.xml", "lists/app/other.xml")) {
            write(name, "");
        }

        assertThat(NamedFiles.in(List.of(real + "/rules.xml", "dir=" + real + "/config"), real, List.of(real)))
                .map(file -> real.relativize(file).toString())
                .containsExactlyInAnyOrder("rules.xml", "config/app-skip.xml", "lists/app/more.xml");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(real.resolve(name).getParent());
        Files.writeString(real.resolve(name), text);
    }
}
