package dev.githook.run.staged;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileState;
import dev.githook.base.project.GithookDirectory;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives the user's files back, as {@link RestoreDecisions} says. A version that it has to overwrite, or cannot put in
 * place, goes to the directory of saved files, and the user is told.
 */
final class FileRestorer {
    /** What is done to each of several files. */
    @FunctionalInterface
    private interface Work {
        void on(GuardedFile file) throws IOException;
    }

    private final GithookDirectory githookDir;
    private final Journal journal;
    private final WorkTreeWriter writer;
    private final UnstagedEdits edits;
    private final Reporter reporter;
    private final Instant started = Instant.now();
    private final List<String> unreportedBackups = new ArrayList<>();
    private boolean hasKeptBoth;

    FileRestorer(GithookDirectory githookDir, Journal journal, Reporter reporter) {
        this.githookDir = githookDir;
        this.journal = journal;
        this.writer = new WorkTreeWriter(githookDir.repository().top(), journal);
        this.edits = new UnstagedEdits(githookDir.repository().git(), journal);
        this.reporter = reporter;
    }

    /** Whether a file has stayed as somebody else left it, so that the user has two versions to compare. */
    boolean hasKeptBoth() {
        return hasKeptBoth;
    }

    /** Brings the unstaged edits back into the hidden files, on top of whatever the jobs have made of them. */
    void restoreUnstagedEdits(List<GuardedFile> hiddenFiles) throws IOException {
        forEach(hiddenFiles, this::restoreUnstagedEdits);
    }

    private void restoreUnstagedEdits(GuardedFile file) throws IOException {
        FileState now = file.now();
        boolean isRestored = switch (RestoreDecisions.toRestoreUnstagedEdits(file, now, edits)) {
            case NOTHING -> true;
            case PUT_MERGED -> writer.write(file, now, journal.merged(file));
            case PUT_ORIGINAL_BACK -> writer.putOriginalBack(file, now);
            case DROP_FIXES -> dropFixes(file, now);
            case KEEP_BOTH -> false;
        };
        if (!isRestored) {
            keepBoth(file);
        }
    }

    private boolean dropFixes(GuardedFile file, FileState now) throws IOException {
        boolean areFixesStaged =
                now.equals(file.expected()) && !file.fixedBlobs().isEmpty();
        if (!areFixesStaged) {
            boolean mayOverwrite = backUpBeforeOverwrite(file, now);
            if (!mayOverwrite) {
                return false;
            }
        }
        boolean isRestored = writer.putOriginalBack(file, now);
        if (isRestored) {
            reporter.warn("the fixes to " + file.name() + " collide with your unstaged edits. The file keeps your text"
                    + (areFixesStaged ? "; the fixes are staged" : ""));
            reportBackups("left the fixes out");
        }
        return isRestored;
    }

    /** Gives a file that is not hidden the user's own text with the built-in fixes. */
    void applyBuiltInFixes(GuardedFile file) throws IOException {
        boolean hasFixedText = !file.isMerged(file.original()) && file.isMerged(FileState.of(journal.merged(file)));
        if (!hasFixedText || file.isMerged(file.now())) {
            return;
        }
        boolean isWritten = writer.write(file, file.original(), journal.merged(file));
        if (!isWritten) {
            reporter.warn(file.name() + " was saved while the jobs ran, so it does not get their fixes");
        }
    }

    /** Undoes all that we and the jobs have done to the files. */
    void undo(List<GuardedFile> files, RestoreDecisions.Moment moment) throws IOException {
        forEach(files, file -> undo(file, moment));
        reportBackups("restored your files");
    }

    private void undo(GuardedFile file, RestoreDecisions.Moment moment) throws IOException {
        FileState now = file.now();
        RestoreDecisions.Step step = RestoreDecisions.toUndo(file, now, moment, edits);
        if (step == RestoreDecisions.Step.NOTHING) {
            return;
        }
        boolean isRestored = false;
        if (step == RestoreDecisions.Step.PUT_ORIGINAL_BACK && !journal.hasLostOriginal(file)) {
            boolean mayOverwrite = backUpBeforeOverwrite(file, now);
            if (mayOverwrite) {
                isRestored = writer.putOriginalBack(file, now);
            }
        }
        if (!isRestored && file.isHidden()) {
            keepBoth(file);
        }
    }

    /** Undoes one job's changes. The files get their staged content again, with the fixes of the jobs before it. */
    void undoLastJob(List<GuardedFile> files) throws IOException {
        for (GuardedFile file : files) {
            boolean mayOverwrite = backUpBeforeOverwrite(file, file.expected());
            if (mayOverwrite) {
                boolean isWritten = writer.write(file, file.expected(), journal.beforeLastJob(file));
                if (isWritten) {
                    file.resetTo(file.now());
                }
            }
        }
        reportBackups("undid that job's changes");
    }

    /**
     * Saves the version that is about to be overwritten, if it needs that, and returns whether it may be overwritten.
     * Hidden edits are the user's for certain, so they come back even if nothing can be saved.
     */
    private boolean backUpBeforeOverwrite(GuardedFile file, FileState now) {
        if (!RestoreDecisions.needsBackup(file, now)) {
            return true;
        }
        try {
            unreportedBackups.add(save(file, file.path()));
            return true;
        } catch (IOException e) {
            reporter.warn("the job's version of " + file.name() + " could not be saved (" + Disk.explain(e)
                    + "), so it " + (file.isHidden() ? "is dropped" : "stays"));
            return file.isHidden();
        }
    }

    private void reportBackups(String news) {
        if (unreportedBackups.size() == 1) {
            reporter.info(news + "; the changed version is " + unreportedBackups.get(0));
        } else if (!unreportedBackups.isEmpty()) {
            reporter.info(news + "; the changed versions are " + unreportedBackups.get(0) + " and "
                    + (unreportedBackups.size() - 1) + " more beside it");
        }
        unreportedBackups.clear();
    }

    private void keepBoth(GuardedFile file) throws IOException {
        hasKeptBoth = true;
        if (file.original().isFile()) {
            String saved = save(file, journal.original(file));
            reporter.warn(file.name() + " has changed since your unstaged edits were set aside, and is left as it is."
                    + " Your version from before is " + saved);
        }
    }

    /** Returns the copy's path as the user would type it. */
    private String save(GuardedFile file, Path content) throws IOException {
        return githookDir
                .repository()
                .show(githookDir.save(content, started, file.entry().path()));
    }

    /** A failure with one file must not keep the edits of the others hidden. It is thrown last, so the journal stays. */
    private static void forEach(List<GuardedFile> files, Work work) throws IOException {
        IOException failure = null;
        for (GuardedFile file : files) {
            try {
                work.on(file);
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
