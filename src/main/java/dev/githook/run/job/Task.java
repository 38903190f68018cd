package dev.githook.run.job;

import dev.githook.files.Disk;
import dev.githook.plan.Glob;
import dev.githook.plan.Job;
import dev.githook.plan.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * A job that is due, with its files.
 *
 * @param directory where it runs
 * @param files relative to the top of the work tree
 */
public record Task(Job job, Project project, Path directory, List<String> files) {
    /** The job, with those of the candidates that it takes. */
    public static Task of(Job job, Project project, Path top, List<String> candidates) {
        Path directory = top.resolve(project.folder()).resolve(job.directory()).normalize();
        if (!job.takesFiles()) {
            return new Task(job, project, directory, List.of());
        }
        Glob globs = Glob.forPaths(
                job.condition().globs().isEmpty()
                        ? List.of("**")
                        : job.condition().globs());
        Glob excludes = Glob.forPaths(job.condition().excludes());
        List<String> files = new ArrayList<>();
        for (String path : candidates) {
            String relative = Disk.slashed(directory.relativize(top.resolve(path)));
            // A flat reactor has its modules beside the POM's folder.
            boolean belongs = !relative.startsWith("../")
                    || (job.directory().isEmpty() && project.moduleOf(path).isPresent());
            if (belongs && globs.matches(relative) && !excludes.matches(relative)) {
                files.add(path);
            }
        }
        return new Task(job, project, directory, files);
    }

    public String id() {
        return job.id();
    }

    boolean sharesAFileWith(Task other) {
        return !Collections.disjoint(new HashSet<>(files), other.files);
    }
}
