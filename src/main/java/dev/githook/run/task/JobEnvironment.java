package dev.githook.run.task;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Caller;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.SavedVariables;
import dev.githook.base.shell.Sh;
import dev.githook.run.resident.Resident;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The variables that a job starts with. */
public final class JobEnvironment {
    private JobEnvironment() {}

    /**
     * Gives the user's own variables back, and lets a GUI client's bare PATH find the Maven and Java that installed.
     */
    public static void forUser(Map<String, String> environment, Project project) {
        SavedVariables.restore(environment);
        environment
                .keySet()
                .removeAll(List.of("GITHOOK_SETTINGS", "GITHOOK_ARGUMENTS", Caller.SCRIPT, Resident.IS_LATE));
        String javaBin = Path.of(System.getProperty("java.home"), "bin").toString();
        String variable = Platform.current().pathVariable(environment);
        List<String> path = new ArrayList<>(List.of(environment.getOrDefault(variable, "/usr/bin"), javaBin));
        if (!project.mavenHome().isEmpty()) {
            path.add(Path.of(project.mavenHome(), "bin").toString());
        }
        environment.put(variable, Platform.current().pathList(path));
    }

    static void forTask(Map<String, String> environment, Task task, Repository repository, Path scratch)
            throws IOException {
        forUser(environment, task.project());
        if (task.job().hook().isServerSide() || !Files.exists(task.root().resolve(".git"))) {
            return;
        }
        // Any job may start Maven. Git finds the repository without these, and a special index through git.sh.

        environment.keySet().removeAll(Git.REPOSITORY_VARIABLES);
        Path indexFile = repository.indexFile();
        if (!task.isIsolated() && !indexFile.equals(repository.gitDir().resolve("index"))) {

            Platform.current().prependToPath(environment, gitWrapper(scratch, repository, indexFile));
        }
    }

    private static Path gitWrapper(Path scratch, Repository repository, Path index) throws IOException {
        Path directory = scratch.resolve("bin");
        if (!Files.exists(directory)) {
            // A git on the PATH may be the stand-in of an outer job. MinGit has no other.
            Path own = Path.of(repository.git().text("--exec-path"), "git");
            String git = Disk.slashed(Files.exists(own) ? own : Path.of(Git.EXECUTABLE));
            Disk.writeExecutable(
                    directory.resolve("git"),
                    Sh.resource(JobEnvironment.class, "git.sh")
                            .replace("@GIT@", Sh.quote(git))
                            .replace("@GIT_DIR@", Sh.quote(Disk.slashed(repository.gitDir())))
                            .replace("@INDEX@", Sh.quote(Disk.slashed(index))));
        }
        return directory;
    }
}
