package dev.githook.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReactorTest {
    @TempDir
    Path directory;

    private final List<String> tags = new ArrayList<>();

    private List<String> release(String... poms) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String pom : poms) {
            files.add(Files.writeString(directory.resolve(files.size() + ".xml"), "<project>" + pom + "</project>"));
        }
        return Reactor.read(directory, files, files.get(0), "1-SNAPSHOT", tags)
                .filesAt(new Reactor.Target("1.0.0", "v1.0.0", "NOW", "0.9"))
                .stream()
                .map(file -> new String(file.bytes(), UTF_8).replaceAll("</?project>", ""))
                .toList();
    }

    private static String id(String artifactId, String version) {
        return "<groupId>g</groupId><artifactId>" + artifactId + "</artifactId><version>" + version + "</version>";
    }

    @Test
    void onlyTheReactorsOwnVersionsChange() throws IOException {
        String root = id("root", "@")
                + "<!-- 1-SNAPSHOT --><scm><tag>%s</tag></scm><properties><a.version>@</a.version><other>1-SNAPSHOT</other><project.build.outputTimestamp>%s</project.build.outputTimestamp></properties>";
        String module = "<parent>" + id("root", "@") + "</parent><artifactId>a</artifactId><dependencies><dependency>"
                + id("root", "@") + "</dependency><dependency>" + id("a", "${a.version}") + "</dependency><dependency>"
                + id("foreign", "1-SNAPSHOT") + "</dependency></dependencies>";

        assertThat(release(
                        root.formatted("HEAD", "THEN").replace("@", "1-SNAPSHOT"), module.replace("@", "1-SNAPSHOT")))
                .containsExactly(root.formatted("v1.0.0", "NOW").replace("@", "1.0.0"), module.replace("@", "1.0.0"));
    }

    @Test
    void aRevisionIsSetWhereItIsDefined() throws IOException {
        String split = id("root", "${revision}${sha1}${changelist}")
                + "<properties><revision>%s</revision><changelist>%s</changelist></properties>";
        assertThat(release(split.formatted("1", "-SNAPSHOT"))).containsExactly(split.formatted("1.0.0", ""));
        assertThatThrownBy(() -> release(id("root", "${revision}"))).hasMessageContaining("define it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-T2\r\n-Drevision=@\r\n",
                "--define\nrevision=@\n",
                "--define revision=@ -q",
                "--define=revision=@",
                "-D revision=@",
                "\"-Drevision=@\"",
                "# -Drevision=0.1\n-Dapp.revision=1-SNAPSHOT\n-Drevision=@"
            })
    void aRevisionIsSetInEachFormOfMavenConfig(String options) throws IOException {
        Files.writeString(
                Files.createDirectory(directory.resolve(".mvn")).resolve("maven.config"),
                options.replace("@", "1-SNAPSHOT"));

        assertThat(release(id("root", "${revision}")))
                .containsExactly(id("root", "${revision}"), options.replace("@", "1.0.0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${revision}      | <revision>${app}</revision><app>1-SNAPSHOT</app> | ${revision}  | <revision>${app}</revision><app>1.0.0</app>
            ${base}-SNAPSHOT | <base>1</base>                                   | ${base}      | <base>1.0.0</base>
            ${base}${end}    | <base>1</base><end>-SNAPSHOT</end>               | ${base}${end}| <base>1.0.0</base><end></end>
            1-SNAPSHOT       | <old>0.8</old> <!-- githook:version -->          | 1.0.0        | <old>0.9</old> <!-- githook:version -->
            """)
    void aVersionIsSetBehindItsProperties(String version, String properties, String newVersion, String newProperties)
            throws IOException {
        assertThat(release(id("root", version) + "<properties>" + properties + "</properties>"))
                .containsExactly(id("root", newVersion) + "<properties>" + newProperties + "</properties>");
    }

    @Test
    void aModuleWithTagsOfItsOwnKeepsAnEqualVersion() throws IOException {
        tags.add("tool-0.9");
        String root = id("root", "@") + "<dependencies><dependency>" + id("tool", "1-SNAPSHOT")
                + "</dependency></dependencies>";
        String tool = "<parent>" + id("root", "@") + "</parent>" + id("tool", "1-SNAPSHOT");
        String part = "<parent>" + id("tool", "1-SNAPSHOT") + "</parent><artifactId>part</artifactId>";

        assertThat(release(root.replace("@", "1-SNAPSHOT"), tool.replace("@", "1-SNAPSHOT"), part))
                .containsExactly(root.replace("@", "1.0.0"), tool.replace("@", "1.0.0"), part);
    }

    @Test
    void aRootThatInheritsItsVersionChangesOnlyAParentInTheReactor() throws IOException {
        String root = "<parent>" + id("parent", "1-SNAPSHOT") + "</parent>\n <artifactId>root</artifactId>\n";

        assertThat(release(root, id("parent", "1-SNAPSHOT")))
                .containsExactly(root.replace("1-SNAPSHOT", "1.0.0"), id("parent", "1.0.0"));
        assertThat(release(root)).containsExactly(root + " <version>1.0.0</version>\n");
    }

    @Test
    void twoLinesOfVersionsThatNeedEachOtherCannotBeReleased() throws IOException {
        Path root =
                Files.writeString(directory.resolve("root.xml"), "<project>" + id("root", "1-SNAPSHOT") + "</project>");
        Path tool =
                Files.writeString(directory.resolve("tool.xml"), "<project>" + id("tool", "7-SNAPSHOT") + "</project>");
        Snapshot needsTool = new Snapshot(root, "g", "tool", "7-SNAPSHOT", false);
        Snapshot needsRoot = new Snapshot(tool, "g", "root", "1-SNAPSHOT", false);
        Reactor ofRoot = Reactor.read(directory, List.of(root, tool), root, "1-SNAPSHOT", tags);
        Reactor ofTool = Reactor.read(directory, List.of(root, tool), tool, "7-SNAPSHOT", tags);

        assertThatThrownBy(() -> ReleaseChecks.requireNoSnapshots(List.of(needsTool), ofRoot))
                .hasMessageEndingWith("use releases of g:tool:7-SNAPSHOT");
        for (Reactor reactor : List.of(ofRoot, ofTool)) {
            assertThatThrownBy(() -> ReleaseChecks.requireNoSnapshots(List.of(needsTool, needsRoot), reactor))
                    .hasMessageContaining("neither can be released first");
        }
    }
}
