package dev.githook.run.task;

import dev.githook.base.git.Revision;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.builtin.content.TextFile;
import dev.githook.plan.job.Action;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.plan.job.Placeholder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * A job that is due, with its files. All paths in lists are relative to the top of the work tree.
 *
 * @param root the top of the work tree, or of the checkout that the job runs in
 * @param files the regular files that the job is given
 * @param others the other changed paths that it matches, such as deleted files
 * @param revision what an isolated or built-in job looks at: the index, or a pushed commit
 * @param pushed arguments for {@code git rev-list} that select the commits that are pushed up to there
 * @param caveat why the job's verdict is not about what is pushed, if it is not
 */
public record Task(
        Job job,
        Project project,
        Path root,
        List<String> files,
        List<String> others,
        Revision revision,
        List<String> pushed,
        Optional<String> caveat) {
    /** The job, with those of the changed paths that it takes. */
    public static Task of(Job job, Project project, Path top, List<String> files, List<String> others) {
        JobFiles own = new JobFiles(job, project);
        List<String> ownOthers = new ArrayList<>();
        if (!job.action().takesFiles()) {
            ownOthers = own.among(others);
        } else if (job.action().takesLinks()) {
            ownOthers = own.among(others);
            ownOthers.removeIf(path -> !Files.isSymbolicLink(top.resolve(path)));
        }
        return new Task(job, project, top, own.among(files), ownOthers, Revision.INDEX, List.of(), Optional.empty());
    }

    public Task on(Revision other, List<String> selection) {
        return new Task(job, project, root, files, others, other, selection, caveat);
    }

    /** One task for each part of the job's action. A built-in job may leave some of its files to Maven. */
    public List<Task> parts(GithookDirectory githookDir) throws IOException {
        List<Task> tasks = new ArrayList<>();
        List<String> paths = new ArrayList<>(files);
        paths.addAll(others);
        for (Action.Part part : job.action().parts(paths, project, githookDir)) {
            if (part.action().kind() == job.action().kind()) {
                tasks.add(this);
            } else {
                tasks.add(running(part));
            }
        }
        return tasks;
    }

    /** This task with a part that runs through Maven in place of its own action. */
    Task running(Action.Part part) {
        boolean isPushed = revision.isCommit();
        Job throughMaven = job.running(part.action(), isPushed);
        List<String> links = new ArrayList<>(others);
        links.retainAll(new HashSet<>(part.files()));
        List<String> regular = new ArrayList<>(part.files());
        regular.removeAll(links);
        return new Task(throughMaven, project, root, regular, links, revision, pushed, caveat);
    }

    public Task withCaveat(String text) {
        return new Task(job, project, root, files, others, revision, pushed, Optional.of(text));
    }

    /** With {@code textOnly}, this task without the files that are binary in {@code tree}. */
    Task withoutBinaryFilesOf(Path tree) throws IOException {
        if (!job.get(JobField.TEXT_ONLY)) {
            return this;
        }
        List<String> texts = new ArrayList<>();
        for (String path : files) {
            if (!Files.isRegularFile(tree.resolve(path)) || TextFile.isPlainText(tree.resolve(path))) {
                texts.add(path);
            }
        }
        return new Task(job, project, root, texts, others, revision, pushed, caveat);
    }

    Task in(Path checkout) {
        return new Task(job, project, checkout, files, others, revision, pushed, caveat);
    }

    public String id() {
        return job.id();
    }

    JobResult.Name name() {
        return JobResult.Name.of(job, project);
    }

    /** Where it runs. */
    public Path directory() {
        return root.resolve(project.directory())
                .resolve(job.get(JobField.DIRECTORY))
                .normalize();
    }

    /** Whether it does not look at the work tree. A built-in job never does. */
    public boolean isIsolated() {
        return job.get(JobField.ISOLATED) || job.isBuiltIn();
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
        if (job.isBuiltIn()
                || other.job.isBuiltIn()
                || job.get(JobField.INTERACTIVE)
                || other.job.get(JobField.INTERACTIVE)) {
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
