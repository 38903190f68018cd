package dev.githook.run.staged;

import static java.util.Objects.requireNonNull;

import dev.githook.files.EncodingDamage;
import dev.githook.files.FileState;
import dev.githook.git.TreeEntry;
import dev.githook.project.GithookDirectory;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The staged files for the time that jobs work on them. Call {@link #begin}, then {@link #withUnstagedChanges} and
 * {@link #after} around each job, and last either {@link #finish} or {@link #undo}. The caller holds the work tree's
 * lock.
 */
public final class StagedRun {
    private final GithookDirectory githookDir;
    private final Index index;
    private final Journal journal;
    private final FileRestorer restorer;
    private final IndexSwap indexSwap;
    private final Reporter reporter;
    private final String mark;
    private final Map<String, GuardedFile> byPath = new LinkedHashMap<>();

    private Set<TreeEntry> entriesAtStart = Set.of();
    private boolean leftNothing;

    /** {@code mark} is what the jobs' processes can be found by, should this one be killed. */
    public StagedRun(GithookDirectory githookDir, String mark, Reporter reporter) {
        this.githookDir = githookDir;
        this.index = new Index(githookDir.repository());
        this.journal = new Journal(githookDir.journal(), githookDir.repository().top());
        this.indexSwap = new IndexSwap(githookDir.repository(), journal);
        this.reporter = reporter;
        this.restorer = new FileRestorer(githookDir, journal, reporter);
        this.mark = mark;
    }

    /** Throws if a journal awaits recovery, which a new run would write over. */
    public void requireNoJournal() {
        if (Files.exists(githookDir.journal())) {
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
    public void begin(List<TreeEntry> visible, Set<String> given) throws IOException {
        entriesAtStart = index.isPartial() ? Set.copyOf(index.changes()) : Set.of();
        Set<String> edited = visible.isEmpty() ? Set.of() : index.withUnstagedEdits(visible);
        for (TreeEntry entry : visible) {
            if (given.contains(entry.path()) || edited.contains(entry.path())) {
                byPath.put(entry.path(), journal.admit(byPath.size(), entry, edited.contains(entry.path())));
            }
        }
        if (!edited.isEmpty()) {
            index.export(edited, journal.stagedDirectory());
        }
        for (GuardedFile file : hidden()) {
            boolean executable = FileState.isFile(file.original)
                    ? FileState.isExecutable(file.original)
                    : Files.isExecutable(journal.staged(file));
            journal.staged(file).toFile().setExecutable(executable);
            file.staged = FileState.of(journal.staged(file));
            file.expected = file.staged;
        }
        record();
        for (GuardedFile file : hidden()) {
            restorer.hide(file);
        }
    }

    /** See {@link IndexSwap}. */
    public void showIndexToJGit() throws IOException {
        if (index.isTemporary() && indexSwap.isPossible()) {
            journal.record(new Journal.Run(mark, index.isTemporary(), List.copyOf(byPath.values())));
            indexSwap.put(index.file());
        }
    }

    /** Those of the files that no longer have their staged content, so that a job would check something else. */
    public List<String> withUnstagedChanges(List<String> paths) throws IOException {
        List<GuardedFile> changed = changed(paths);
        if (changed.isEmpty()) {
            return List.of();
        }
        // An earlier job may have staged a change of its own making.
        Map<String, TreeEntry> entries = TreeEntry.byPath(index.changes());
        Set<String> unstaged = index.withUnstagedEdits(changed.stream()
                .map(file -> entries.getOrDefault(file.entry.path(), file.entry))
                .toList());
        for (GuardedFile file : changed) {
            if (!unstaged.contains(file.entry.path())) {
                file.expected = file.now();
                file.current = entries.getOrDefault(file.entry.path(), file.current);
            }
        }
        return paths.stream().filter(unstaged::contains).toList();
    }

    /**
     * Takes note of what the job did to its files, and returns the paths that it changed. Where the job is not a fixer,
     * a change may well be the user's, and no undo will touch it unless hidden edits need the place.
     */
    public List<String> after(String job, List<String> paths, boolean isFixer) throws IOException {
        List<String> fixed = new ArrayList<>();
        GuardedFile saved = null;
        GuardedFile damaged = null;
        for (GuardedFile file : changed(paths)) {
            String now = file.now();
            if (FileState.isFile(now) && restorer.showsHiddenEdit(file)) {
                saved = file;
            } else {
                Path before = file.hidden ? journal.staged(file) : journal.original(file);
                boolean isDamaged = FileState.isFile(now) && EncodingDamage.between(before, file.path);
                damaged = isDamaged ? file : damaged;
                file.expected = isFixer || file.hidden || isDamaged ? now : file.expected;
                file.reported = now;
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
        if (damaged != null) {
            throw new UserError(
                    "job " + job + " replaced letters in " + damaged.name()
                            + " with U+FFFD or \"?\", so it read the file in the wrong encoding. Convert the file to UTF-8, tell the tool its encoding, or <exclude> it");
        }
        return fixed;
    }

    /**
     * Gives files the content that they had before the last job. Returns false if a change may be the user's, and so
     * stays.
     */
    public boolean discard(List<String> paths) throws IOException {
        List<GuardedFile> ours = new ArrayList<>();
        for (String path : paths) {
            if (file(path).now().equals(file(path).expected)) {
                ours.add(file(path));
            }
        }
        index.put(paths.stream().map(path -> file(path).current).toList());
        restorer.discard(ours, index);
        record();
        return ours.size() == paths.size();
    }

    /** Whether every change to the file was made by a job that was given it. */
    public boolean accountsFor(String path) throws IOException {
        GuardedFile file = byPath.get(path);
        return file != null
                && !file.reported.isEmpty()
                && List.of(file.reported, file.expected).contains(file.now());
    }

    /** The files that jobs saw with other text than the user has. */
    public List<String> shownDifferently() {
        return byPath.values().stream()
                .filter(file -> file.hidden || !file.fixes.isEmpty())
                .map(file -> file.entry.path())
                .toList();
    }

    /** Takes the fixed files into the commit. */
    public void stage(String job, List<String> paths) throws IOException {
        for (String path : paths) {
            if (!FileState.isFile(file(path).expected)) {
                throw new UserError("job " + job + " removed " + file(path).name() + "; to commit that, use git rm");
            }
        }
        index.add(paths);

        Map<String, TreeEntry> entries = TreeEntry.byPath(index.changes());
        index.requireUpdated(job, paths.stream().map(path -> file(path).entry).toList(), entries);
        List<TreeEntry> keptModes = new ArrayList<>();
        for (String path : paths) {
            GuardedFile file = file(path);
            TreeEntry entry = entries.get(path);
            file.fixes.add(entry == null ? "" : entry.blob());
            file.current = entry == null ? file.current : entry;
            // An unstaged chmod of the user's stays unstaged.
            if (entry != null
                    && !entry.mode().equals(file.entry.mode())
                    && FileState.isExecutable(file.expected) == FileState.isExecutable(file.staged)) {
                file.current = new TreeEntry(path, file.entry.mode(), entry.blob());
                keptModes.add(file.current);
            }
        }
        index.put(keptModes);
        leftNothing = entries.isEmpty();
        record();
    }

    public boolean guards(String path) {
        return byPath.containsKey(path);
    }

    /**
     * The user's own text of a hidden file, with the built-in fixes so far. Nothing once another job has changed the
     * file.
     */
    public Optional<byte[]> hiddenText(String path) throws IOException {
        return restorer.hiddenText(file(path));
    }

    /**
     * Puts a built-in job's fix in place. It is staged already. {@code hiddenText} is the user's own text with that
     * fix.
     */
    public void takeFix(TreeEntry entry, byte[] fixed, Optional<byte[]> hiddenText) throws IOException {
        GuardedFile file = file(entry.path());
        file.fixes.add(entry.blob());
        file.current = entry.blob().isEmpty() ? file.current : entry;
        restorer.takeFix(file, fixed, hiddenText);
        file.reported = file.expected;
        record();
    }

    /** Whether the fixes have turned the commit into one that changes nothing. */
    public boolean fixesUndidEverything() {
        return leftNothing && !githookDir.repository().isMerging();
    }

    /** Keeps the fixes and brings the unstaged edits back. */
    public void finish() throws IOException {
        try {
            indexSwap.restore(githookDir, reporter);
            if (index.isPartial()) {
                // A job's own "git add" has reached only the index that is committed.
                index.put(index.changes().stream()
                        .filter(entry -> !entriesAtStart.contains(entry))
                        .toList());
            }
            if (restorer.prepareMerges(hidden())) {
                record();
            }
        } finally {
            restorer.reveal(hidden());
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
            indexSwap.restore(githookDir, reporter);
            unstage();
        } finally {
            restorer.undo(List.copyOf(byPath.values()), true);
        }
        journal.discard();
    }

    private void unstage() {
        List<TreeEntry> touched = byPath.values().stream()
                .filter(file -> !file.expected.equals(file.staged) || !file.reported.isEmpty() || !file.fixes.isEmpty())
                .map(file -> file.entry)
                .toList();
        if (!touched.isEmpty()) {
            Set<TreeEntry> staged = Set.copyOf(index.changes());
            index.put(touched.stream().filter(entry -> !staged.contains(entry)).toList());
        }
    }

    private void record() throws IOException {
        if (!byPath.isEmpty()) {
            journal.record(new Journal.Run(mark, index.isTemporary(), List.copyOf(byPath.values())));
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
