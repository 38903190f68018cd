package dev.githook.maven.effectivepom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.config.Setting;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Unchecked;
import dev.githook.text.Lines;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectoryPropertiesTest {
    private static MavenProject project(String pom, String artifactId, MavenProject parent) {
        MavenProject project = new MavenProject(
                Unchecked.get(() -> new MavenXpp3Reader().read(new StringReader(Poms.project(artifactId, "")))));
        project.setFile(new File(pom));
        project.setParent(parent);
        return project;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            execution-root  |                                                | dirProperty=/top/server
            highest-basedir | <property>top</property>                       | top=/top
            directory-of    | <project><groupId>com.example</groupId><artifactId>rules</artifactId></project> | dirProperty=/top/server/rules
            directory-of    | <project><groupId>com.example</groupId><artifactId>company</artifactId></project> | ''
            rootlocation    |                                                | rootlocation=/top/server
            rootlocation    | <rootLocationProperty>r</rootLocationProperty> | r=/top/server
            add-source      |                                                | ''
            """)
    @NeedsPosix
    void aGoalGivesItsProperty(String goal, String configuration, String expected) {
        MavenProject top = project("/top/pom.xml", "top", project("/company-1.pom", "company", null));
        MavenProject server = project("/top/server/pom.xml", "server", top);
        MavenProject rules = project("/top/server/rules/pom.xml", "rules", server);

        Optional<Setting> found = new DirectoryProperties(List.of(server, rules), Path.of("/top/server"))
                .of(goal, Plans.configurationOf(Poms.with(Objects.toString(configuration, ""))));

        assertThat(Setting.format(found.stream().toList())).isEqualTo(Lines.items(expected));
    }
}
