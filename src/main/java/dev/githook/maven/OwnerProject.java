package dev.githook.maven;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.ProjectFiles;
import dev.githook.install.RepositoryOwner;
import dev.githook.run.staged.JournalRecovery;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The project that owns the hooks, and its repository. */
public final class OwnerProject {
    private final MavenProject project;
    private final Path pom;
    private final MavenBuild build;
    private @Nullable Repository repository;

    OwnerProject(MavenProject project, Path pom, MavenBuild build) {
        this.project = project;
        this.pom = pom;
        this.build = build;
    }

    /** Its POM, or where one would be. */
    public Path pom() {
        return pom;
    }

    /** Its configuration, once every element at the top is known to be a parameter of some goal. */
    public ConfigElement configuration() {
        return PluginDeclaration.configurationOf(project).allowing(build.parameterNames());
    }

    /** Whether its build has the plugin, from its own POM or from a parent. */
    public boolean hasPlugin() {
        return PluginDeclaration.in(project.getModel()).isPresent();
    }

    public Repository repository() {
        if (repository == null) {
            repository = Repository.around(Disk.parent(pom), System.getenv());
        }
        return repository;
    }

    public Optional<Repository> repositoryIfAny() {
        try {
            return Optional.of(repository());
        } catch (UserError reportedByTheInstall) {
            return Optional.empty();
        }
    }

    /** The plugin's files in the repository, after recovery from a commit that was killed there. */
    public GithookDirectory recovered() throws IOException {
        GithookDirectory githookDir = new GithookDirectory(repository());
        JournalRecovery.run(githookDir, new MavenLog());
        return githookDir;
    }

    /** Its place below {@code top}. Its parent POMs below there are watched for changes. */
    public ProjectFiles files(Path top) {
        ProjectFiles projectFiles = new ProjectFiles(top, pom, build.hierarchy().moduleFinder());
        ProjectHierarchy.parents(project).stream()
                .filter(parent -> parent.getFile() != null)
                .forEach(parent -> projectFiles.watch(ProjectHierarchy.pom(parent)));
        return projectFiles;
    }

    /** If the goal has used a repository of another user's, gives that user the files that it wrote. */
    public void giveFilesBack() throws IOException {
        if (repository != null) {
            new RepositoryOwner(new GithookDirectory(repository)).giveFilesBack();
        }
    }

    MavenProject project() {
        return project;
    }
}
