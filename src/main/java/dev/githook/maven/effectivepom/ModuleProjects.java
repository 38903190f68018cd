package dev.githook.maven.effectivepom;

import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.project.ProjectBuildingResult;

/** The effective models of a whole reactor, whichever modules the present build was asked for. */
public final class ModuleProjects {
    private ModuleProjects() {}

    /** The project and its modules. A module comes after the one whose directory it is in. */
    public static List<MavenProject> of(Path pom, MavenSession session, ProjectBuilder builder) {
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        Properties user = new Properties();
        Properties system = new Properties();
        system.putAll(request.getSystemProperties());
        for (String name : session.getUserProperties().stringPropertyNames()) {
            if (BuildPlugins.isSwitch(name)) {
                system.remove(name);
            } else {
                user.setProperty(name, session.getUserProperties().getProperty(name));
            }
        }
        request.setUserProperties(user).setSystemProperties(system).setResolveDependencies(false);
        try {
            return builder.build(List.of(pom.toFile()), true, request).stream()
                    .map(ProjectBuildingResult::getProject)
                    .sorted(Comparator.comparing(
                            project -> project.getBasedir().toPath().normalize()))
                    .toList();
        } catch (ProjectBuildingException e) {
            throw new UserError(
                    "Maven cannot read the modules of " + pom + ": " + Lines.first(String.valueOf(e.getMessage())), e);
        }
    }
}
