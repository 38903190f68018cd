package dev.githook.plan;

import dev.githook.files.Fingerprint;
import java.nio.file.Path;
import java.util.List;

/** What a job runs. */
public sealed interface Action {
    /** The sh text in which placeholders may stand. */
    String text();

    /** Shell text. */
    record Run(String text) implements Action {}

    /** Arguments for Maven. */
    record Maven(String text) implements Action {}

    /**
     * A script file.
     *
     * @param path relative to the POM, or to the store for a script that was copied there
     * @param text its arguments; git's own when empty
     */
    record Script(String path, Origin origin, String text) implements Action {
        /** Where a script comes from. */
        public enum Origin {
            PROJECT,
            HOOKS_DIRECTORY,
            STORE
        }

        public Path locate(Project project, State state) {
            return (origin == Origin.STORE
                            ? state.store()
                            : state.repository().top().resolve(project.folder()))
                    .resolve(path)
                    .normalize();
        }
    }

    /**
     * A Java program from a Maven repository.
     *
     * @param classPath absolute paths in the local repository
     * @param jvmArgs sh text
     * @param text its arguments
     */
    record Tool(String coordinates, List<String> classPath, String mainClass, String jvmArgs, String text)
            implements Action {
        /** Whether the coordinates mean the same jars for ever. */
        public boolean isPinned() {
            return !coordinates.matches(".*(SNAPSHOT|:LATEST|:RELEASE|[\\])])");
        }

        /** What the names of this tool's class-data archives start with. */
        public String archiveName() {
            return "tool-" + Fingerprint.of(String.join("\n", classPath));
        }
    }
}
