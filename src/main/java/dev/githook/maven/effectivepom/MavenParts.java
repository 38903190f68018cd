package dev.githook.maven.effectivepom;

import java.nio.file.Path;
import javax.inject.Provider;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.version.PluginVersionResolver;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;

/** The parts of Maven with which the settings of other plugins are found and tried. */
public record MavenParts(
        MavenSession session,
        ProjectBuilder builder,
        BuildPluginManager plugins,
        Provider<PluginVersionResolver> versions,
        RepositorySystem resolver,
        Path ownJar) {
    MavenSession sessionIn(MavenProject module) {
        MavenSession inModule = session.clone();
        inModule.setCurrentProject(module);
        return inModule;
    }
}
