package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.maven.config.RawPom;
import dev.githook.plan.Project;
import dev.githook.plan.State;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.project.MavenProject;

/** Tells which other projects of a work tree the owner has taken the place of, so that their plans can go. */
record Superseded(MavenProject owner, State state) {
    boolean covers(Project other) {
        Path own = Owners.pom(owner);
        Path pom = state.repository().top().resolve(other.pom());
        return !pom.equals(own) && (Files.exists(pom) ? isModule(pom, own) : hasMoved(other));
    }

    /** As in {@link Owners}, plugin management alone leaves a module its own policy. */
    private boolean isModule(Path pom, Path own) {
        return Declaration.in(owner.getModel())
                        .filter(declared -> !declared.isOnlyManaged())
                        .isPresent()
                && pom.startsWith(Disk.parent(own))
                && RawPom.reactor(own).stream().anyMatch(module -> module.file().equals(pom));
    }

    /** A POM that is merely gone may belong to another branch. */
    private boolean hasMoved(Project other) {
        return other.sources().stream()
                .filter(source -> source.path().equals(other.pom()))
                .flatMap(source -> RawPom.read(state.store().resolve(source.copy())).stream())
                .anyMatch(before -> before.artifactId().equals(owner.getArtifactId()));
    }
}
