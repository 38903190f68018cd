package dev.githook.run.staged;

import dev.githook.base.files.FileState;
import java.io.IOException;

/** Decides what to do with a user's file at the end of a run. {@link FileRestorer} and {@link JournalRecovery} act on it. */
final class RestoreDecisions {
    /** Who may have changed the files last. */
    enum Moment {
        /** The jobs have only just ended, so a change is most likely theirs. */
        AFTER_JOBS,
        /** The run was killed, and the user has had time to edit. */
        AFTER_KILL
    }

    /** What to do with the file in the work tree. */
    enum Step {
        NOTHING,
        PUT_ORIGINAL_BACK,
        /** Write the user's own text with the fixes. */
        PUT_MERGED,
        /** The fixes collide with the unstaged edits. The file gets the user's text back, and the user is told. */
        DROP_FIXES,
        /** The file has somebody's new work. It stays, and the version with the unstaged edits is saved. */
        KEEP_BOTH
    }

    /** What to do with a file's index entry after a kill. */
    enum IndexStep {
        NOTHING,
        UNSTAGE_FIX,
        /** The user has committed the fix without the hooks. The file in the work tree keeps it too. */
        KEEP_COMMITTED_FIX
    }

    /** How a file's index entry stands to HEAD after a kill. */
    enum IndexState {
        DIFFERS_FROM_HEAD,
        /** It is the same as in HEAD, and HEAD is the commit that the killed run had. */
        SAME_AS_OLD_HEAD,
        /** It is the same as in HEAD, and the user has committed since the kill. */
        SAME_AS_NEW_HEAD
    }

    /** Reads the files, so it is only asked where the states alone do not decide. */
    @FunctionalInterface
    interface EditCheck {
        /** Whether the file has text that only the hidden version had. No job saw that, so an editor wrote it. */
        boolean showsHiddenEdit(GuardedFile file) throws IOException;
    }

    private RestoreDecisions() {}

    /** For a run that has failed or was killed. */
    static Step toUndo(GuardedFile file, FileState now, Moment moment, EditCheck check) throws IOException {
        if (now.equals(file.original())) {
            return Step.NOTHING;
        }
        if (now.equals(file.staged())
                || now.equals(file.expected())
                || file.isMerged(now)
                || file.builtInFixes().contains(now)) {
            return Step.PUT_ORIGINAL_BACK;
        }
        if (!file.isHidden()) {
            return Step.NOTHING;
        }
        // A job may also change a file that it was not given.
        if (moment == Moment.AFTER_JOBS && now.isFile() && !check.showsHiddenEdit(file)) {
            return Step.PUT_ORIGINAL_BACK;
        }
        return Step.KEEP_BOTH;
    }

    /** Whether the jobs' changes to a hidden file still have to be merged with its unstaged edits. */
    static boolean needsMerge(GuardedFile file, FileState now, EditCheck check) throws IOException {
        if (file.hasMergeFor(now) || now.equals(file.original()) || now.equals(file.staged())) {
            return false;
        }
        return now.isFile() && file.original().isFile() && !check.showsHiddenEdit(file);
    }

    /** For a hidden file after the jobs have passed, and after the merges have been tried. */
    static Step toRestoreUnstagedEdits(GuardedFile file, FileState now, EditCheck check) throws IOException {
        if (file.hasMergeFor(now)) {
            return Step.PUT_MERGED;
        }
        if (now.equals(file.original())) {
            return Step.NOTHING;
        }
        if (now.equals(file.staged())) {
            return Step.PUT_ORIGINAL_BACK;
        }
        boolean hasChangedSinceMerge = file.hasCurrentMerge();
        if (!now.isFile() || hasChangedSinceMerge || check.showsHiddenEdit(file)) {
            return Step.KEEP_BOTH;
        }
        return Step.DROP_FIXES;
    }

    /**
     * Whether a version must be saved before it is overwritten. A command's change cannot be told from a save in an
     * editor at the same moment. The staged version is in git, and a built-in job can repeat its fix.
     */
    static boolean needsBackup(GuardedFile file, FileState now) {
        boolean isBuiltInFix = file.builtInFixes().contains(now) || (!file.isHidden() && file.isMerged(now));
        return now.isFile() && !now.equals(file.staged()) && !isBuiltInFix;
    }

    /** Only what is plainly a job's fix leaves the index, since the user may have staged or committed after the kill. */
    static IndexStep toRecoverIndex(GuardedFile file, FileState now, String stagedBlob, IndexState state) {
        if (stagedBlob.equals(file.entry().blob())) {
            return IndexStep.NOTHING;
        }
        boolean isKnownFix = file.fixedBlobs().contains(stagedBlob);
        // The kill may have come after a job's fix was staged, and before the journal knew its blob.
        boolean hasFixInWorkTree = !file.expected().equals(file.staged()) && now.equals(file.expected());
        return switch (state) {
            case DIFFERS_FROM_HEAD -> isKnownFix || hasFixInWorkTree ? IndexStep.UNSTAGE_FIX : IndexStep.NOTHING;
            case SAME_AS_OLD_HEAD -> isKnownFix ? IndexStep.UNSTAGE_FIX : IndexStep.NOTHING;
            case SAME_AS_NEW_HEAD -> isKnownFix && !file.isHidden() ? IndexStep.KEEP_COMMITTED_FIX : IndexStep.NOTHING;
        };
    }
}
