package dev.githook.base.project;

import java.nio.file.Path;
import java.util.List;

/** Finds the modules below a POM, whichever of them the present build was asked for. */
@FunctionalInterface
public interface ModuleFinder {
    /** For a goal that has no use for modules. */
    ModuleFinder NONE = pom -> List.of();

    /**
     * One module.
     *
     * @param parentId the artifact id of its parent, or empty
     * @param profiles the profiles that a build needs in order to include it, and that are not active by themselves
     */
    record Found(Path pom, String artifactId, String parentId, List<String> profiles, boolean hasModules) {}

    List<Found> below(Path pom);
}
