package dev.githook.run.staged;

import dev.githook.base.files.FileState;
import dev.githook.base.files.KeyValueSection;
import dev.githook.base.git.TreeEntry;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A staged file that jobs may touch, and all that a run knows of it. It touches no file itself.
 *
 * <p>A run remembers every state that it or a job has given the file. Any other state is somebody's new work, such as a
 * save in an editor, and is never overwritten.
 */
final class GuardedFile {
    /** What jobs find in the work tree. */
    enum Role {
        /** The file has no unstaged edits, so jobs get it as it is. */
        SHOWN,
        /** It has unstaged edits. The staged version takes its place while the jobs run. */
        HIDDEN,
        /** Only built-in jobs get it, and they read git's blob. It stays as it is until all jobs have passed. */
        DEFERRED
    }

    private final int number;
    private final TreeEntry entry;
    private final Path path;
    private final FileState original;
    private final Role role;
    private final Set<String> fixedBlobs = new HashSet<>();
    private final Set<FileState> builtInFixes = new HashSet<>();
    private FileState staged;
    private FileState expected;
    private TreeEntry currentEntry;
    private Optional<FileState> merged = Optional.empty();
    private Optional<FileState> mergedFor = Optional.empty();
    private Optional<FileState> leftByJob = Optional.empty();

    GuardedFile(int number, TreeEntry entry, Path top, FileState original, Role role) {
        this.number = number;
        this.entry = entry;
        this.currentEntry = entry;
        this.path = top.resolve(entry.path());
        this.original = original;
        this.role = role;
        this.staged = original;
        this.expected = original;
    }

    // What is known

    /** The name of its copy in the journal. */
    int number() {
        return number;
    }

    /** Its index entry before the run. */
    TreeEntry entry() {
        return entry;
    }

    /** Its index entry with the fixes so far. */
    TreeEntry currentEntry() {
        return currentEntry;
    }

    Path path() {
        return path;
    }

    /** Its path, safe to print. */
    String name() {
        return Printable.line(entry.path());
    }

    boolean isHidden() {
        return role == Role.HIDDEN;
    }

    boolean isDeferred() {
        return role == Role.DEFERRED;
    }

    /** What is in the work tree at this moment. */
    FileState now() throws IOException {
        return FileState.of(path);
    }

    /** The user's file before the run. */
    FileState original() {
        return original;
    }

    /** What the first job sees. */
    FileState staged() {
        return staged;
    }

    /** What we have last left in the work tree, or a job whose change is ours to undo. */
    FileState expected() {
        return expected;
    }

    /** What the last job that changed the file has left, whether or not that is ours to undo. */
    Optional<FileState> leftByJob() {
        return leftByJob;
    }

    /** The user's own text together with the fixes, once that has been worked out. */
    Optional<FileState> merged() {
        return merged;
    }

    boolean isMerged(FileState state) {
        return merged.isPresent() && merged.get().equals(state);
    }

    /** Whether {@link #merged} has all the fixes of this state of the work tree's file. */
    boolean hasMergeFor(FileState state) {
        return mergedFor.isPresent() && mergedFor.get().equals(state);
    }

    boolean hasCurrentMerge() {
        return mergedFor.isPresent();
    }

    /** The blobs of the fixes that have gone into the index, or are about to. */
    Set<String> fixedBlobs() {
        return Collections.unmodifiableSet(fixedBlobs);
    }

    /** The states that built-in jobs have given the work tree's file, or are about to. */
    Set<FileState> builtInFixes() {
        return Collections.unmodifiableSet(builtInFixes);
    }

    /** Whether any job has changed the file or its index entry. */
    boolean isTouched() {
        return !expected.equals(staged) || leftByJob.isPresent() || !fixedBlobs.isEmpty();
    }

    // What happens to it, in the order of a run

    /** The staged version is about to take the place of the user's. */
    void willBeHiddenBehind(FileState stagedVersion) {
        staged = stagedVersion;
        expected = stagedVersion;
    }

    /** A job has changed the file, and an undo takes that back. */
    void fixedByJob(FileState now) {
        expected = now;
        leftByJob = Optional.of(now);
    }

    /** The file has changed while a job that fixes nothing had it. That may be the user's save, so no undo touches it. */
    void changedDuringJob(FileState now) {
        leftByJob = Optional.of(now);
    }

    /** A job that was not given the file has changed it and staged it. */
    void stagedByAnotherJob(FileState now, TreeEntry newEntry) {
        expected = now;
        currentEntry = newEntry;
    }

    /** A built-in job is about to write its fix to the work tree. */
    void willGetBuiltInFix(FileState fixed) {
        builtInFixes.add(fixed);
    }

    void willHaveFixStaged(TreeEntry fixedEntry) {
        fixedBlobs.add(fixedEntry.blob());
        currentEntry = fixedEntry;
    }

    /** The changes of a failed job have been taken back. */
    void resetTo(FileState now) {
        expected = now;
    }

    void fixesUnstaged() {
        fixedBlobs.clear();
    }

    /** The journal now has the user's text with all fixes that the work tree's file has in the state {@code fixed}. */
    void mergedWith(FileState fixed, FileState result) {
        mergedFor = Optional.of(fixed);
        merged = Optional.of(result);
    }

    /** A later job has changed the file again, so the merged text lacks that change. */
    void mergeOutdated() {
        mergedFor = Optional.empty();
    }

    // Its section of the journal's manifest. The keys are a stored format.

    KeyValueSection store() {
        List<String> written = new ArrayList<>();
        for (FileState state : builtInFixes) {
            written.add(state.storedText());
        }
        return new KeyValueSection("file")
                .put("path", entry.path())
                .put("mode", entry.mode())
                .put("blob", entry.blob())
                .put("hidden", isHidden())
                .put("original", original.storedText())
                .put("staged", staged.storedText())
                .put("expected", expected.storedText())
                .put("merged", merged.isPresent() ? List.of(merged.get().storedText()) : List.of())
                .put("written", written)
                .put("fix", List.copyOf(fixedBlobs));
    }

    static GuardedFile load(int number, KeyValueSection section, Path top) {
        GuardedFile file = new GuardedFile(
                number,
                new TreeEntry(section.text("path"), section.text("mode"), section.text("blob")),
                top,
                FileState.parse(section.text("original")),
                section.flag("hidden") ? Role.HIDDEN : Role.SHOWN);
        file.staged = FileState.parse(section.text("staged"));
        file.expected = FileState.parse(section.text("expected"));
        file.merged = section.list("merged").stream().findFirst().map(FileState::parse);
        section.list("written").forEach(state -> file.builtInFixes.add(FileState.parse(state)));
        file.fixedBlobs.addAll(section.list("fix"));
        return file;
    }
}
