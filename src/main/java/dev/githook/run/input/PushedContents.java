package dev.githook.run.input;

import dev.githook.base.git.CommitContents;
import dev.githook.base.git.Conversions;
import dev.githook.base.git.Git;
import dev.githook.base.git.PushTarget;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.run.task.Contents;
import dev.githook.run.task.Fixes;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.Task;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The files of the commits that are being pushed. They cannot be fixed any more. */
public final class PushedContents implements Contents {
    /** A file in a commit. */
    private record Stored(Revision revision, TreeEntry entry) {}

    private final Repository repository;
    private final Git git;
    private final Conversions conversions;
    private final StoredFiles stored;
    private final Optional<PushTarget> target;

    /** Without a {@code target}, every commit of a task counts, and no remote is asked what it has. */
    public PushedContents(JobContext context, Optional<PushTarget> target) {
        this.target = target;
        this.repository = context.githookDir().repository();
        this.git = repository.git();
        this.conversions = context.conversions();
        this.stored = new StoredFiles(repository, conversions, context.scratch());
    }

    @Override
    public List<FileVersion> read(Task task) throws IOException {
        Set<String> paths = Set.copyOf(task.files());
        if (!task.job().action().readsHistory()) {
            return tracked(task, paths::contains);
        }
        List<Stored> files = inEveryCommit(task);
        files.removeIf(file ->
                !file.entry().isRegularFile() || !paths.contains(file.entry().path()));
        stored.load(files.stream().map(Stored::entry).toList());
        return files.stream()
                .map(file -> stored.blob(file.entry(), file.revision()))
                .toList();
    }

    @Override
    public List<FileVersion> tracked(Task task, Predicate<String> paths) throws IOException {
        return stored.texts(repository.filesOf(task.revision(), paths), task.revision());
    }

    @Override
    public Changes changes(Task task) {
        Map<String, List<String>> parentsByCommit = new HashMap<>();
        Changes changes = GitChanges.ofStored(task, stored, commit -> basesOf(commit, task, parentsByCommit));
        if (target.isPresent() && task.job().action().guardsEachRemote()) {
            return new NewToTarget(changes, target.get(), task.revision().name());
        }
        return changes;
    }

    /** A job that reads the history compares each commit with its parents. Any other compares the tip with where the push starts. */
    private List<String> basesOf(Revision commit, Task task, Map<String, List<String>> parentsByCommit) {
        if (!task.job().action().readsHistory()) {
            return git.boundary(task.pushed());
        }
        if (parentsByCommit.isEmpty()) {
            for (String line : git.lines(task.pushed(), "rev-list", "--parents")) {
                List<String> ids = Lines.split(line, ' ');
                parentsByCommit.put(ids.get(0), ids.subList(1, ids.size()));
            }
        }
        return parentsByCommit.getOrDefault(commit.name(), List.of());
    }

    /** Leaves out what the remote has already. That may take a call over the network, so it waits for a finding. */
    private record NewToTarget(Changes changes, PushTarget target, String tip) implements Changes {
        @Override
        public List<FileVersion> added(List<FileVersion> files) {
            return changes.added(files).stream().filter(this::isNewToTarget).toList();
        }

        @Override
        public List<IntPredicate> changedLines(List<FileVersion> files) throws IOException {
            List<IntPredicate> changedLines = new ArrayList<>(changes.changedLines(files));
            for (int i = 0; i < files.size(); i++) {
                FileVersion file = files.get(i);
                changedLines.set(i, changedLines.get(i).and(line -> isNewToTarget(file)));
            }
            return changedLines;
        }

        @Override
        public List<Base> basesOf(FileVersion file) {
            return changes.basesOf(file);
        }

        private boolean isNewToTarget(FileVersion file) {
            return !target.has(file.revision().name(), tip);
        }

        @Override
        public Optional<String> doubt() {
            return target.doubt();
        }
    }

    /** Writes nothing, since a pushed commit cannot be fixed. */
    @Override
    public List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException {
        return StoredFiles.changedBy(fixes, task.revision(), repository, conversions);
    }

    @Override
    public Fixes fixes() {
        return Fixes.TOO_LATE;
    }

    private List<Stored> inEveryCommit(Task task) {
        List<Stored> files = new ArrayList<>();
        CommitContents.changedByEach(git, task.pushed())
                .forEach((commit, entries) ->
                        entries.forEach(entry -> files.add(new Stored(Revision.ofCommit(commit), entry))));
        return files;
    }
}
