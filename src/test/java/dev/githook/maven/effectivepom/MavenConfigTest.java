package dev.githook.maven.effectivepom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.config.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenConfigTest {
    @TempDir
    Path temp;

    private MavenConfig read(String maven, String jvm, String... inBuild) throws IOException {
        Files.writeString(Files.createDirectories(temp.resolve(".mvn")).resolve("maven.config"), maven);
        Files.writeString(temp.resolve(".mvn/jvm.config"), jvm);
        Properties properties = new Properties();
        Setting.parse(List.of(inBuild)).forEach(property -> properties.setProperty(property.name(), property.value()));
        return MavenConfig.around(temp.resolve("below"), properties);
    }

    @Test
    void optionsMayShareALineOrSpanTwo() throws IOException {
        MavenConfig config =
                read("-B -Da=1 -Pone,!two\r\n# -Db=2\n--define\nc\n--activate-profiles=three\n", "", "a=once");

        assertThat(Setting.format(config.properties())).containsExactly("a=1", "c=true");
        assertThat(config.profiles()).containsExactly("one", "!two", "three");
    }

    @Test
    void aValueHasSpacesWhereThisMavenTakesWholeLines() throws IOException {
        assertThat(Setting.format(
                        read("-Downer=The Team\n", "", "owner=The Team").properties()))
                .containsExactly("owner=The Team");
    }

    @Test
    void aGoalsJvmGetsWhatMayChangeItsResultAndNoPathIntoTheWorkTree() throws IOException {
        MavenConfig config = read(
                "-Da=1\n-Dtop=${session.rootDirectory}/x\n",
                "-Xmx9g -Dfile.encoding=GBK\n--add-opens a/b=ALL-UNNAMED\n");

        assertThat(config.jvmOptions()).containsExactly("-Dfile.encoding=GBK", "--add-opens=a/b=ALL-UNNAMED", "-Da=1");
    }
}
