package dev.githook.run.staged;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileState;
import dev.githook.base.files.Lock;
import dev.githook.base.git.Repository;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.ProcessTree;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finishes undoing a run that was killed. */
public final class JournalRecovery {
    /** The result of a recovery. */
    public enum Outcome {
        NOT_NEEDED,
        RESTORED,
        /** A file had changed since, so there are two versions for the user to look at. */
        KEPT_BOTH
    }

    private JournalRecovery() {}

    /** Recovers from the work tree's journal, unless there is none or its run is still going. */
    public static Outcome run(GithookDirectory githookDir, Reporter reporter) throws IOException {
        for (Path orphan : githookDir.orphanedJournals()) {
            Lock.attempt(GithookDirectory.runLock(githookDir.shared()), () -> saveEdits(orphan, githookDir, reporter));
        }
        if (!Files.exists(githookDir.journal())) {
            return Outcome.NOT_NEEDED;
        }
        return Lock.attempt(GithookDirectory.runLock(githookDir.own()), () -> underLock(githookDir, reporter))
                .orElse(Outcome.NOT_NEEDED);
    }

    /** The work tree of this journal is gone, so its unstaged edits have no place to go back to. */
    private static boolean saveEdits(Path directory, GithookDirectory githookDir, Reporter reporter)
            throws IOException {
        Journal journal = new Journal(directory, githookDir.repository().top());
        Instant now = Instant.now();
        for (GuardedFile file : journal.read().map(Journal.Run::files).orElse(List.of())) {
            if (file.hidden && FileState.isFile(file.original)) {
                reporter.warn("a commit was killed in a worktree that has since been removed. Your version of "
                        + file.name() + " from there is "
                        + githookDir
                                .repository()
                                .show(githookDir.save(journal.original(file), now, file.entry.path())));
            }
        }
        journal.discard();
        return true;
    }

    private static Outcome underLock(GithookDirectory githookDir, Reporter reporter) throws IOException {
        Journal journal =
                new Journal(githookDir.journal(), githookDir.repository().top());
        Optional<Journal.Run> run = journal.read();
        if (run.isEmpty()) {
            journal.discard();
            return Outcome.NOT_NEEDED;
        }
        ProcessTree.endMarked(run.get().mark());
        List<GuardedFile> files = new ArrayList<>(run.get().files());
        for (Path directory :
                files.stream().map(file -> Disk.parent(file.path)).distinct().toList()) {
            Disk.deleteDrafts(directory);
        }
        IndexSwap indexSwap = new IndexSwap(githookDir.repository(), journal);
        indexSwap.restore(githookDir, reporter);
        List<GuardedFile> committed = new ArrayList<>();
        if (!run.get().hasTemporaryIndex()) {
            indexSwap.changeRealIndex(real -> committed.addAll(unstageFixes(real, run.get(), reporter)));
        }
        FileRestorer restorer = new FileRestorer(githookDir, journal, reporter);
        for (GuardedFile file : committed) {
            restorer.complete(file);
        }
        files.removeAll(new HashSet<>(committed));
        boolean whole = restorer.undo(files, false);
        journal.discard();
        reporter.info(
                whole
                        ? "recovered your files from a run that was killed"
                        : "a run was killed; see above for your files");
        return whole ? Outcome.RESTORED : Outcome.KEPT_BOTH;
    }

    /**
     * Only what is plainly a job's fix leaves the index: the user may have staged or committed since. Returns the files
     * whose fixes have been committed without the hooks, and which have no hidden edits. They keep those fixes.
     */
    private static List<GuardedFile> unstageFixes(Repository repository, Journal.Run run, Reporter reporter)
            throws IOException {
        Index index = new Index(repository);
        Map<String, TreeEntry> entries = TreeEntry.byPath(repository.entriesOf(""));
        Set<String> differingFromHead = Set.copyOf(TreeEntry.paths(index.changes()));
        boolean hasCommitted = !repository.commit("HEAD").orElse("").equals(run.head());
        List<TreeEntry> originals = new ArrayList<>();
        List<GuardedFile> committed = new ArrayList<>();
        for (GuardedFile file : run.files()) {
            TreeEntry entry = entries.get(file.entry.path());
            if (entry == null || entry.blob().equals(file.entry.blob())) {
                continue;
            }
            boolean isFix = file.fixes.contains(entry.blob());
            boolean hasFixedFile =
                    !file.expected.equals(file.staged) && file.now().equals(file.expected);
            if (differingFromHead.contains(entry.path()) ? isFix || hasFixedFile : isFix && !hasCommitted) {
                originals.add(file.entry);
            } else if (isFix && !file.hidden) {
                committed.add(file);
            }
        }
        try {
            index.put(originals);
        } catch (UserError locked) {
            // Getting the files back matters more, and must not wait for the index.
            originals.forEach(entry -> reporter.warn("a job's fixes to " + Printable.line(entry.path())
                    + " stay staged, as the index is locked; to see what you had staged: git show " + entry.blob()));
        }
        return committed;
    }
}
