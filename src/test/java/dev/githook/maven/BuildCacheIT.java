package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.githook.fixture.EveryMaven;
import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.RealMaven;
import dev.githook.fixture.Repo;
import dev.githook.fixture.Slow;
import dev.githook.install.SharedArchive;
import org.junit.jupiter.api.Test;

/** On a cache hit, the build cache extension creates our goal and then does not run it. */
class BuildCacheIT extends InMavenRepo {
    private static final String ALWAYS = "-Dmaven.build.cache.alwaysRunPlugins=githook-maven-plugin:install";

    @Test
    @Slow
    @EveryMaven
    void theWarningNamesTheOptionThatGivesANewCloneItsHooks() {
        assumeTrue(RealMaven.launcher().contains("-3.9."), "the extension needs Maven 3.9");
        repo.write(".mvn/extensions.xml", """
                        <extensions><extension>
                          <groupId>org.apache.maven.extensions</groupId>
                          <artifactId>maven-build-cache-extension</artifactId>
                          <version>%s</version>
                        </extension></extensions>
                        """.formatted(System.getProperty("it.buildCache")))
                .write(".mvn/maven.config", "-Dmaven.build.cache.location=" + temp.resolve("cache"))
                .write("pom.xml", Poms.with(""))
                .record("feat: start");
        repo.mvn("package").succeeds().says(ALWAYS);
        Repo clone = repo.git("clone", "-q", ".", "../clone").in("../clone");
        SharedArchive.lendTo(clone);

        clone.mvn("package").succeeds().says("Skipping plugin execution (cached): githook:install");
        assertThat(clone.has(".git/hooks/commit-msg")).isFalse();

        clone.write(".mvn/maven.config", clone.read(".mvn/maven.config") + "\n" + ALWAYS)
                .mvn("package")
                .succeeds()
                .says("Found cached build")
                .omits("build cache extension skips");
        clone.commit("bad").fails().says("commit message rejected");
    }
}
