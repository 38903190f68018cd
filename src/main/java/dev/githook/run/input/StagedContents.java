package dev.githook.run.input;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Conversions;
import dev.githook.base.git.FileAttributes;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.run.staged.BuiltInFixes;
import dev.githook.run.staged.Index;
import dev.githook.run.staged.StagingTransaction;
import dev.githook.run.task.Contents;
import dev.githook.run.task.Fixes;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.Task;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The staged files. Their fixes go through git's conversions to a {@link StagingTransaction}, which can undo them. */
public final class StagedContents implements Contents {
    private final Repository repository;
    private final StagingTransaction run;
    private final Conversions conversions;
    private final StoredFiles stored;
    private final Fixes fixesOfRun;

    private Map<String, TreeEntry> entries;
    private boolean isStale;

    public StagedContents(
            Repository repository,
            List<TreeEntry> changes,
            StagingTransaction run,
            Fixes fixesOfRun,
            JobContext context) {
        this.repository = repository;
        this.run = run;
        this.conversions = context.conversions();
        this.stored = new StoredFiles(repository, conversions, context.scratch());
        this.fixesOfRun = fixesOfRun;
        this.entries = TreeEntry.byPath(changes);
    }

    @Override
    public void forget() {
        isStale = true;
    }

    @Override
    public List<FileVersion> read(Task task) throws IOException {
        if (isStale) {
            entries = TreeEntry.byPath(new Index(repository).changes());
            isStale = false;
        }
        List<TreeEntry> own = new ArrayList<>();
        for (String path : task.files()) {
            // An earlier fix may have undone the whole change.
            TreeEntry entry = entries.get(path);
            if (entry != null && entry.isRegularFile()) {
                own.add(entry);
            }
        }
        if (task.job().action().readsHistory()) {
            return stored.blobs(own, Revision.INDEX);
        }
        return stored.texts(own, Revision.INDEX);
    }

    @Override
    public List<FileVersion> tracked(Task task, Predicate<String> paths) throws IOException {
        return stored.texts(repository.filesOf(Revision.INDEX, paths), Revision.INDEX);
    }

    @Override
    public Changes changes(Task task) throws IOException {
        return changesOf(task, stored);
    }

    /** What the index changes, for a caller that fixes nothing. */
    public static Changes changesOf(Task task, JobContext context) throws IOException {
        return changesOf(
                task, new StoredFiles(context.githookDir().repository(), context.conversions(), context.scratch()));
    }

    private static Changes changesOf(Task task, StoredFiles stored) throws IOException {
        Repository repository = stored.repository();
        List<String> merged =
                repository.isMerging() ? Files.readAllLines(repository.gitDir().resolve("MERGE_HEAD")) : List.of();
        return GitChanges.ofStored(
                task,
                stored,
                revision -> Stream.concat(repository.commit("HEAD").stream(), merged.stream())
                        .toList());
    }

    @Override
    public List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException {
        List<WorkingCopies.Change> changes = new ArrayList<>();
        for (FileVersion fix : fixes) {
            TreeEntry entry = requireNonNull(entries.get(fix.path()));
            changes.add(new WorkingCopies.Change(entry, stored.text(entry, Revision.INDEX), fix));
        }
        Map<String, TreeEntry> added = add(changes, WorkingCopies.Change::after);
        requireFilterRoundTrip(changes, added);
        BuiltInFixes journalled = run.builtInFixes();
        journalled.addToJournal(
                changes.stream().map(WorkingCopies.Change::entry).toList());
        WorkingCopies copies = new WorkingCopies(conversions, fixer);
        Map<String, FileVersion> shown = copies.fix(changes, journalled::shownToJobs);
        Map<String, FileVersion> own = copies.fix(changes, journalled::usersOwn);
        List<BuiltInFixes.Fix> taken = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (WorkingCopies.Change change : changes) {
            String path = change.entry().path();
            TreeEntry entry = requireNonNull(added.get(path));
            // A fix to line ends that git converts may change nothing at all.
            if (!entry.blob().equals(change.entry().blob()) || shown.containsKey(path) || own.containsKey(path)) {
                stored.remember(entry, change.after());
                taken.add(new BuiltInFixes.Fix(
                        entry, Optional.ofNullable(shown.get(path)), Optional.ofNullable(own.get(path))));
                changed.add(path);
            }
        }
        isStale = true;
        journalled.take(taken);
        return changed;
    }

    @Override
    public Fixes fixes() {
        return fixesOfRun;
    }

    private Map<String, TreeEntry> add(
            List<WorkingCopies.Change> changes, Function<WorkingCopies.Change, FileVersion> text) throws IOException {
        Map<String, FileVersion> texts = new HashMap<>();
        changes.forEach(change -> texts.put(change.entry().path(), text.apply(change)));
        return conversions
                .of(changes.stream().map(WorkingCopies.Change::entry).toList(), Revision.INDEX)
                .add(path -> requireNonNull(texts.get(path)).bytes());
    }

    /**
     * Throws if staging a text would change more than the fix. That happens where a checkout does not undo what a filter
     * or an encoding does. A filter that encrypts with a new salt each time gives another blob, but the same text back.
     */
    private void requireFilterRoundTrip(List<WorkingCopies.Change> changes, Map<String, TreeEntry> added)
            throws IOException {
        List<WorkingCopies.Change> doubtful = new ArrayList<>();
        for (WorkingCopies.Change change : changes) {
            if (!stored.isInWorkTree(change.before())) {
                doubtful.add(change);
            }
        }
        if (doubtful.isEmpty()) {
            return;
        }
        Map<String, FileAttributes> attributes = conversions
                .of(doubtful.stream().map(WorkingCopies.Change::entry).toList(), Revision.INDEX)
                .attributes();
        doubtful.removeIf(
                change -> !requireNonNull(attributes.get(change.entry().path())).changeText());
        Map<String, TreeEntry> again = doubtful.isEmpty() ? Map.of() : add(doubtful, WorkingCopies.Change::before);
        for (WorkingCopies.Change change : doubtful) {
            String path = change.entry().path();
            boolean isSameBlob =
                    requireNonNull(again.get(path)).blob().equals(change.entry().blob());
            if (!isSameBlob
                    && !(requireNonNull(attributes.get(path)).isFiltered()
                            && stored.texts(List.of(requireNonNull(added.get(path))), Revision.INDEX)
                                    .get(0)
                                    .hasSameBytes(change.after()))) {
                throw new UserError("the fix to " + Printable.line(path)
                        + " cannot be staged. The file has a filter or an encoding in .gitattributes, and a checkout does not undo what that does to"
                        + " its text. Make the job's fix by hand and stage the file again, or <exclude> the file");
            }
        }
    }
}
