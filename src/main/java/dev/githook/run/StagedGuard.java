package dev.githook.run;

import dev.githook.base.files.Lock;
import dev.githook.base.git.Repository;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.git.WorkTreeStatus;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.run.input.StagedContents;
import dev.githook.run.staged.CommandChanges;
import dev.githook.run.staged.StagingTransaction;
import dev.githook.run.task.Contents;
import dev.githook.run.task.FileGuard;
import dev.githook.run.task.Scheduler.Outcome;
import dev.githook.run.task.Task;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Guards the jobs of a commit: they see what is staged, and their fixes are staged in turn. */
final class StagedGuard implements FileGuard {
    private final Repository repository;
    private final StagingTransaction transaction;
    private final CommandChanges commands;

    private final Reporter reporter;

    /** Files that changed while no job was given them. What later happens to them is not a fix. */
    private final Set<String> changedByOthers = new HashSet<>();

    /** Files with a change that a job has left unstaged on purpose. */
    private final Set<String> left = new HashSet<>();

    private final StagedContents contents;

    /** Prints the results that wait for the end of the transaction. */
    private final List<Runnable> waitingResults = new ArrayList<>();

    private boolean isOutputShown;

    StagedGuard(Repository repository, StagingTransaction transaction, StagedContents contents, Reporter reporter) {

        this.repository = repository;
        this.transaction = transaction;
        this.commands = transaction.commandChanges();
        this.contents = contents;

        this.reporter = reporter;
    }
    /** Runs the jobs with the unstaged edits hidden, and brings those back whatever happens. */
    boolean around(List<Task> tasks, List<TreeEntry> staged, Lock.Work<Outcome> jobs) throws IOException {
        Set<String> given = new HashSet<>();
        boolean readsAnyFile = false;
        for (Task task : tasks) {
            given.addAll(task.filesInWorkTree());
            readsAnyFile |= !task.isIsolated() && !task.job().action().takesFiles();
        }
        List<TreeEntry> visible = new ArrayList<>();
        for (TreeEntry entry : staged) {
            if (readsAnyFile || given.contains(entry.path())) {
                visible.add(entry);
            }
        }
        Outcome outcome = Outcome.FAILED;
        boolean isEmptied;
        transaction.requireNoJournal();
        try {
            transaction.save(visible, given);
            Outcome ofJobs = jobs.run();
            if (ofJobs != Outcome.FAILED) {
                transaction.applyDeferredFixes();
            }
            // Asked while the journal stands, so that a kill in this step can still be undone.
            isEmptied = ofJobs == Outcome.PASSED && transaction.fixesUndidEverything() && !Amend.isUnderWay(repository);
            outcome = ofJobs;
        } finally {
            try {
                end(outcome);
            } finally {
                waitingResults.forEach(Runnable::run);
            }
        }
        List<String> different = transaction.shownDifferently();
        if (outcome == Outcome.FAILED && isOutputShown && !different.isEmpty()) {
            reporter.info("line numbers in a command's output refer to the staged text, after any fixes, of "
                    + Printable.names(different));
        }
        if (isEmptied) {
            throw new UserError(
                    "the jobs' fixes undo all that you staged, so there is nothing left to commit. The fixes are kept");
        }
        return outcome == Outcome.PASSED;
    }

    private void end(Outcome outcome) throws IOException {
        switch (outcome) {
            case PASSED -> transaction.restoreUnstagedEdits();
            case CHANGED_FILES -> {
                transaction.unstageFixes();
                transaction.restoreUnstagedEdits();
            }
            case FAILED -> transaction.undo();
        }
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public void before(Task task) throws IOException {
        List<String> unstaged = commands.beforeJob(task.filesInWorkTree());
        if (!left.containsAll(unstaged) && task.job().selectsFiles()) {
            throw new UserError(
                    Printable.names(unstaged) + " changed before job " + task.id()
                            + " started, so the job would not check the staged version. Your editor or an earlier job has changed the file. Stage the changes that you want, and commit again");
        }
        if (!unstaged.isEmpty()) {
            unstaged.stream().filter(path -> !left.contains(path)).forEach(changedByOthers::add);
            reporter.warn("job " + task.id() + " sees " + Printable.names(unstaged)
                    + " with a change that is not staged, so its result may not hold for the commit");
        }
        if (!task.isIsolated() && task.job().action().mayUseJGit()) {
            transaction.showIndexToJGit();
        }
    }

    @Override
    public List<String> after(Task task) throws IOException {
        contents.forget();
        List<String> files = new ArrayList<>(task.filesInWorkTree());
        files.removeAll(changedByOthers);
        return commands.afterJob(
                task.id(), files, isFixer(task) ? CommandChanges.Owner.JOB : CommandChanges.Owner.UNKNOWN);
    }

    @Override
    public void keep(Task task, List<String> changed) throws IOException {
        if (isFixer(task)) {
            commands.stage(task.id(), changed);
        } else {
            leaveUnstaged(task, changed);
        }
    }

    /** What the job has staged itself is in the commit all the same, and counts as a fix. */
    private void leaveUnstaged(Task task, List<String> changed) throws IOException {
        List<String> unstaged = commands.differingFromIndex(changed);
        List<String> stagedByJob = new ArrayList<>(changed);
        stagedByJob.removeAll(Set.copyOf(unstaged));
        if (!stagedByJob.isEmpty()) {
            commands.stage(task.id(), stagedByJob);
        }
        if (left.addAll(unstaged)) {
            reporter.warn("job " + task.id() + " changed " + Printable.names(unstaged) + "; that is not in the commit");
        }
    }

    @Override
    public void whenFilesAreBack(Set<String> paths, Runnable printing) {
        if (Collections.disjoint(paths, transaction.shownDifferently())) {
            printing.run();
        } else {
            waitingResults.add(printing);
        }
    }

    @Override
    public void noteOutputShown() {
        isOutputShown = true;
    }

    @Override
    public boolean discard(Task task, List<String> changed) throws IOException {
        return commands.undoLastJob(changed);
    }

    @Override
    public boolean accountsFor(String path, WorkTreeStatus.Entry status) throws IOException {
        return commands.accountsFor(path, status);
    }

    private static boolean isFixer(Task task) {
        return task.job().get(JobField.ON_CHANGE) == Job.OnChange.STAGE;
    }
}
