package dev.githook.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.files.FileChange;
import dev.githook.base.files.FileContent;
import dev.githook.base.pom.XmlFile;
import dev.githook.release.version.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtraFilesTest {
    @TempDir
    Path directory;

    /** Each @ is a version that changes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<dependency>\r\n <artifactId>app</artifactId> <!-- ours -->\r\n <groupId>g</groupId>\r\n <version>@</version>\r\n</dependency>",
                "<plugin><groupId>g</groupId><artifactId>app</artifactId><version>@</version><configuration><version>1.2.3</version></configuration></plugin>",
                "<groupId>other</groupId><artifactId>app</artifactId><version>1.2.3</version>",
                "<groupId>g</groupId><artifactId>app</artifactId><version>1.2.4-SNAPSHOT</version>",
                "implementation(\"g:app:@\") or big:app:1.2.3, since 1.2.3 \u00e9",
                "@\r\n",
                "\ufeffv@",
                "17.0.1\n",
                "<groupId>g</groupId>\n\u00a0 <artifactId>app\u00a0</artifactId>\n\u00a0 <version>@</version>",
                "api group:\u00a0'g',\u00a0name: 'app', version: '@'",
                "api group: 'g', name: 'app', version: '@'",
                "java-17.0.1 -jar app-@.jar # githook:version",
                "<!-- x-release-please-start-version -->\napp:@\n<!-- x-release-please-end -->\n1.2.3",
                "# githook:version-start\nA=@\nB=@\n# githook:version-end\nC=1.2.3"
            })
    void onlyOurVersionsChange(String text) throws IOException {
        XmlFile pom = XmlFile.read(Files.writeString(
                directory.resolve("pom.xml"), "<project><groupId>g</groupId><artifactId>app</artifactId></project>"));
        FileContent file = new FileContent(
                directory.resolve("README.md"), text.replace("@", "1.2.3").getBytes(UTF_8));

        Optional<FileChange> change = new ExtraFiles(
                        new ReleasedModules(List.of(pom), List.of()),
                        Version.parse("1.2.3"),
                        "1.2.4-SNAPSHOT",
                        Version.of(1, 3, 0))
                .update(file);

        assertThat(new String(change.map(FileChange::content).orElse(file.bytes()), UTF_8))
                .isEqualTo(text.replace("@", "1.3.0"));
    }
}
