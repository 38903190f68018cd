package dev.githook.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.Plans;
import dev.githook.plan.job.Hook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanFileTest {
    @TempDir
    Path directory;

    @Test
    void aPlanSurvivesTheRoundTrip() throws IOException {
        Files.writeString(directory.resolve("a.sh"), "true");
        Plan plan = Plans.in(directory, """
                <hooks><pre-commit parallel="true">
                  <a><run>printf '%s\\n' "[end]"
                echo 测=试</run><glob>*.{a,b}</glob><exclude>x</exclude><branches>main</branches><skip>merge</skip><onChange>fail</onChange>
                    <directory>d</directory><env><A>b=c</A><EMPTY/></env><timeout>5</timeout><hint>h</hint><interactive>true</interactive></a>
                  <b><script>a.sh</script><args>{files}</args></b>
                  <c><maven>test</maven></c>
                </pre-commit></hooks>
                <commitMessage><checkOnPush>true</checkOnPush><ignores>^x</ignores><helpUrl>u</helpUrl>
                  <rules><scope-enum delimiters="+ ," level="warning">a,b</scope-enum></rules></commitMessage>
                <gitConfig><pull.rebase>true</pull.rebase></gitConfig>
                <wizard><types><feat>新</feat></types><skipQuestions>body</skipQuestions></wizard>""");

        assertThat(PlanFile.read(Files.writeString(directory.resolve("plan"), PlanFile.format(plan))))
                .isEqualTo(plan);
    }

    @Test
    void aPlanThatBreaksOffIsDamaged() throws IOException {
        Path file = Files.writeString(
                directory.resolve("plan"),
                PlanFile.format(Plans.in(directory, "")).substring(0, 200));

        assertThatThrownBy(() -> PlanFile.read(file)).hasMessageContainingAll("damaged", "mvn githook:install");
    }

    @Test
    void aPlanListsTheFeaturesThatItNeeds() {
        Plan plan = Plans.in(directory, """
                <commitMessage><skip>true</skip></commitMessage>
                <hooks><pre-commit>
                  <forbid-text><pattern>TODO</pattern><onFailure>warn</onFailure></forbid-text>
                </pre-commit></hooks>""");

        assertThat(PlanFile.format(plan).lines().filter(line -> line.matches("githook format.*|needs=.*")))
                .containsExactly(
                        "githook format 2",
                        "needs=built-in forbid-text",
                        "needs=built-in forbid-text pattern",
                        "needs=field onFailure",
                        "needs=field onFailure warn",
                        "needs=hook pre-commit",
                        "needs=kind use");
    }

    @Test
    void anUnknownCommitRuleStopsEveryHookButPreCommit() throws IOException {
        String text =
                PlanFile.format(Plans.in(directory, "")).replace("needs=rule type-enum", "needs=rule of-tomorrow");
        Path file = Files.writeString(directory.resolve("plan"), text);

        assertThatThrownBy(() -> PlanFile.read(file)).hasMessageContaining("rule of-tomorrow");
        assertThatThrownBy(() -> PlanFile.readFor(Hook.COMMIT_MSG, file)).hasMessageContaining("rule of-tomorrow");
        assertThat(PlanFile.readFor(Hook.PRE_COMMIT, file).project().pom()).isEqualTo("pom.xml");
    }
}
