package dev.githook.base.project;

import java.nio.file.Path;
import java.util.List;

/** Finds the modules below a POM, whichever of them the present build was asked for. */
@FunctionalInterface
public interface ModuleFinder {

    /**
     * One module.
     *
     * @param parentId the artifact id of its parent, or empty
     * @param profiles the profiles that a build needs in order to include it, and that are not active by themselves
     */
    record Found(Path pom, String artifactId, String parentId, List<String> profiles, boolean hasModules) {}

    List<Found> below(Path pom);
}
