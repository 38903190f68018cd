package dev.githook.run.job;

import dev.githook.plan.Project;
import dev.githook.shell.Sh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How a hook starts Maven for a project. */
public final class MavenCommand {
    private MavenCommand() {}

    /** The nearest wrapper between the project and the top of the work tree. */
    public static Optional<Path> wrapper(Project project, Path top) {
        for (Path folder = top.resolve(project.folder());
                folder != null && folder.startsWith(top);
                folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve("mvnw"))) {
                return Optional.of(folder.resolve("mvnw"));
            }
        }
        return Optional.empty();
    }

    /** sh text to which goals can be appended. Both launchers are sh scripts, under Git for Windows too. */
    public static String of(Project project, Path top, Path scratchFile) throws IOException {
        Optional<Path> wrapper = wrapper(project, top);
        String maven = wrapper.isPresent() ? ScriptCommand.of(wrapper.get(), scratchFile) : "mvn";
        List<String> options = new ArrayList<>(project.mavenOptions());
        // An IDE may have passed a settings file that lasted only as long as its build.
        options.removeIf(option -> option.startsWith(Project.SETTINGS)
                && !Files.exists(Path.of(option.substring(Project.SETTINGS.length()))));
        return maven + " " + Sh.words(options);
    }
}
