package dev.githook.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.base.pom.XmlFile;
import dev.githook.fixture.Plans;
import dev.githook.fixture.Poms;
import dev.githook.plan.Plan;
import dev.githook.plan.job.Hook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PomEditTest {
    private static final PluginBlock BLOCK = new PluginBlock("1", false);

    @TempDir
    Path directory;

    private XmlFile pom(String text) throws IOException {
        return XmlFile.read(Files.writeString(directory.resolve("pom.xml"), text));
    }

    private List<String> jobs(XmlFile pom) {
        Plan plan = Plans.read(new String(pom.bytes(), UTF_8), Plans.files(directory, pom.path()), false);
        return plan.jobs().stream()
                .map(job -> job.id() + "=" + job.action().text())
                .toList();
    }

    @Test
    void profilesAndManagementAreNotTheBuild() throws IOException {
        String decoys =
                "<profiles><profile>" + Poms.build("") + "</profile></profiles><build><pluginManagement><plugins>"
                        + Poms.plugin("", "") + "</plugins></pluginManagement></build>";

        XmlFile once = new PluginBlock("", true).addTo(pom(Poms.project("demo", decoys)));

        assertThat(once.root().all("build/plugins/plugin"))
                .singleElement()
                .matches(plugin -> plugin.children().size() == 2);
        assertThat(BLOCK.addTo(BLOCK.addTo(once)).root().all("build/plugins/plugin/executions/execution"))
                .hasSize(1);
    }

    @Test
    void aJobJoinsTheTextFormAndIsHarmlessToRepeat() throws IOException {
        NewJob job = new NewJob(Hook.PRE_PUSH, "lint", "a && b <c", "");

        XmlFile once = job.addTo(pom(Poms.with(Poms.hook("pre-push", "<![CDATA[mvn test]]>"))), false, false);

        assertThat(jobs(once)).containsExactly("pre-push=mvn test", "lint=a && b <c");
        assertThat(job.addTo(once, false, false).bytes()).isEqualTo(once.bytes());
    }

    @Test
    void anotherJobOfTheSameIdNeedsReplace() throws IOException {
        XmlFile pom = pom(Poms.with(Poms.hook("pre-commit", "<lint>old</lint><other>x</other>")));
        NewJob job = new NewJob(Hook.PRE_COMMIT, "lint", "new", "*.java");

        assertThatThrownBy(() -> job.addTo(pom, false, false)).hasMessageContaining("-Dgithook.replace");
        assertThat(jobs(job.addTo(pom, false, true))).containsExactly("lint=new", "other=x");
    }

    @Test
    void aBuiltInJobNeedsOnlyItsId() throws IOException {
        NewJob job = new NewJob(Hook.PRE_COMMIT, "secrets", "", "");
        XmlFile once = job.addTo(pom(Poms.with("")), false, false);

        assertThat(new String(once.bytes(), UTF_8)).containsIgnoringWhitespaces("<pre-commit><secrets/></pre-commit>");
        assertThat(job.addTo(once, false, false).bytes()).isEqualTo(once.bytes());
        assertThatThrownBy(() -> new NewJob(Hook.PRE_COMMIT, "spotles", "", ""))
                .hasMessageEndingWith("\"-Dgithook.id=spotless\"");
    }

    @ParameterizedTest
    @CsvSource({"mvn -q test, mvn-test", "./scripts/check.sh --all, check.sh", "[ 1 ], job"})
    void anIdComesFromTheCommand(String run, String id) {
        assertThat(NewJob.idFor(run)).isEqualTo(id);
    }
}
