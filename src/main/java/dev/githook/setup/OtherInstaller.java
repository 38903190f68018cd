package dev.githook.setup;

import dev.githook.text.Printable;
import java.nio.file.Path;
import java.util.List;

/**
 * An execution of another Maven plugin that sets up git hooks in the present build.
 *
 * @param pom the POM of the first module that runs the execution
 * @param profiles the profiles that are active in that module
 */
public record OtherInstaller(String artifactId, String execution, List<String> goals, Path pom, List<String> profiles) {

    /** The id that Maven gives an execution without one. */
    static final String NO_ID = "default";

    public String describe() {
        return Printable.line(
                execution.equals(NO_ID) ? artifactId : "the execution " + execution + " of " + artifactId);
    }
}
