package dev.githook.plan;

import dev.githook.files.Disk;
import dev.githook.files.Fingerprint;
import dev.githook.git.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The plugin's files inside the git directory. {@code launch.sh} knows some of these paths too. */
public record State(Repository repository) {
    private static final String FOLDER = "githook";
    private static final String PLAN = ".plan";

    /** The plugin's folder in a git directory. */
    public static Path in(Path gitDir) {
        return gitDir.resolve(FOLDER);
    }

    /** What all work trees share. */
    public Path shared() {
        return repository.commonDir().resolve(FOLDER);
    }

    /** What belongs to this work tree. For the main work tree, it is the shared folder. */
    public Path own() {
        return repository.gitDir().resolve(FOLDER);
    }

    public Path hooks() {
        return repository.commonDir().resolve("hooks");
    }

    public Path store() {
        return shared().resolve("store");
    }

    public Path archives() {
        return shared().resolve("archives");
    }

    /** Versions of the user's files that had no other place. Nothing ever deletes them. */
    public Path saved() {
        return shared().resolve("saved");
    }

    /** Copies a file into a folder of {@link #saved} named after this moment, and returns the copy. */
    public Path save(Path content, Instant moment, String name) throws IOException {
        Path target = saved().resolve(Disk.timestamp(moment)).resolve(name);
        while (Files.exists(target)) {
            target = target.resolveSibling(Disk.name(target) + "~");
        }
        Files.createDirectories(Disk.parent(target));
        return Files.copy(content, target, StandardCopyOption.COPY_ATTRIBUTES);
    }

    public Path journal() {
        return own().resolve("journal");
    }

    public Path rejectedMessage() {
        return own().resolve("rejected-message");
    }

    public Path failedRefresh() {
        return own().resolve("failed-refresh");
    }

    public Path ownPlans() {
        return own().resolve("plans");
    }

    /** Whether a file in a {@code githook} folder may be the only copy of something that the user wrote. */
    public static boolean holdsUsersWork(Path file) {
        return file.endsWith("saved") || file.endsWith("journal");
    }

    public static String planName(String pom) {
        return Fingerprint.of(pom) + PLAN;
    }

    /** The {@code githook} folder of every work tree, the main one first. */
    public List<Path> workTreeFolders() throws IOException {
        List<Path> folders = new ArrayList<>(List.of(shared()));
        for (Path workTree : Disk.list(repository.commonDir().resolve("worktrees"))) {
            folders.add(workTree.resolve(FOLDER));
        }
        return folders;
    }

    /** The plans that this work tree follows: its own, or until it has any, those of another. */
    public List<Path> planFiles() throws IOException {
        if (Files.isDirectory(ownPlans())) {
            return planFilesIn(own());
        }
        for (Path folder : workTreeFolders()) {
            if (Files.isDirectory(folder.resolve("plans"))) {
                return planFilesIn(folder);
            }
        }
        return List.of();
    }

    /** The plan that this work tree follows for the project with this POM. */
    public Optional<Plan> planOf(String pom) throws IOException {
        for (Path file : planFiles()) {
            if (file.endsWith(planName(pom))) {
                return PlanFile.readIfWhole(file);
            }
        }
        return Optional.empty();
    }

    /** The plans of all work trees. */
    public List<Path> allPlanFiles() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : workTreeFolders()) {
            files.addAll(planFilesIn(folder));
        }
        return files;
    }

    private static List<Path> planFilesIn(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : Disk.list(folder.resolve("plans"))) {
            if (Disk.name(file).endsWith(PLAN)) {
                files.add(file);
            }
        }
        return files;
    }
}
