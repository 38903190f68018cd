package dev.githook.maven;

import dev.githook.base.files.Disk;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.project.MavenProject;

/**
 * Tells which other projects of a work tree the owner has replaced, so that their plans can be removed.
 *
 * @param movedFrom the POM that a hook has found to be the owner's earlier place, if any
 */
record ReplacedProjects(MavenProject owner, GithookDirectory githookDir, String movedFrom) {
    boolean covers(Project other) {
        Path own = ProjectHierarchy.pom(owner);
        Path pom = githookDir.repository().top().resolve(other.pom());
        if (pom.equals(own)) {
            return false;
        }
        if (Files.exists(pom)) {
            return isModule(pom, own);
        }
        return other.pom().equals(movedFrom) || hasMoved(other);
    }

    /** As in {@link ProjectHierarchy}, plugin management alone leaves a module its own policy. */
    private boolean isModule(Path pom, Path own) {
        return PluginDeclaration.in(owner.getModel())
                        .filter(declared -> !declared.isOnlyManaged())
                        .isPresent()
                && pom.startsWith(Disk.parent(own))
                && RawPom.reactor(own).stream().anyMatch(module -> module.file().equals(pom));
    }

    /** Whether the missing POM had the owner's artifactId. That it is missing proves no move, because it may belong to another branch. */
    private boolean hasMoved(Project other) {
        return other.sources().stream()
                .filter(source -> source.path().equals(other.pom()))
                .flatMap(source -> RawPom.read(githookDir.store().resolve(source.copy())).stream())
                .anyMatch(before -> before.artifactId().equals(owner.getArtifactId()));
    }
}
