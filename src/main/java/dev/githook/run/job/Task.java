package dev.githook.run.job;

import dev.githook.job.Hook;
import dev.githook.job.Job;
import dev.githook.job.JobField;
import dev.githook.job.Placeholder;
import dev.githook.project.Project;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * A job that is due, with its files. All paths in lists are relative to the top of the work tree.
 *
 * @param root the top of the work tree, or of the checkout that the job runs in
 * @param files the regular files that the job is given
 * @param others the other changed paths that it matches, such as deleted files
 * @param commit the pushed commit that an isolated job checks out; empty for the index
 * @param caveat why the job's verdict is not about what is pushed; empty if it is
 */
public record Task(
        Job job, Project project, Path root, List<String> files, List<String> others, String commit, String caveat) {
    /** The job, with those of the changed paths that it takes. */
    public static Task of(Job job, Project project, Path top, List<String> files, List<String> others) {
        JobFiles own = new JobFiles(job, project);
        return new Task(
                job, project, top, own.among(files), job.takesFileNames() ? List.of() : own.among(others), "", "");
    }

    public Task onCommit(String id) {
        return new Task(job, project, root, files, others, id, caveat);
    }

    public Task withCaveat(String text) {
        return new Task(job, project, root, files, others, commit, text);
    }

    Task in(Path checkout) {
        return new Task(job, project, checkout, files, others, commit, caveat);
    }

    public String id() {
        return job.id();
    }

    /** Where it runs. */
    public Path directory() {
        return root.resolve(project.directory())
                .resolve(job.get(JobField.DIRECTORY))
                .normalize();
    }

    public boolean isIsolated() {
        return job.get(JobField.ISOLATED);
    }

    /** The files of the work tree that it may change. */
    public List<String> filesInWorkTree() {
        return isIsolated() ? List.of() : files;
    }

    public boolean hasNothingToDo() {
        return job.selectsFiles() && files.isEmpty() && others.isEmpty();
    }

    /** Whether it asks for the modules of its files, and a build would include none of them. */
    public boolean hasOnlyInactiveModules() {
        return Placeholder.MODULES.countIn(job.action().text()) > 0
                && TouchedModules.of(this, files).isEmpty();
    }

    /** Whether one of the two could change what the other reads. */
    boolean conflictsWith(Task other) {
        if (job.get(JobField.INTERACTIVE) || other.job.get(JobField.INTERACTIVE)) {
            return true;
        }
        if (job.hook() == Hook.PRE_COMMIT && isIsolated() != other.isIsolated()) {
            return true;
        }
        // Only a commit takes fixes. Elsewhere, two jobs without a glob are two checks.
        boolean mayFix = job.hook() == Hook.PRE_COMMIT || (job.selectsFiles() && other.job.selectsFiles());
        return mayFix && !Collections.disjoint(new HashSet<>(filesInWorkTree()), other.filesInWorkTree());
    }
}
