package dev.githook.run.job;

import dev.githook.files.Disk;
import dev.githook.git.Git;
import dev.githook.git.Repository;
import dev.githook.plan.Action;
import dev.githook.plan.Project;
import dev.githook.plan.Setting;
import dev.githook.shell.Platform;
import dev.githook.shell.SavedVariables;
import dev.githook.shell.Sh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The variables that a job starts with. */
public final class JobEnvironment {

    private static final List<String> COMMIT_VARIABLES = List.of(
            "GIT_AUTHOR_NAME",
            "GIT_AUTHOR_EMAIL",
            "GIT_AUTHOR_DATE",
            "GIT_EDITOR",
            "GIT_CONFIG_PARAMETERS",
            "GIT_REFLOG_ACTION");

    private JobEnvironment() {}

    /** Gives the user's own variables back, and lets a GUI client's bare PATH find the Maven and Java that installed. */
    public static void forUser(Map<String, String> environment, Project project) {
        SavedVariables.restore(environment);
        environment.remove("GITHOOK_SETTINGS");
        String javaBin = Path.of(System.getProperty("java.home"), "bin").toString();
        String variable = Platform.current().pathVariable(environment);
        List<String> path = new ArrayList<>(List.of(environment.getOrDefault(variable, "/usr/bin"), javaBin));
        if (!project.mavenHome().isEmpty()) {
            path.add(Path.of(project.mavenHome(), "bin").toString());
        }
        environment.put(variable, Platform.current().pathList(path));
    }

    /** Cuts every tie to the repository, so that a "git init" in the project's tests cannot reach it. */
    public static void forMaven(Map<String, String> environment) {
        environment.keySet().removeAll(Git.REPOSITORY_VARIABLES);
        environment.keySet().removeAll(COMMIT_VARIABLES);
        if (!Files.isDirectory(Path.of(environment.getOrDefault("JAVA_HOME", "/dev/null"), "bin"))) {
            environment.put("JAVA_HOME", System.getProperty("java.home"));
        }
        Platform.current().allowAnyFileName(environment);
    }

    static void forTask(Map<String, String> environment, Task task, Repository repository, Path scratch)
            throws IOException {
        forUser(environment, task.project());
        Action action = task.job().action();
        if (action instanceof Action.Maven) {
            forMaven(environment);
        } else if (!task.job().hook().isServerSide()
                && Files.exists(repository.top().resolve(".git"))) {
            // Any job may start Maven. Git finds the repository without these, and a special index through git.sh.
            String index = environment.getOrDefault("GIT_INDEX_FILE", "");
            environment.keySet().removeAll(Git.REPOSITORY_VARIABLES);
            Path indexFile = repository.top().resolve(index).normalize();
            if (!index.isEmpty() && !indexFile.equals(repository.gitDir().resolve("index"))) {
                prepend(environment, gitStandIn(scratch, repository, indexFile));
            }
        }
        if (action instanceof Action.Tool) {
            Platform.current().allowAnyFileName(environment);
        }
        if (action instanceof Action.Script script
                && script.origin() == Action.Script.Origin.HOOKS_DIRECTORY
                && Files.isDirectory(task.directory().resolve("node_modules/.bin"))) {
            // As husky does.
            prepend(environment, task.directory().resolve("node_modules/.bin"));
        }
        for (Setting variable : task.job().env()) {
            environment.put(variable.name(), variable.value());
        }
    }

    private static Path gitStandIn(Path scratch, Repository repository, Path index) throws IOException {
        Path folder = scratch.resolve("bin");
        if (!Files.exists(folder)) {
            String git = repository.git().text("--exec-path") + "/git";
            Disk.writeExecutable(
                    folder.resolve("git"),
                    Sh.resource(JobEnvironment.class, "git.sh")
                            .replace("@GIT@", Sh.quote(git))
                            .replace("@GIT_DIR@", Sh.quote(Disk.slashed(repository.gitDir())))
                            .replace("@INDEX@", Sh.quote(Disk.slashed(index))));
        }
        return folder;
    }

    private static void prepend(Map<String, String> environment, Path folder) {
        String variable = Platform.current().pathVariable(environment);
        environment.put(
                variable,
                Platform.current().pathList(List.of(folder.toString(), environment.getOrDefault(variable, ""))));
    }
}
