package dev.githook.base.config;

import java.nio.file.Path;
import java.util.List;

/** Jars from the project's own repositories. */
public interface Artifacts {
    /** The jar with these coordinates, followed by those that it needs. */
    List<Path> resolve(String coordinates);

    /** The jars of the {@code <dependencies>} that the POM gives the plugin. */
    List<Path> pluginDependencies();

    /** The jars that built-in checks parse JSON and YAML with. */
    List<Path> parserLibraries();

    /** The jars that the wizard needs to draw on a terminal. */
    List<Path> terminalLibrary();
}
