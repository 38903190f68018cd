package dev.githook.run.content;

import static java.util.Objects.requireNonNull;

import dev.githook.content.Changes;
import dev.githook.content.FileVersion;
import dev.githook.files.Disk;
import dev.githook.files.ExpectedFile;
import dev.githook.files.FileState;
import dev.githook.git.Repository;
import dev.githook.git.TreeEntry;
import dev.githook.job.Job;
import dev.githook.job.JobField;
import dev.githook.run.job.Contents;
import dev.githook.run.job.Task;
import dev.githook.run.staged.Index;
import dev.githook.run.staged.StagedRun;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The staged files. A fix goes into the index at once. The work tree gets it only when the whole hook has passed, so a
 * failure or a kill has nothing to undo there. A file with unstaged edits gets the fixer's result for its own text.
 */
public final class StagedContents implements Contents {
    /** What a file in the work tree is to become, and what it must still be by then. */
    private record Pending(ExpectedFile seen, FileVersion fixed) {}

    private final Repository repository;
    private final Index index;
    private final StagedRun run;
    private final boolean stagesFixes;
    private final Path scratch;
    private final StagedVersions versions;
    private final Map<String, TreeEntry> entriesAtStart;
    private final Map<String, TreeEntry> fixedByPath = new LinkedHashMap<>();
    private final Map<String, Pending> pendingByPath = new LinkedHashMap<>();
    private final Set<String> editedPaths = new TreeSet<>();
    private Map<String, TreeEntry> entries;
    private boolean isStale;
    private boolean leftNothing;

    /** {@code run} guards the files that other jobs get. Those are fixed in place, where these jobs will look. */
    public StagedContents(
            Repository repository, List<TreeEntry> changes, StagedRun run, boolean stagesFixes, Path scratch) {
        this.repository = repository;
        this.index = new Index(repository);
        this.run = run;
        this.stagesFixes = stagesFixes;
        this.scratch = scratch;
        this.versions = new StagedVersions(repository, scratch);
        this.entriesAtStart = TreeEntry.byPath(changes);
        this.entries = entriesAtStart;
    }

    @Override
    public void forget() {
        isStale = true;
    }

    @Override
    public List<FileVersion> read(Task task) throws IOException {
        entries = isStale ? TreeEntry.byPath(index.changes()) : entries;
        isStale = false;
        List<TreeEntry> own = new ArrayList<>();
        for (String path : task.files()) {
            // An earlier fix may have undone the whole change.
            TreeEntry entry = entries.get(path);
            if (entry != null && entry.isRegularFile()) {
                own.add(entry);
            }
        }
        versions.load(own);
        List<FileVersion> files = new ArrayList<>();
        for (TreeEntry entry : own) {
            files.add(versions.get(entry.path()).version());
            if (versions.get(entry.path()).isEdited()) {
                editedPaths.add(entry.path());
            }
        }
        return files;
    }

    @Override
    public Changes changes(Task task) throws IOException {
        List<String> merged =
                repository.isMerging() ? Files.readAllLines(repository.gitDir().resolve("MERGE_HEAD")) : List.of();
        Map<String, List<String>> bases = new HashMap<>();
        return new GitChanges(
                repository.git(),
                file -> bases.computeIfAbsent(
                        "HEAD",
                        head -> Stream.concat(repository.commit(head).stream(), merged.stream())
                                .toList()),
                true);
    }

    @Override
    public List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException {
        Map<String, FileVersion> workingCopies = fixWorkingCopies(fixes, fixer);
        List<String> paths = new ArrayList<>();
        Path tree = scratch.resolve("fixed");
        for (FileVersion fix : fixes) {
            Path file = tree.resolve(fix.path());
            Files.createDirectories(Disk.parent(file));
            Files.write(file, fix.bytes());
            paths.add(fix.path());
        }
        index.addFrom(tree, paths);
        Map<String, TreeEntry> before = entries;
        entries = TreeEntry.byPath(index.changes());
        leftNothing = entries.isEmpty();
        for (FileVersion fix : fixes) {
            record(fix, workingCopies.get(fix.path()));
        }
        index.requireUpdated(
                task.id(),
                paths.stream().map(path -> requireNonNull(before.get(path))).toList(),
                entries);
        return stagesFixes && task.job().get(JobField.ON_CHANGE) == Job.OnChange.STAGE ? List.of() : paths;
    }

