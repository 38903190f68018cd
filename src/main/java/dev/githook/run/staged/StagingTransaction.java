package dev.githook.run.staged;

import static java.util.Objects.requireNonNull;

import dev.githook.base.files.EncodingDamage;
import dev.githook.base.files.FileState;
import dev.githook.base.git.Conversions;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.git.WorkTreeStatus;
import dev.githook.base.project.GithookDirectory;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The staged files for the time that jobs work on them. Call {@link #begin}, then {@link #withUnstagedChanges} and
 * {@link #after} around each job, and last either {@link #finish} or {@link #undo}. The caller holds the work tree's
 * lock.
 */
public final class StagingTransaction {
    private final GithookDirectory githookDir;
    private final Index index;
    private final Journal journal;
    private final FileRestorer restorer;
    private final IndexSwap indexSwap;
    private final Reporter reporter;
    private final Conversions conversions;
    private final GuardedFiles files;
    private final BuiltInFixes builtInFixes;

    private Set<TreeEntry> entriesAtStart = Set.of();

    /** {@code mark} is what the jobs' processes can be found by, should this one be killed. */
    public StagingTransaction(GithookDirectory githookDir, String mark, Conversions conversions, Reporter reporter) {
        this.githookDir = githookDir;
        this.index = new Index(githookDir.repository());
        this.journal = new Journal(githookDir.journal(), githookDir.repository().top());
        this.indexSwap = new IndexSwap(githookDir.repository(), journal);
        this.reporter = reporter;
        this.restorer = new FileRestorer(githookDir, journal, reporter);
        this.conversions = conversions;
        this.files = new GuardedFiles(githookDir.repository(), journal, mark);
        this.builtInFixes = new BuiltInFixes(files, index, journal, restorer);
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
        List<TreeEntry> toHide = new ArrayList<>(visible);
        toHide.removeIf(entry -> !edited.contains(entry.path()));
        Map<String, Path> staged =
                toHide.isEmpty() ? Map.of() : conversions.of(toHide, "").checkOut();
        for (TreeEntry entry : visible) {
            if (given.contains(entry.path()) || edited.contains(entry.path())) {
                files.addToJournal(entry, edited.contains(entry.path()));
            }
        }
        for (GuardedFile file : files.hidden()) {
            try (InputStream content = Files.newInputStream(requireNonNull(staged.get(file.entry.path())))) {
                Files.copy(content, journal.staged(file));
            }
            journal.staged(file)
                    .toFile()
                    .setExecutable(
                            FileState.isFile(file.original)
                                    ? FileState.isExecutable(file.original)
                                    : file.entry.isExecutable());
            file.staged = FileState.of(journal.staged(file));
            file.expected = file.staged;
        }
        if (!files.all().isEmpty()) {
            files.record();
        }
        for (GuardedFile file : files.hidden()) {
            restorer.hide(file);
        }
    }

    public BuiltInFixes builtInFixes() {
        return builtInFixes;
    }

    /** See {@link IndexSwap}. */
    public void showIndexToJGit() throws IOException {
        if (index.isTemporary() && indexSwap.isPossible()) {
            files.record();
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

    /** Those of the files whose content in the work tree is not what the index has now. */
    public List<String> differingFromIndex(List<String> paths) {
        Set<String> wanted = Set.copyOf(paths);
        List<TreeEntry> entries = githookDir.repository().filesOf("", wanted::contains);
        Set<String> same = new HashSet<>(TreeEntry.paths(entries));
        same.removeAll(index.withUnstagedEdits(entries));
        return paths.stream().filter(path -> !same.contains(path)).toList();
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
            files.record();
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
            if (files.get(path).now().equals(files.get(path).expected)) {
                ours.add(files.get(path));
            }
        }
        index.put(paths.stream().map(path -> files.get(path).current).toList());
        restorer.discard(ours);
        files.record();
        return ours.size() == paths.size();
    }

    /** Whether every change to the file was made by a job that was given it. {@code status} is what git says of it now. */
    public boolean accountsFor(String path, WorkTreeStatus.Entry status) throws IOException {
        if (!files.has(path)) {
            return false;
        }
        GuardedFile file = files.get(path);
        if (file.reported.isEmpty()) {
            return !file.fixes.isEmpty()
                    && (status.staged().isEmpty() || status.staged().endsWith(file.current.blob()))
                    && file.now().equals(file.expected);
        }
        return List.of(file.reported, file.expected).contains(file.now());
    }

    /** The files that jobs saw with other text than the user has. */
    public List<String> shownDifferently() {
        return files.all().stream()
                .filter(file -> file.hidden || !file.fixes.isEmpty())
                .map(file -> file.entry.path())
                .toList();
    }

    /** Takes the fixed files into the commit. */
    public void stage(String job, List<String> paths) throws IOException {
        for (String path : paths) {
            if (!FileState.isFile(files.get(path).expected)) {
                throw new UserError(
                        "job " + job + " removed " + files.get(path).name() + "; to commit that, use git rm");
            }
        }
        index.add(paths, conversions.filters());
        Map<String, TreeEntry> entries =
                TreeEntry.byPath(githookDir.repository().entriesOf(""));
        index.requireUpdated(
                job, paths.stream().map(path -> files.get(path).entry).toList(), entries);
        List<TreeEntry> keptModes = new ArrayList<>();
        for (String path : paths) {
            GuardedFile file = files.get(path);
            TreeEntry entry = entries.getOrDefault(path, file.current);
            // An unstaged chmod of the user's stays unstaged.
            if (!entry.mode().equals(file.entry.mode())
                    && FileState.isExecutable(file.expected) == FileState.isExecutable(file.staged)) {
                entry = file.entry.withBlob(entry.blob());
                keptModes.add(entry);
            }
            files.noteFix(entry);
            Files.copy(file.path, journal.accepted(file), StandardCopyOption.REPLACE_EXISTING);
        }
        files.record();
        index.put(keptModes);
    }

    /** Whether the fixes have turned the commit into one that changes nothing. */
    public boolean fixesUndidEverything() {
        return files.hasFixes()
                && !githookDir.repository().isMerging()
                && index.changes().isEmpty();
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
            if (restorer.prepareMerges(files.hidden())) {
                files.record();
            }
        } finally {
            restorer.restoreUnstagedEdits(files.hidden());
        }
        journal.discard();
    }

    /** Takes the fixes out of the index again, but leaves them in the work tree for the user to look at. */
    public void finishUnstaged() throws IOException {
        unstage();
        files.all().forEach(file -> file.fixes.clear());
        finish();
    }

    /** Puts index and files back as they were. */
    public void undo() throws IOException {
        try {
            indexSwap.restore(githookDir, reporter);
            unstage();
        } finally {
            restorer.undo(files.all(), true);
        }
        journal.discard();
    }

    /** Git throws a temporary index away by itself when the commit stops. After Ctrl-C, it has done so already. */
    private void unstage() {
        List<GuardedFile> touched = files.all();
        touched.removeIf(file -> file.expected.equals(file.staged) && file.reported.isEmpty() && file.fixes.isEmpty());
        if (touched.isEmpty() || index.isTemporary()) {
            return;
        }
        Map<String, TreeEntry> entries =
                TreeEntry.byPath(githookDir.repository().entriesOf(""));
        List<TreeEntry> originals = new ArrayList<>();
        for (GuardedFile file : touched) {
            TreeEntry entry = entries.get(file.entry.path());
            // No job was given a deferred file, so anything but a fix was staged by somebody else.
            if (!file.entry.equals(entry)
                    && (!file.isDeferred || (entry != null && file.fixes.contains(entry.blob())))) {
                originals.add(file.entry);
            }
        }
        index.put(originals);
    }

    private List<GuardedFile> changed(List<String> paths) throws IOException {
        List<GuardedFile> changed = new ArrayList<>();
        for (String path : paths) {
            if (!files.get(path).now().equals(files.get(path).expected)) {
                changed.add(files.get(path));
            }
        }
        return changed;
    }
}
