package dev.githook.release;

import java.nio.file.Path;

/**
 * A SNAPSHOT that a POM names: as a parent, a dependency, a plugin or an extension.
 *
 * @param isOnlyManaged whether the POM only fixes its version, so that the build does not need it
 */
public record Snapshot(Path usedBy, String groupId, String artifactId, String version, boolean isOnlyManaged) {
    String coordinates() {
        return groupId + ":" + artifactId + ":" + version;
    }
}
