package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import dev.githook.install.SharedArchive;
import org.junit.jupiter.api.Test;

@Slow
class OptionalJobIT extends InMavenRepo {
    private static final String JOBS =
            "<spotless><optional>true</optional></spotless><checkstyle><optional>true</optional></checkstyle>";

    @Test
    void itIsSilentUntilAModuleGetsThePlugin() {
        String managed = "<build><pluginManagement><plugins><plugin><artifactId>maven-checkstyle-plugin</artifactId>"
                + "<version>3.6.0</version></plugin></plugins></pluginManagement>";
        repo.write("pom.xml", Poms.reactor(JOBS, "", "a").replace("<build>", managed))
                .write("a/pom.xml", Poms.module("a", "", ""));
        repo.record("feat: start")
                .mvn("githook:install", "githook:run")
                .succeeds()
                .omits("spotless", "checkstyle");

        assertThat(repo.stage("a/src/main/java/A.java", "class A {} \n")
                        .commit("feat: a")
                        .succeeds()
                        .output())
                .isEmpty();

        repo.stage("a/pom.xml", Poms.module("a", Poms.spotless("<java><trimTrailingWhitespace/></java>"), ""));
        SharedArchive.skipWorkerArchives(repo);
        repo.mvn("initialize").succeeds();
        repo.stage("a/src/main/java/B.java", "class B {} \n").commit("feat: b").succeeds();
        assertThat(repo.show("HEAD:a/src/main/java/B.java")).isEqualTo("class B {}\n");
    }
}
