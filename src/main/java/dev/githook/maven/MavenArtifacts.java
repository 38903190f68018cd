package dev.githook.maven;

import dev.githook.maven.config.Artifacts;
import dev.githook.plan.Action;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/**
 * Resolves through the build's own repositories, mirrors and credentials.
 *
 * @param known tools from the installed plan, which spare a build the resolution while their jars are there
 */
record MavenArtifacts(
        RepositorySystem system,
        MavenSession session,
        MavenProject project,
        PluginDescriptor self,
        List<Action.Tool> known)
        implements Artifacts {
    @Override
    public List<Path> resolve(String coordinates) {
        Artifact artifact;
        try {
            artifact = new DefaultArtifact(coordinates);
        } catch (IllegalArgumentException e) {
            throw new UserError(
                    Printable.quoted(coordinates) + " is not groupId:artifactId[:extension[:classifier]]:version", e);
        }
        for (Action.Tool tool : known) {
            List<Path> jars = tool.classPath().stream().map(Path::of).toList();
            if (tool.isPinned()
                    && tool.coordinates().equals(coordinates)
                    && jars.stream().allMatch(Files::exists)) {
                return jars;
            }
        }
        return jars(List.of(new Dependency(artifact, "runtime")));
    }

    @Override
    public List<Path> pluginDependencies() {
        List<Dependency> declared = Declaration.in(project.getModel()).stream()
                .flatMap(declaration -> declaration.plugin().getDependencies().stream())
                .map(dependency -> RepositoryUtils.toDependency(
                        dependency, session.getRepositorySession().getArtifactTypeRegistry()))
                .toList();
        return declared.isEmpty() ? List.of() : jars(declared);
    }

    @Override
    public List<Path> terminalLibrary() {
        return self.getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals("org.jline"))
                .map(artifact -> artifact.getFile().toPath())
                .toList();
    }

    private List<Path> jars(List<Dependency> dependencies) {
        Set<RemoteRepository> repositories = new LinkedHashSet<>(project.getRemotePluginRepositories());
        repositories.addAll(project.getRemoteProjectRepositories());
        CollectRequest collect = new CollectRequest(dependencies, List.of(), List.copyOf(repositories));
        try {
            return system
                    .resolveDependencies(session.getRepositorySession(), new DependencyRequest(collect, null))
                    .getArtifactResults()
                    .stream()
                    .map(ArtifactResult::getArtifact)
                    .filter(artifact -> artifact.getExtension().equals("jar")
                            && !Declaration.KEY.equals(artifact.getGroupId() + ":" + artifact.getArtifactId()))
                    .map(artifact -> artifact.getFile().toPath().toAbsolutePath())
                    .toList();
        } catch (DependencyResolutionException e) {
            throw new UserError(e.getMessage() + "; check the coordinates and your repositories", e);
        }
    }
}
