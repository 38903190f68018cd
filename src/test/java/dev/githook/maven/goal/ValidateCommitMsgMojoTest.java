package dev.githook.maven.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.api.di.Provides;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

@MojoTest
class ValidateCommitMsgMojoTest {
    @TempDir
    Path directory;

    @Inject
    MavenSession session;

    @Inject
    MojoExecution execution;

    @Provides
    @SuppressWarnings("UnusedMethod")
    private MavenProject noProject() {
        return new MavenProject();
    }

    /** Runs the mojo as Maven does in a directory without a POM. */
    private String report(ValidateCommitMsgMojo mojo) throws Exception {
        MojoDescriptor goal = new MojoDescriptor();
        goal.setPluginDescriptor(new PluginDescriptor());
        goal.getPluginDescriptor().addMojo(goal);
        for (String name : List.of("report", "message", "preset", "file", "from")) {
            var parameter = new org.apache.maven.plugin.descriptor.Parameter();
            parameter.setName(name);
            parameter.setEditable(true);
            goal.addParameter(parameter);
        }
        Mockito.when(execution.getMojoDescriptor()).thenReturn(goal);

        Properties typed = new Properties();
        typed.setProperty("githook.report", "report.json");
        Mockito.when(session.getUserProperties()).thenReturn(typed);
        Mockito.when(session.getExecutionRootDirectory()).thenReturn(directory.toString());
        mojo.execute();
        return Files.readString(directory.resolve("report.json"));
    }

    @Test
    @InjectMojo(goal = "validate-commit-msg")
    @MojoParameter(name = "message", value = "chore: tidy up")
    void aGoodMessagePasses(ValidateCommitMsgMojo mojo) throws Exception {
        assertThat(report(mojo))
                .isEqualTo("[{\"commit\":null,\"header\":\"chore: tidy up\",\"ignored\":false,\"problems\":[]}]");
    }

    @Test
    @InjectMojo(goal = "validate-commit-msg")
    @MojoParameter(name = "message", value = "chore: tidy up")
    @MojoParameter(name = "preset", value = "angular-strict")
    void aBadOneFailsAndIsStillReported(ValidateCommitMsgMojo mojo) {
        assertThatThrownBy(() -> report(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessage("commit message rejected")
                .hasNoCause();
        assertThat(directory.resolve("report.json")).content().contains("\"rule\":\"type-enum\",\"level\":\"error\"");
    }

    @Test
    @InjectMojo(goal = "validate-commit-msg")
    @MojoParameter(name = "file", value = "missing.txt")
    void aMissingFileIsNamed(ValidateCommitMsgMojo mojo) {
        assertThatThrownBy(() -> report(mojo)).hasMessageEndingWith("missing.txt: no such file");
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    @InjectMojo(goal = "validate-commit-msg")
    @MojoParameter(name = "file", value = "a")
    @MojoParameter(name = "from", value = "b")
    void twoSourcesAreRefused(ValidateCommitMsgMojo mojo) {
        assertThatThrownBy(() -> report(mojo)).hasMessageContaining("give only one of");
    }
}
