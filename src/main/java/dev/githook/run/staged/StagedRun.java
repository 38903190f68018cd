package dev.githook.run.staged;

import static java.util.Objects.requireNonNull;

import dev.githook.plan.State;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The staged files for the time that jobs work on them. Call {@link #begin}, then {@link #before} and {@link #after}
 * around each job, and last either {@link #finish} or {@link #undo}. The caller holds the work tree's lock.
 */
public final class StagedRun {
    private final State state;
    private final Index index;
    private final Journal journal;
    private final Restorer restorer;
    private final String mark;
    private final Map<String, GuardedFile> byPath = new LinkedHashMap<>();

    private boolean leftNothing;

    /** {@code mark} is what the jobs' processes can be found by, should this one be killed. */
    public StagedRun(State state, String mark, Reporter reporter) {
        this.state = state;
        this.index = new Index(state.repository());
        this.journal = new Journal(state);
        this.restorer = new Restorer(state, journal, reporter);
        this.mark = mark;
    }

    /** Throws if a journal awaits recovery, which a new run would write over. */
    public void requireNoJournal() {
        if (Files.exists(state.journal())) {
            throw new UserError(
                    "another commit was killed in this work tree just now; commit again to recover from it");
        }
    }

    /**
     * Journals the files and hides their unstaged edits.
     *
     * @param visible the files that a job may read
     * @param given those of them that a job is given, and so may fix
     */
    public void begin(List<Index.Entry> visible, Set<String> given) throws IOException {
        Set<String> edited = visible.isEmpty() ? Set.of() : index.withUnstagedEdits(visible);
        for (Index.Entry entry : visible) {
            if (given.contains(entry.path()) || edited.contains(entry.path())) {
                byPath.put(entry.path(), journal.admit(byPath.size(), entry, edited.contains(entry.path())));
            }
        }
        if (!edited.isEmpty()) {
            index.export(edited, journal.stagedFolder());
        }
        for (GuardedFile file : hidden()) {
            boolean executable = Snapshot.isFile(file.original)
                    ? Snapshot.isExecutable(file.original)
                    : Files.isExecutable(journal.staged(file));
            journal.staged(file).toFile().setExecutable(executable);
            file.staged = Snapshot.of(journal.staged(file));
            file.expected = file.staged;
        }
        record();
        for (GuardedFile file : hidden()) {
            restorer.hide(file);
        }
    }

    /** Makes sure that the job is about to see staged content. */
    public void before(String job, List<String> paths) throws IOException {
        List<GuardedFile> changed = changed(paths);
        if (changed.isEmpty()) {
            return;
        }
        // An earlier job may have staged a change of its own making.
        Map<String, Index.Entry> entries = Index.byPath(index.changes());
        Set<String> unstaged = index.withUnstagedEdits(changed.stream()
                .map(file -> entries.getOrDefault(file.entry.path(), file.entry))
                .toList());
        for (GuardedFile file : changed) {
            if (unstaged.contains(file.entry.path())) {
                throw new UserError(
                        file.name() + " changed before job " + job
                                + " could see it: it was saved, or changed by a job without a <glob>. Stage what you want of it and commit again");
            }
            file.expected = file.now();
        }
    }

    /**
     * Takes note of what the job did to its files, and returns the paths that it changed. Where the job is no fixer, a
     * change may well be the user's, and no undo will touch it unless hidden edits need the place.
     */
    public List<String> after(String job, List<String> paths, boolean isFixer) throws IOException {
        List<String> fixed = new ArrayList<>();
        GuardedFile saved = null;
        for (GuardedFile file : changed(paths)) {
            String now = file.now();
            if (Snapshot.isFile(now) && restorer.showsHiddenEdit(file)) {
                saved = file;
            } else {
                file.expected = isFixer || file.hidden ? now : file.expected;
                fixed.add(file.entry.path());
            }
        }
        if (!fixed.isEmpty()) {
            record();
        }
        if (saved != null) {
            throw new UserError(
                    saved.name() + " has your unstaged lines again after job " + job
                            + ": it was saved meanwhile, or the job made the same change. Commit again, or stage those lines first");
        }
        return fixed;
    }

    /** Takes the fixed files into the commit. */
    public void stage(String job, List<String> paths) throws IOException {
        for (String path : paths) {
            if (!Snapshot.isFile(file(path).expected)) {
                throw new UserError("job " + job + " removed " + file(path).name() + "; to commit that, use git rm");
            }
        }
        index.add(paths);

        Map<String, Index.Entry> entries = Index.byPath(index.changes());
        requireStaged(job, paths, entries);
        List<Index.Entry> keptModes = new ArrayList<>();
        for (String path : paths) {
            GuardedFile file = file(path);
            Index.Entry entry = entries.get(path);
            file.fixes.add(entry == null ? "" : entry.blob());
            // An unstaged chmod of the user's stays unstaged.
            if (entry != null
                    && !entry.mode().equals(file.entry.mode())
                    && Snapshot.isExecutable(file.expected) == Snapshot.isExecutable(file.staged)) {
                keptModes.add(new Index.Entry(path, file.entry.mode(), entry.blob()));
            }
        }
        index.put(keptModes);
        leftNothing = entries.isEmpty();
        record();
    }

    /** A file can rightly keep its blob, as when only its line ends changed, so git is asked only then. */
    private void requireStaged(String job, List<String> paths, Map<String, Index.Entry> entries) {
        Set<String> asBefore = new HashSet<>();
        for (String path : paths) {
            if (file(path).entry.equals(entries.get(path))) {
                asBefore.add(path);
            }
        }
        List<String> disregarded = asBefore.isEmpty() ? List.of() : index.disregarded(asBefore);
        if (!disregarded.isEmpty()) {
            throw new UserError(
                    "git does not take job " + job + "'s fixes to "
                            + file(disregarded.get(0)).name()
                            + "; clear its mark with git update-index --no-assume-unchanged or --no-skip-worktree, and unset core.ignoreStat");
        }
    }

    /** Whether the fixes have turned the commit into one that changes nothing. */
    public boolean fixesUndidEverything() {
        return leftNothing && !state.repository().isMerging();
    }

    /** Keeps the fixes and brings the unstaged edits back. */
    public void finish() throws IOException {
        for (GuardedFile file : hidden()) {
            restorer.reveal(file);
        }
        journal.discard();
    }

    /** Takes the fixes out of the index again, but leaves them in the work tree for the user to look at. */
    public void finishUnstaged() throws IOException {
        unstage();
        byPath.values().forEach(file -> file.fixes.clear());
        finish();
    }

    /** Puts index and files back as they were. */
    public void undo() throws IOException {
        try {
            unstage();
        } finally {
            restorer.undo(List.copyOf(byPath.values()));
        }
        journal.discard();
    }

    private void unstage() {
        List<Index.Entry> touched = byPath.values().stream()
                .filter(file -> !file.expected.equals(file.staged) || !file.fixes.isEmpty())
                .map(file -> file.entry)
                .toList();
        if (!touched.isEmpty()) {
            Set<Index.Entry> staged = Set.copyOf(index.changes());
            index.put(touched.stream().filter(entry -> !staged.contains(entry)).toList());
        }
    }

    private void record() throws IOException {
        if (!byPath.isEmpty()) {
            journal.record(new Journal.Run(mark, List.copyOf(byPath.values())));
        }
    }

    private List<GuardedFile> changed(List<String> paths) throws IOException {
        List<GuardedFile> changed = new ArrayList<>();
        for (String path : paths) {
            if (!file(path).now().equals(file(path).expected)) {
                changed.add(file(path));
            }
        }
        return changed;
    }

    private List<GuardedFile> hidden() {
        List<GuardedFile> hidden = new ArrayList<>(byPath.values());
        hidden.removeIf(file -> !file.hidden);
        return hidden;
    }

    private GuardedFile file(String path) {
        return requireNonNull(byPath.get(path));
    }
}
