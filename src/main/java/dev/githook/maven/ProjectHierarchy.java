package dev.githook.maven;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ModuleFinder;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Profile;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;

/**
 * Finds the project whose configuration applies to a module: the outermost one in the same work tree that aggregates
 * the module and has the plugin. That makes the hooks the same wherever a build starts. It costs no git call.
 */
record ProjectHierarchy(MavenSession session, ProjectBuilder builder) {
    MavenProject of(MavenProject project) {
        MavenProject owner = project;
        for (MavenProject candidate : withAggregators(project)) {
            Optional<PluginDeclaration> declared = PluginDeclaration.in(candidate.getModel());
            if (declared.isPresent() && !(declared.get().isOnlyManaged() && hasOwnPolicy(owner))) {
                owner = candidate;
            }
        }
        return owner;
    }

    /** The outermost aggregator in the work tree, with or without the plugin. */
    MavenProject rootOf(MavenProject project) {
        List<MavenProject> projects = withAggregators(project);
        return projects.get(projects.size() - 1);
    }

    /** The project as its POM reads now. Maven 4 remembers a POM that a thread has read, so another thread reads it. */
    MavenProject reload(Path pom) {
        try {
            return CompletableFuture.supplyAsync(() -> read(pom), task -> new Thread(task).start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private MavenProject read(Path pom) {
        try {
            var request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
            return builder.build(pom.toFile(), request.setResolveDependencies(false))
                    .getProject();
        } catch (ProjectBuildingException e) {
            throw new UserError("Maven cannot read " + pom + ": " + Reason.of(e), e);
        }
    }

    /** The project, its aggregator, that one's aggregator, and so on. */
    private List<MavenProject> withAggregators(MavenProject project) {
        if (project.getFile() == null) {
            return List.of(project);
        }
        Optional<Path> workTree = workTreeOf(pom(project));
        List<MavenProject> projects = new ArrayList<>();
        Optional<MavenProject> next = Optional.of(project);
        while (next.isPresent() && !projects.contains(next.get())) {
            projects.add(next.get());
            next = aggregatorOf(next.get(), workTree);
        }
        return projects;
    }

    /** Whether the project's own POM configures hooks or rules. */
    static boolean hasOwnPolicy(MavenProject project) {
        ConfigElement own = Optional.ofNullable(project.getOriginalModel())
                .flatMap(PluginDeclaration::in)
                .map(PluginDeclaration::configuration)
                .orElse(ConfigElement.absent());
        return Stream.of("hooks", "hooksDirectory", "commitMessage", "gitConfig")
                .anyMatch(name -> own.child(name).isPresent());
    }

    /** The project's parents, the nearest first. */
    static List<MavenProject> parents(MavenProject project) {
        return Stream.iterate(project.getParent(), Objects::nonNull, MavenProject::getParent)
                .toList();
    }

    /**
     * The real path of the project's POM. Plugins such as flatten point a project at a copy, which is not the file to
     * watch.
     */
    static Path pom(MavenProject project) {
        File file = project.getFile();
        if (project.getOriginalModel() != null && project.getOriginalModel().getPomFile() != null) {
            file = project.getOriginalModel().getPomFile();
        }
        try {
            return Disk.parent(file.toPath()).toRealPath().resolve(file.getName());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<MavenProject> aggregatorOf(MavenProject module, Optional<Path> workTree) {
        Path pom = pom(module);
        for (MavenProject parent : parents(module)) {
            if (parent.getFile() != null
                    && RawPom.of(pom(parent), parent.getModel()).modulePoms().contains(pom)
                    && workTreeOf(pom(parent)).equals(workTree)) {
                return Optional.of(parent);
            }
        }
        for (Path directory = Disk.parent(pom).getParent();
                directory != null && workTree.filter(directory::startsWith).isPresent();
                directory = directory.getParent()) {
            Path candidate = directory.resolve("pom.xml");
            if (RawPom.read(candidate)
                    .filter(raw -> raw.modulePoms().contains(pom))
                    .isPresent()) {
                return load(candidate);
            }
        }
        return Optional.empty();
    }

    private Optional<MavenProject> load(Path pom) {
        for (MavenProject project : Objects.requireNonNullElse(session.getAllProjects(), List.<MavenProject>of())) {
            if (project.getFile() != null && pom(project).equals(pom)) {
                return Optional.of(project);
            }
        }
        try {
            return Optional.of(read(pom));
        } catch (UserError broken) {
            // The module builds without it, so its own configuration applies.
            return Optional.empty();
        }
    }

    static Optional<Path> workTreeOf(Path file) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(directory -> Files.exists(directory.resolve(".git")))
                .findFirst();
    }

    ModuleFinder moduleFinder() {
        return new PomModuleFinder(this::collectedBelow, this::profilesActiveByThemselves);
    }

    private List<Path> collectedBelow(Path root) {
        return Objects.requireNonNullElse(session.getAllProjects(), List.<MavenProject>of()).stream()
                .filter(project -> project.getFile() != null
                        && project.getCollectedProjects() != null
                        && !project.getCollectedProjects().isEmpty()
                        && pom(project).equals(root))
                .flatMap(project -> project.getCollectedProjects().stream())
                .map(ProjectHierarchy::pom)
                .toList();
    }

    /** A job's Maven gets neither the -P nor the -D options of the build that installed it. */
    private Set<String> profilesActiveByThemselves(Path pom) {
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        request.setActiveProfileIds(session.getSettings().getActiveProfiles());
        request.setInactiveProfileIds(List.of());
        Properties system = new Properties();
        system.putAll(request.getSystemProperties());
        system.keySet().removeAll(session.getUserProperties().keySet());
        request.setSystemProperties(system)
                .setUserProperties(new Properties())
                .setResolveDependencies(false)
                .setProcessPlugins(false);
        try {
            return builder.build(pom.toFile(), request).getProject().getActiveProfiles().stream()
                    .map(Profile::getId)
                    .collect(Collectors.toSet());
        } catch (ProjectBuildingException reportedByMavenItself) {
            return Set.of();
        }
    }
}
