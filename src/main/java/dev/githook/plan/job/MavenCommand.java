package dev.githook.plan.job;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Programs;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.Sh;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a hook starts Maven for a project. */
public final class MavenCommand {
    private static final List<String> COMMIT_VARIABLES = List.of(
            "GIT_AUTHOR_NAME",
            "GIT_AUTHOR_EMAIL",
            "GIT_AUTHOR_DATE",
            "GIT_EDITOR",
            "GIT_CONFIG_PARAMETERS",
            "GIT_REFLOG_ACTION");

    private MavenCommand() {}

    /**
     * Removes git's variables, so that a "git init" in the project's tests cannot reach this repository. Maven gets the
     * JDK of the last build, because a git client may have been started with another.
     */
    public static void adjust(Map<String, String> environment) {
        environment.keySet().removeAll(Git.REPOSITORY_VARIABLES);
        environment.keySet().removeAll(COMMIT_VARIABLES);
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        Platform.current().allowAnyFileName(environment);
    }

    /** The launcher that a job started from here would find. */
    public static String describe(Project project, Repository repository) {
        Optional<Path> wrapper = wrapper(project, repository.top());
        if (wrapper.isPresent()) {
            return repository.show(wrapper.get());
        }
        Map<String, String> environment = repository.git().environment();
        String searchPath = environment.getOrDefault(Platform.current().pathVariable(environment), "");
        List<String> directories = new ArrayList<>(Programs.HERE.directories(searchPath));
        directories.add(project.mavenHome() + "/bin");
        for (String directory : directories) {
            // A File, unlike a Path, takes whatever text the search path holds.
            File maven = new File(directory, "mvn");
            if (maven.isFile()) {
                return repository.show(maven.toPath());
            }
        }
        return "none found";
    }

    /** The nearest wrapper between the project and the top of the work tree. */
    private static Optional<Path> wrapper(Project project, Path top) {
        for (Path directory = top.resolve(project.directory());
                directory != null && directory.startsWith(top);
                directory = directory.getParent()) {
            if (Files.isRegularFile(directory.resolve("mvnw"))) {
                return Optional.of(directory.resolve("mvnw"));
            }
        }
        return Optional.empty();
    }

    /** sh text to which goals can be appended. Both launchers are sh scripts, under Git for Windows too. */
    public static String of(Project project, Path top, Path scratchFile) throws IOException {
        Optional<Path> wrapper = wrapper(project, top);
        String maven = "mvn";
        if (wrapper.isPresent()) {
            maven = ScriptCommand.of(wrapper.get(), scratchFile, ScriptCommand.Interpreter.OF_FIRST_LINE, List.of());
        }
        List<String> options = new ArrayList<>(project.mavenOptions());
        options.removeIf(MavenCommand::namesPathThatIsGone);
        Path starter = scratchFile.resolveSibling(Disk.name(scratchFile) + ".maven");
        Files.writeString(starter, Sh.resource(MavenCommand.class, "maven.sh").replace("@MAVEN@", maven));
        return "sh " + Sh.quote(Disk.slashed(starter)) + " " + Sh.words(options);
    }

    /**
     * An IDE may have passed a settings file that lasted only as long as its build. A build in a dev container has
     * paths that the host does not.
     */
    private static boolean namesPathThatIsGone(String option) {
        for (String start : List.of(Project.SETTINGS, Project.LOCAL_REPOSITORY)) {
            if (option.startsWith(start)) {
                return !new File(option.substring(start.length())).exists();
            }
        }
        return false;
    }
}
