package dev.githook.run.staged;

import static java.util.Objects.requireNonNull;

import dev.githook.base.files.FileState;
import dev.githook.base.git.Conversions;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.GithookDirectory;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The staged files for the time that jobs work on them. The caller holds the work tree's lock, and goes through these
 * steps, which stand below in the same order:
 *
 * <ol>
 *   <li>Save: copy the files into the {@link Journal}, and hide their unstaged edits.
 *   <li>Run: {@link CommandChanges} and {@link BuiltInFixes} take each job's changes.
 *   <li>Apply the fixes, or undo them.
 *   <li>Restore the unstaged edits, and discard the journal.
 * </ol>
 *
 * If the process is killed at any point, {@link JournalRecovery} does the undo later.
 */
public final class StagingTransaction {
    private final GithookDirectory githookDir;
    private final Repository repository;
    private final Index index;
    private final Journal journal;
    private final FileRestorer restorer;
    private final IndexSwap indexSwap;
    private final Reporter reporter;
    private final Conversions conversions;
    private final GuardedFiles files;

    private Set<TreeEntry> entriesAtStart = Set.of();

    /** {@code mark} is what the jobs' processes can be found by, should this one be killed. */
    public StagingTransaction(GithookDirectory githookDir, String mark, Conversions conversions, Reporter reporter) {
        this.githookDir = githookDir;
        this.repository = githookDir.repository();
        this.index = new Index(repository);
        this.journal = new Journal(githookDir.journal(), repository.top());
        this.indexSwap = new IndexSwap(repository, journal);
        this.reporter = reporter;
        this.restorer = new FileRestorer(githookDir, journal, reporter);
        this.conversions = conversions;
        this.files = new GuardedFiles(repository, journal, mark);
    }

    // 1. Save

    /** Throws if a journal awaits recovery, which a new run would write over. */
    public void requireNoJournal() {
        if (Files.exists(githookDir.journal())) {
            throw new UserError(
                    "another commit was killed in this work tree just now; commit again to recover from it");
        }
    }

    /**
     * Copies the files into the journal, and then hides their unstaged edits.
     *
     * @param visible the files that a command may read
     * @param given those of them that a command is given, and so may fix
     */
    public void save(List<TreeEntry> visible, Set<String> given) throws IOException {
        if (index.isPartial()) {
            entriesAtStart = Set.copyOf(index.changes());
        }
        if (visible.isEmpty()) {
            return;
        }
        Set<String> edited = index.withUnstagedEdits(visible);
        Map<String, Path> stagedVersions = checkOut(visible, edited);
        for (TreeEntry entry : visible) {
            if (edited.contains(entry.path())) {
                files.addToJournal(entry, GuardedFile.Role.HIDDEN);
            } else if (given.contains(entry.path())) {
                files.addToJournal(entry, GuardedFile.Role.SHOWN);
            }
        }
        for (GuardedFile file : files.hidden()) {
            copyStagedVersion(
                    file, requireNonNull(stagedVersions.get(file.entry().path())));
        }
        if (!files.all().isEmpty()) {
            files.writeManifest();
        }
        for (GuardedFile file : files.hidden()) {
            hideUnstagedEdits(file);
        }
    }

    private Map<String, Path> checkOut(List<TreeEntry> entries, Set<String> paths) throws IOException {
        if (paths.isEmpty()) {
            return Map.of();
        }
        List<TreeEntry> wanted = new ArrayList<>(entries);
        wanted.removeIf(entry -> !paths.contains(entry.path()));
        return conversions.of(wanted, Revision.INDEX).checkOut();
    }

    private void copyStagedVersion(GuardedFile file, Path checkedOut) throws IOException {
        try (InputStream content = Files.newInputStream(checkedOut)) {
            Files.copy(content, journal.staged(file));
        }
        // It gets the mode of the user's file, unless the user has deleted that.
        FileState original = file.original();
        boolean isExecutable =
                original.isFile() ? original.isExecutable() : file.entry().isExecutable();
        journal.staged(file).toFile().setExecutable(isExecutable);
        file.willBeHiddenBehind(FileState.of(journal.staged(file)));
    }

