package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.InMavenRepo;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import dev.githook.install.SharedArchive;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class SpotlessFormatsIT extends InMavenRepo {
    private static final String A = "src/main/java/A.java";

    @ParameterizedTest
    @CsvSource({"'', old", "<upToDateChecking><enabled>false</enabled></upToDateChecking>, new"})
    void aSecondFormatOfOneFileRunsOnlyWithoutSpotlessIndex(String index, String word) {
        String first =
                "<formats><format><includes><include>src/**/*.java</include></includes><trimTrailingWhitespace/></format></formats>";
        String second =
                "<java><replace><name>r</name><search>old</search><replacement>new</replacement></replace></java>";
        repo.write("pom.xml", Poms.withPlugins("<spotless/>", Poms.spotless(first + second + index)));
        repo.record("feat: start").mvn("githook:install").succeeds();
        SharedArchive.skipWorkerArchives(repo);

        withoutMaven().stage(A, "// old  \n").commit("feat: x").succeeds();

        assertThat(repo.show("HEAD:" + A)).isEqualTo("// " + word + "\n");
    }
}
