package dev.githook.run.staged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.githook.base.files.FileState;
import dev.githook.base.files.KeyValueFile;
import dev.githook.base.git.TreeEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables a state is a word. "mine" has the unstaged edits, and "new" is somebody's new work. */
class RestoreDecisionsTest {
    private static final TreeEntry ENTRY = new TreeEntry("a.txt", "100644", "staged-blob");

    private static FileState state(String word) {
        return FileState.parse(word);
    }

    /** A file that a built-in job and then a command have fixed. */
    private static GuardedFile fixedFile(GuardedFile.Role role) {
        boolean isHidden = role == GuardedFile.Role.HIDDEN;
        GuardedFile file = new GuardedFile(0, ENTRY, Path.of("top"), state(isHidden ? "mine" : "staged"), role);
        if (isHidden) {
            file.willBeHiddenBehind(state("staged"));
        }
        file.willGetBuiltInFix(state("built-in"));
        file.fixedByJob(state("fixed"));
        file.willHaveFixStaged(ENTRY.withBlob("fixed-blob"));
        return file;
    }

    private static RestoreDecisions.EditCheck editorSaved(String now) {
        return file -> now.equals("saved-by-editor");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            HIDDEN, mine,            AFTER_KILL, NOTHING
            HIDDEN, staged,          AFTER_KILL, PUT_ORIGINAL_BACK
            HIDDEN, built-in,        AFTER_KILL, PUT_ORIGINAL_BACK
            HIDDEN, fixed,           AFTER_KILL, PUT_ORIGINAL_BACK
            HIDDEN, merged,          AFTER_KILL, PUT_ORIGINAL_BACK
            HIDDEN, new,             AFTER_KILL, KEEP_BOTH
            HIDDEN, new,             AFTER_JOBS, PUT_ORIGINAL_BACK
            HIDDEN, saved-by-editor, AFTER_JOBS, KEEP_BOTH
            HIDDEN, absent,          AFTER_JOBS, KEEP_BOTH
            SHOWN,  staged,          AFTER_JOBS, NOTHING
            SHOWN,  fixed,           AFTER_JOBS, PUT_ORIGINAL_BACK
            SHOWN,  new,             AFTER_JOBS, NOTHING
            SHOWN,  new,             AFTER_KILL, NOTHING
            """)
    void anUndoOverwritesOnlyWhatTheRunHasWritten(
            GuardedFile.Role role, String now, RestoreDecisions.Moment moment, RestoreDecisions.Step expected)
            throws IOException {
        GuardedFile file = fixedFile(role);
        file.mergedWith(state("fixed"), state("merged"));

        assertThat(RestoreDecisions.toUndo(file, state(now), moment, editorSaved(now)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            mine,            false, false, NOTHING
            staged,          false, false, PUT_ORIGINAL_BACK
            fixed,           true,  false, PUT_MERGED
            fixed,           false, true,  DROP_FIXES
            new,             true,  true,  KEEP_BOTH
            saved-by-editor, false, false, KEEP_BOTH
            absent,          false, false, KEEP_BOTH
            """)
    void theUnstagedEditsComeBackOrAreSaved(
            String now, boolean isMerged, boolean needsMerge, RestoreDecisions.Step expected) throws IOException {
        GuardedFile file = fixedFile(GuardedFile.Role.HIDDEN);
        if (isMerged) {
            file.mergedWith(state("fixed"), state("merged"));
        }

        assertThat(RestoreDecisions.needsMerge(file, state(now), editorSaved(now)))
                .isEqualTo(needsMerge);
        assertThat(RestoreDecisions.toRestoreUnstagedEdits(file, state(now), editorSaved(now)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            HIDDEN,   staged,   false
            HIDDEN,   built-in, false
            HIDDEN,   absent,   false
            HIDDEN,   fixed,    true
            HIDDEN,   merged,   true
            DEFERRED, merged,   false
            SHOWN,    new,      true
            """)
    void aVersionThatCannotBeMadeAgainIsSavedFirst(GuardedFile.Role role, String now, boolean expected) {
        GuardedFile file = fixedFile(role);
        file.mergedWith(state("fixed"), state("merged"));

        assertThat(RestoreDecisions.needsBackup(file, state(now))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            SHOWN,  fixed, staged-blob, DIFFERS_FROM_HEAD, NOTHING
            SHOWN,  new,   fixed-blob,  DIFFERS_FROM_HEAD, UNSTAGE_FIX
            SHOWN,  fixed, new-blob,    DIFFERS_FROM_HEAD, UNSTAGE_FIX
            SHOWN,  new,   new-blob,    DIFFERS_FROM_HEAD, NOTHING
            SHOWN,  fixed, fixed-blob,  SAME_AS_OLD_HEAD,  UNSTAGE_FIX
            SHOWN,  fixed, new-blob,    SAME_AS_OLD_HEAD,  NOTHING
            SHOWN,  fixed, fixed-blob,  SAME_AS_NEW_HEAD,  KEEP_COMMITTED_FIX
            HIDDEN, fixed, fixed-blob,  SAME_AS_NEW_HEAD,  NOTHING
            """)
    void onlyAJobsFixLeavesTheIndexAfterAKill(
            GuardedFile.Role role,
            String now,
            String blob,
            RestoreDecisions.IndexState index,
            RestoreDecisions.IndexStep expected) {
        assertThat(RestoreDecisions.toRecoverIndex(fixedFile(role), state(now), blob, index))
                .isEqualTo(expected);
    }

    @Test
    void theManifestKeepsItsKeysAndItsTexts() {
        GuardedFile file = fixedFile(GuardedFile.Role.HIDDEN);
        file.mergedWith(state("fixed"), state("merged+x"));
        String expected = """
                githook format 1
                [file]
                path=a.txt
                mode=100644
                blob=staged-blob
                hidden=true
                original=mine
                staged=staged
                expected=fixed
                merged=merged+x
                written=built-in
                fix=fixed-blob
                [end]
                """;

        assertThat(KeyValueFile.format(List.of(file.store()))).isEqualTo(expected);
        assertThat(KeyValueFile.format(List.of(
                        GuardedFile.load(0, file.store(), Path.of("top")).store())))
                .isEqualTo(expected);
    }
}
