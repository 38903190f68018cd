package dev.githook.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.pom.Element;
import dev.githook.base.pom.XmlFile;
import dev.githook.fixture.Poms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VendoredPomsTest {
    private static final String VERSION = "0.1.0-0123456789ab";
    private static final String ENTRY =
            "<plugin><groupId>dev.githook</groupId><artifactId>githook-maven-plugin</artifactId>%s</plugin>";

    private static String build(String version) {
        return "<build><plugins>" + ENTRY.formatted(version) + "</plugins></build>";
    }

    private static List<XmlFile> vendored(String... poms) throws IOException {
        List<XmlFile> files = new ArrayList<>();
        for (String pom : poms) {
            files.add(XmlFile.of(Path.of(files.size() + "/pom.xml"), pom.getBytes(UTF_8)));
        }
        return new VendoredPoms(files, VERSION).edited(new PluginBlock(VERSION, false));
    }

    private static boolean hasRepository(XmlFile pom) {
        return pom.root().textAt("pluginRepositories/pluginRepository/id").equals("githook-vendored");
    }

    @Test
    void onlyTheVersionChangesAndTheRepositoryComesBeforeTheBuild() throws IOException {
        String pom = """
                <project>
                \t<artifactId>a</artifactId>
                %s
                \t<!-- mine -->
                \t%s
                </project>
                """;
        String repository = """

                \t<pluginRepositories>
                \t\t<pluginRepository>
                \t\t\t<id>githook-vendored</id>
                \t\t\t<url>file://${maven.multiModuleProjectDirectory}/.mvn/githook/repository</url>
                \t\t\t<snapshots>
                \t\t\t\t<enabled>false</enabled>
                \t\t\t</snapshots>
                \t\t</pluginRepository>
                \t</pluginRepositories>
                """;
        String before = pom.formatted("", build("<version>0.1.0</version>")).replace("\n", "\r\n");
        String after = pom.replace("\n%s\n", "%s\n")
                .formatted(repository, build("<version>" + VERSION + "</version>"))
                .replace("\n", "\r\n");

        assertThat(vendored(before).get(0).text()).isEqualTo(after);
        assertThat(vendored(after).get(0).text()).isEqualTo(after);
    }

    @Test
    void aVersionInAPropertyIsSetWhereThatIsDefined() throws IOException {
        String module = Poms.child("a", "root", build("<version>${hooks.version}</version>"));

        List<XmlFile> poms =
                vendored(Poms.project("root", "<properties><hooks.version>0.1.0</hooks.version></properties>"), module);

        assertThat(poms.get(0).root().textAt("properties/hooks.version")).isEqualTo(VERSION);
        assertThat(poms.get(1).text()).isEqualTo(module);
    }

    @Test
    void aManagedVersionInAProfileIsSetAndAnEntryWithoutOneStays() throws IOException {
        String managed = "<profiles><profile><build><pluginManagement><plugins>"
                + ENTRY.formatted("<version>0.1.0</version>")
                + "</plugins></pluginManagement></build></profile></profiles>";

        Element root =
                vendored(Poms.project("root", build("") + managed)).get(0).root();

        assertThat(root.textAt("profiles/profile/build/pluginManagement/plugins/plugin/version"))
                .isEqualTo(VERSION);
        assertThat(root.find("build/plugins/plugin/version")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aVersionFromAParentElsewhereIsOverridden(boolean hasEntry) throws IOException {
        XmlFile pom = vendored(Poms.child("root", "company", hasEntry ? build("") : ""))
                .get(0);

        assertThat(pom.root().textAt("build/plugins/plugin/version")).isEqualTo(VERSION);
    }

    @Test
    void aParentThatDoesNotInheritFromTheRootGetsTheRepositoryToo() throws IOException {
        List<XmlFile> poms = vendored(
                Poms.project("root", ""),
                Poms.project("parent", build("<version>0.1.0</version>")),
                Poms.child("a", "parent", build("")),
                Poms.child("b", "root", build("<version>0.1.0</version>")));

        assertThat(poms).map(VendoredPomsTest::hasRepository).containsExactly(true, true, false, false);
    }
}
