package dev.githook.run.input;

import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.run.task.Contents;
import dev.githook.run.task.Fixes;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.Task;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The files of a branch, in a temporary checkout where the whole branch is one staged change: its index and its files have
 * the branch's last commit, and its HEAD is the commit at which the branch starts.
 */
public final class BranchContents implements Contents {
    /** What the jobs are given. With all files, every line counts as added. */
    public enum Scope {
        CHANGED_FILES,
        ALL_FILES
    }

    private final JobContext context;
    private final Repository repository;
    private final WorkTreeContents files;
    private final List<String> bases;
    private final Scope scope;

    /** There is no {@code base} if the branch has the repository's first commit. */
    public BranchContents(JobContext context, Optional<String> base, Scope scope) {
        this.context = context;
        this.repository = context.githookDir().repository();
        this.files = new WorkTreeContents(context, base, Fixes.FOR_PATCH);
        this.bases = base.stream().toList();
        this.scope = scope;
    }

    @Override
    public List<FileVersion> read(Task task) throws IOException {
        return files.read(task);
    }

    @Override
    public List<FileVersion> tracked(Task task, Predicate<String> paths) throws IOException {
        return files.tracked(task, paths);
    }

    @Override
    public void forget() {
        files.forget();
    }

    @Override
    public Changes changes(Task task) {
        // This asks about the index. A question about the files would run git's filters in a repository that lacks
        // their keys.
        Changes sinceBase = GitChanges.ofStored(task, files.stored(), revision -> bases);
        return scope == Scope.ALL_FILES ? new AllLinesNew(sinceBase) : sinceBase;
    }

    @Override
    public List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException {
        files.apply(task, fixes, fixer);
        return StoredFiles.changedBy(fixes, Revision.INDEX, repository, context.conversions());
    }

    @Override
    public Fixes fixes() {
        return Fixes.FOR_PATCH;
    }
}