    private void hideUnstagedEdits(GuardedFile file) throws IOException {
        boolean isHidden =
                new WorkTreeWriter(repository.top(), journal).write(file, file.original(), journal.staged(file));
        if (!isHidden) {
            throw new UserError(file.name() + " was saved while the jobs were starting; commit again");
        }
    }

    // 2. Run

    public CommandChanges commandChanges() {
        return new CommandChanges(repository, files, journal, restorer, conversions);
    }

    public BuiltInFixes builtInFixes() {
        return new BuiltInFixes(repository, files, journal);
    }

    /** See {@link IndexSwap}. */
    public void showIndexToJGit() throws IOException {
        if (index.isTemporary() && indexSwap.isPossible()) {
            files.writeManifest();
            indexSwap.put(index.file());
        }
    }

    /** The files that jobs saw with other text than the user has. */
    public List<String> shownDifferently() {
        return files.all().stream()
                .filter(file -> file.isHidden() || !file.fixedBlobs().isEmpty())
                .map(file -> file.entry().path())
                .toList();
    }

    // 3. Apply or undo

    /** Writes the built-in fixes that have waited for all jobs to pass. An undo can still take them back. */
    public void applyDeferredFixes() throws IOException {
        for (GuardedFile file : files.all()) {
            if (file.isDeferred()) {
                restorer.applyBuiltInFixes(file);
            }
        }
    }

    /** Whether the fixes have turned the commit into one that changes nothing. */
    public boolean fixesUndidEverything() {
        return files.hasFixes() && !repository.isMerging() && index.changes().isEmpty();
    }

    /** Takes the fixes out of the index again, but leaves them in the work tree for the user to look at. */
    public void unstageFixes() {
        resetIndex();
        for (GuardedFile file : files.all()) {
            file.fixesUnstaged();
        }
    }

    /** Puts the index and the files back as they were. That includes the unstaged edits, so it ends the transaction. */
    public void undo() throws IOException {
        try {
            indexSwap.restore(githookDir, reporter);
            resetIndex();
        } finally {
            restorer.undo(files.all(), RestoreDecisions.Moment.AFTER_JOBS);
        }
        journal.discard();
    }

    private void resetIndex() {
        List<GuardedFile> touched = files.all();
        touched.removeIf(file -> !file.isTouched());
        // Git throws a temporary index away by itself when the commit stops. After Ctrl-C, it has done so already.
        if (touched.isEmpty() || index.isTemporary()) {
            return;
        }
        Map<String, TreeEntry> entries = TreeEntry.byPath(repository.entriesOf(Revision.INDEX));
        List<TreeEntry> originals = new ArrayList<>();
        for (GuardedFile file : touched) {
            TreeEntry entry = entries.get(file.entry().path());
            boolean hasOurFix = entry != null && file.fixedBlobs().contains(entry.blob());
            // No command was given a deferred file, so anything but our fix was staged by somebody else.
            boolean isOursToReset = hasOurFix || !file.isDeferred();
            if (isOursToReset && !file.entry().equals(entry)) {
                originals.add(file.entry());
            }
        }
        index.put(originals);
    }

    // 4. Restore

    /** Brings the unstaged edits back on top of the fixes, and ends the transaction. */
    public void restoreUnstagedEdits() throws IOException {
        try {
            indexSwap.restore(githookDir, reporter);
            if (index.isPartial()) {
                // Under "commit --only", a job's own "git add" has reached only the index that is committed.
                index.put(index.changes().stream()
                        .filter(entry -> !entriesAtStart.contains(entry))
                        .toList());
            }
            mergeInJournal();
        } finally {
            restorer.restoreUnstagedEdits(files.hidden());
        }
        journal.discard();
    }

    /** The manifest must know each merged text before that is written, or a recovery would take it for the user's. */
    private void mergeInJournal() throws IOException {
        UnstagedEdits edits = new UnstagedEdits(repository.git(), journal);
        for (GuardedFile file : files.hidden()) {
            edits.mergeWithFixes(file);
        }
        if (files.all().stream().anyMatch(GuardedFile::hasCurrentMerge)) {
            files.writeManifest();
        }
    }
}
