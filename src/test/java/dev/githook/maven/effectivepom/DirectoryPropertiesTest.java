package dev.githook.maven.effectivepom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.config.Setting;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Unchecked;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectoryPropertiesTest {
    private static MavenProject project(String pom, String artifactId, String content, MavenProject parent) {
        MavenProject project = new MavenProject(
                Unchecked.get(() -> new MavenXpp3Reader().read(new StringReader(Poms.project(artifactId, content)))));
        project.setFile(new File(pom));
        project.setParent(parent);
        return project;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            directory    | execution-root  |                                                | dirProperty=/top/server
            directory    | highest-basedir | <property>top</property>                       | top=/top
            directory    | directory-of    | <project><groupId>com.example</groupId><artifactId>rules</artifactId></project> | dirProperty=/top/server/rules
            directory    | directory-of    | <project><groupId>com.example</groupId><artifactId>company</artifactId></project> | ''
            build-helper | rootlocation    |                                                | rootlocation=/top/server
            build-helper | rootlocation    | <rootLocationProperty>r</rootLocationProperty> | r=/top/server
            build-helper | add-source      |                                                | ''
            other        | execution-root  |                                                | ''
            """)
    void aGoalGivesItsProperty(String plugin, String goal, String configuration, String expected) {
        String build =
                "<build><plugins><plugin><artifactId>%s-maven-plugin</artifactId><executions><execution><goals><goal>%s</goal></goals><configuration>%s</configuration></execution></executions></plugin></plugins></build>"
                        .formatted(plugin, goal, configuration == null ? "" : configuration);
        MavenProject top = project("/top/pom.xml", "top", "", project("/company-1.pom", "company", "", null));
        MavenProject server = project("/top/server/pom.xml", "server", "", top);
        MavenProject rules = project("/top/server/rules/pom.xml", "rules", "", server);
        MavenProject app = project("/top/server/app/pom.xml", "app", build, server);

        List<Setting> found = new DirectoryProperties(app, List.of(server, rules, app), Path.of("/top/server")).find();

        assertThat(String.join(",", Setting.format(found))).isEqualTo(expected);
    }
}
