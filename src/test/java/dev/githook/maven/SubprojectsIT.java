package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.EveryMaven;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The model of Maven 4: subprojects that it finds by itself, and parents that have only a path. */
class SubprojectsIT extends InRepo {
    @ParameterizedTest
    @ValueSource(strings = {"", "<subprojects><subproject>core</subproject></subprojects>"})
    @EveryMaven
    void areScopesAndAreReleased(String subprojects) {
        assumeTrue(RealMaven.launcher().contains("maven-4"));
        String head = "<project xmlns='http://maven.apache.org/POM/4.1.0'%s><modelVersion>4.1.0</modelVersion>";
        String root = head.formatted(" root='true'")
                + "<groupId>g</groupId><artifactId>app</artifactId><version>@</version><packaging>pom</packaging>"
                + subprojects + Poms.build("<commitMessage><scopes>{modules}</scopes></commitMessage>") + "</project>";
        String core = head.formatted("") + "<parent/><artifactId>core</artifactId><packaging>pom</packaging></project>";
        repo.write("pom.xml", root.replace("@", "1.0.0-SNAPSHOT"))
                .write("core/pom.xml", core)
                .record("feat: a");

        repo.mvn("initialize").succeeds();
        repo.commit("fix(other): mend", "--allow-empty").fails();
        repo.commit("fix(core): mend", "--allow-empty").succeeds();
        repo.mvn("githook:release").succeeds();

        assertThat(List.of(repo.show("v1.0.0:pom.xml"), repo.show("v1.0.0:core/pom.xml")))
                .containsExactly(root.replace("@", "1.0.0"), core);
    }
}
