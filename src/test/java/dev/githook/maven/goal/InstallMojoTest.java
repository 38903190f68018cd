package dev.githook.maven.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.githook.fixture.Poms;
import dev.githook.fixture.Repo;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.api.di.Provides;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.Settings;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

/** The two goals as Maven creates them, on a real repository. */
@MojoTest
class InstallMojoTest {
    private static final String OWN_HOOK = "#!/bin/sh\necho mine\n";

    @TempDir
    Path temp;

    @Inject
    MavenSession session;

    @Inject
    MojoExecution execution;

    private final MavenProject project = new MavenProject();
    private Repo repo;

    @Provides
    @SuppressWarnings("UnusedMethod")
    private MavenProject project() {
        return project;
    }

    @BeforeEach
    void createRepository() {
        repo = Repo.create(temp, "project").script(".git/hooks/pre-commit", OWN_HOOK);
    }

    /** Runs a goal as if it was named on the command line. */
    private void run(String goal, GithookMojo mojo, String configuration) throws Exception {
        repo.write("pom.xml", Poms.with(configuration));
        Model model = new MavenXpp3Reader().read(new StringReader(repo.read("pom.xml")));
        model.getBuild().getPlugins().forEach(declared -> declared.setVersion("0.1.0"));
        project.setModel(model);
        project.setOriginalModel(model);
        project.setFile(repo.path("pom.xml").toFile());
        PluginDescriptor plugin = descriptor();
        Mockito.when(execution.getMojoDescriptor()).thenReturn(plugin.getMojo(goal));
        Mockito.when(execution.getSource()).thenReturn(MojoExecution.Source.CLI);
        Mockito.when(session.getUserProperties()).thenReturn(new Properties());
        Mockito.when(session.getSettings()).thenReturn(new Settings());
        Mockito.when(session.getRequest()).thenReturn(new DefaultMavenExecutionRequest());
        Mockito.when(session.getRepositorySession()).thenReturn(new DefaultRepositorySystemSession());
        Mockito.when(session.getExecutionRootDirectory()).thenReturn(repo.dir().toString());
        mojo.execute();
    }

    /** The real descriptor. The jar is not built yet, and no hook runs here, so any file can stand for it. */
    private PluginDescriptor descriptor() throws Exception {
        String xml = Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"));
        PluginDescriptor plugin = new PluginDescriptorBuilder().build(new StringReader(xml));
        Artifact jar = Mockito.mock(Artifact.class);
        Mockito.when(jar.getFile())
                .thenReturn(Files.writeString(temp.resolve("plugin.jar"), "jar").toFile());
        plugin.setPluginArtifact(jar);
        plugin.setArtifacts(List.of());
        return plugin;
    }

    @Test
    void uninstallRestoresWhatInstallHasChanged(
            @InjectMojo(goal = "install") InstallMojo install, @InjectMojo(goal = "uninstall") UninstallMojo uninstall)
            throws Exception {
        String configuration =
                "<hooks><pre-commit>true</pre-commit></hooks><gitConfig><pull.rebase>true</pull.rebase></gitConfig>";
        String hooksBefore = repo.picture(".git/hooks");

        run("install", install, configuration);

        assertThat(repo.list(".git/hooks")).contains("pre-commit", "commit-msg");
        assertThat(repo.read(".git/hooks/pre-commit")).isNotEqualTo(OWN_HOOK);
        assertThat(repo.ask("config", "pull.rebase")).isEqualTo("true");

        run("uninstall", uninstall, configuration);

        assertThat(repo.picture(".git/hooks")).isEqualTo(hooksBefore);
        assertThat(repo.tryGit("config", "--local", "pull.rebase").code()).isEqualTo(1);
        assertThat(repo.has(".git/githook")).isFalse();
    }

    @Test
    @InjectMojo(goal = "install")
    void aMisspelledHookFailsAndInstallsNothing(InstallMojo install) {
        String hooksBefore = repo.picture(".git/hooks");

        assertThatThrownBy(() -> run("install", install, "<hooks><pre-comit>true</pre-comit></hooks>"))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("pre-comit", "pre-commit")
                .hasNoCause();

        assertThat(repo.picture(".git/hooks")).isEqualTo(hooksBefore);
    }

    @Test
    @InjectMojo(goal = "install")
    void skipInThePomLeavesTheHooksAlone(InstallMojo install) throws Exception {
        String hooksBefore = repo.picture(".git/hooks");

        run("install", install, "<skip>true</skip>");

        assertThat(repo.picture(".git/hooks")).isEqualTo(hooksBefore);
    }
}
