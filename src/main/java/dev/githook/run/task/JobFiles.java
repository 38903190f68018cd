package dev.githook.run.task;

import dev.githook.base.files.Disk;
import dev.githook.base.project.Project;
import dev.githook.base.project.VendoredPlugin;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.text.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Decides which paths are a job's, by its directory, {@code glob} and {@code exclude}. */
public final class JobFiles {
    private final Job job;
    private final Project project;
    private final Path directory;
    private final String prefix;
    private final Glob globs;
    private final Glob excludes;

    public JobFiles(Job job, Project project) {
        List<String> patterns = job.globs();
        this.job = job;
        this.project = project;
        this.directory = Path.of(project.directory())
                .resolve(job.get(JobField.DIRECTORY))
                .normalize();
        this.prefix = directory.toString().isEmpty() ? "" : Disk.slashed(directory) + "/";
        this.globs = Glob.forPaths(patterns.isEmpty() ? List.of("**") : patterns);
        this.excludes = Glob.forPaths(job.get(JobField.EXCLUDE));
    }

    /** The paths are relative to the top of the work tree. A job that does not select files gets all of them. */
    public List<String> among(Collection<String> paths) {
        List<String> chosen = new ArrayList<>(paths);
        if (job.selectsFiles()) {
            chosen.removeIf(path -> !matches(path));
        }
        return chosen;
    }

    private boolean matches(String path) {
        if (job.action().lacksItsPlugin()) {
            return false;
        }
        // A size limit would refuse the vendored jar, and any fix to its POM would break the checksum.
        if (VendoredPlugin.isVendoredFile(path)) {
            return false;
        }
        boolean isBelow = path.startsWith(prefix);
        if (!isBelow && !reachesOutside(path)) {
            return false;
        }
        String relative = isBelow ? path.substring(prefix.length()) : Disk.slashed(directory.relativize(Path.of(path)));
        return globs.matches(relative) && !excludes.matches(relative);
    }

    /** Whether the job takes this path, although it is not below the job's directory. */
    private boolean reachesOutside(String path) {
        if (!job.get(JobField.DIRECTORY).isEmpty()) {
            return false;
        }
        boolean isForWholeRepository = job.isBuiltIn() && job.get(JobField.GLOB).isEmpty();
        // A flat reactor has its modules beside the POM's directory, not below it.
        return isForWholeRepository || project.moduleOf(path).isPresent();
    }
}
