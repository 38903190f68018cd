package dev.githook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.fixture.EveryMaven;
import dev.githook.fixture.InRepo;
import dev.githook.fixture.NeedsPosix;
import dev.githook.fixture.Poms;
import dev.githook.fixture.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchesIT extends InRepo {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            release   | -Dgithook.dryRun=yes  | githook.dryRun: write true or false, not "yes"
            release   | -DdryRun=true         | did you mean "githook.dryRun"?
            release   | -Dgithook.dry-run     | did you mean "githook.dryRun"?
            release   | -Dgithook.whatever    | "githook.whatever" is unknown
            changelog | -Dgithook.dryRun      | githook:changelog has no dry run
            """)
    void aGoalThatWritesStops(String goal, String option, String message) {
        repo.write("pom.xml", Poms.with(""))
                .record("feat: start")
                .mvn("githook:" + goal, option)
                .fails()
                .says(message);

        assertThat(repo.ask("tag") + repo.ask("status", "--porcelain")).isEmpty();
    }

    @Test
    @EveryMaven
    void aBooleanInThePomIsCheckedToo() {
        repo.write("pom.xml", Poms.with("<dryRun>on</dryRun>"))
                .record("feat: start")
                .mvn("githook:release")
                .fails()
                .says("write true or false");
    }

    @Test
    @EveryMaven
    void aBuildGoesOnWithoutInstalling() {
        repo.write("pom.xml", Poms.with(""))
                .mvn("initialize", "-Dgithook.skp")
                .succeeds()
                .says("did you mean \"githook.skip\"?");

        assertThat(repo.has(".git/githook")).isFalse();
    }

    @Test
    @Slow
    @NeedsPosix
    void anElementInAPlaceWhereItHasNoEffectGetsAWarning() {
        String other =
                "<execution><id>other</id><goals><goal>status</goal></goals><configuration><keepWarm>5</keepWarm></configuration></execution></executions>";

        repo.write("pom.xml", Poms.with("<preset>angular</preset>").replace("</executions>", other))
                .mvn("initialize")
                .succeeds()
                .says(
                        "<keepWarm> in the execution \"other\" is ignored",
                        "<preset> at the top of the configuration is for validate-commit-msg only");
    }
}