    /** Whether a change to this path in the index is a built-in job's fix. */
    public boolean accountsFor(String path) {
        return pendingByPath.containsKey(path) || fixedByPath.containsKey(path);
    }

    public boolean leftNothing() {
        return leftNothing
                && !repository.isMerging()
                && (!isStale || index.changes().isEmpty());
    }

    /** The files that jobs saw with other text than the user has. */
    public Set<String> shownDifferently() {
        Set<String> paths = new TreeSet<>(editedPaths);
        paths.addAll(fixedByPath.keySet());
        return paths;
    }

    /** Takes the fixes out of the index, unless something else has been staged since. */
    public void unstage() {
        if (fixedByPath.isEmpty()) {
            return;
        }
        Map<String, TreeEntry> now = TreeEntry.byPath(index.changes());
        index.put(fixedByPath.values().stream()
                .filter(fixed -> !now.containsKey(fixed.path())
                        || now.get(fixed.path()).blob().equals(fixed.blob()))
                .map(fixed -> requireNonNull(entriesAtStart.get(fixed.path())))
                .toList());
    }

    public void writeWorkTree(Reporter reporter) throws IOException {
        for (Pending pending : pendingByPath.values()) {
            if (!pending.seen().rewrite(pending.fixed().bytes())) {
                reporter.warn(Printable.line(pending.fixed().path())
                        + " was saved while the jobs ran, so it does not get their fixes");
            }
        }
    }

    /** For each fixed file, what the user's own text becomes. A text that the fixer refuses stays as it is. */
    private Map<String, FileVersion> fixWorkingCopies(List<FileVersion> fixes, Fixer fixer) throws IOException {
        Map<String, FileVersion> copies = new HashMap<>();
        List<FileVersion> edited = new ArrayList<>();
        for (FileVersion fix : fixes) {
            StagedVersions.Staged staged = versions.get(fix.path());
            if (!run.guards(fix.path()) && !staged.isEdited()) {
                expect(fix.path(), staged.version());
                copies.put(fix.path(), fix);
                continue;
            }
            Pending pending = pendingByPath.get(fix.path());
            Optional<byte[]> own = run.guards(fix.path())
                    ? run.hiddenText(fix.path())
                    : pending != null ? Optional.of(pending.fixed().bytes()) : versions.onDisk(fix.path());
            if (own.isPresent()) {
                edited.add(fix.withBytes(own::get, own.get().length));
                copies.put(fix.path(), edited.get(edited.size() - 1));
                if (!run.guards(fix.path())) {
                    expect(fix.path(), edited.get(edited.size() - 1));
                }
            }
        }
        for (FileVersion fixed : edited.isEmpty() ? edited : fixer.fix(edited)) {
            copies.put(fixed.path(), fixed);
        }
        return copies;
    }

    private void expect(String path, FileVersion onDisk) throws IOException {
        Path file = repository.top().resolve(path);
        if (!pendingByPath.containsKey(path) && Disk.parent(file).toRealPath().equals(Disk.parent(file))) {
            pendingByPath.put(
                    path, new Pending(new ExpectedFile(file, FileState.withContent(file, onDisk.bytes())), onDisk));
        }
    }

    private void record(FileVersion fix, @Nullable FileVersion workingCopy) throws IOException {
        StagedVersions.Staged staged = versions.get(fix.path());
        TreeEntry entry = entries.getOrDefault(
                fix.path(), new TreeEntry(fix.path(), staged.entry().mode(), ""));
        versions.put(new StagedVersions.Staged(entry, fix, staged.isEdited()));
        if (run.guards(fix.path())) {
            run.takeFix(entry, fix.bytes(), workingCopy == null ? Optional.empty() : Optional.of(workingCopy.bytes()));
            return;
        }
        fixedByPath.put(fix.path(), entry);
        if (workingCopy != null) {
            pendingByPath.computeIfPresent(fix.path(), (path, pending) -> new Pending(pending.seen(), workingCopy));
        }
    }
}
