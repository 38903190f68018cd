package dev.githook.run.input;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.run.task.Task;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Asks git what has changed, and only when a check wants to know. */
final class GitChanges implements Changes {
    /** Where the files are that are in no commit. */
    private sealed interface Uncommitted {}

    private record InIndex() implements Uncommitted {}

    private record InWorkTree(Set<String> untrackedPaths) implements Uncommitted {}

    private final Repository repository;
    private final StoredFiles stored;
    private final boolean readsBlobs;
    private final Function<Revision, List<String>> baseIds;
    private final Uncommitted uncommitted;
    private final Map<String, List<BaseCommit>> basesByRevision = new HashMap<>();

    private GitChanges(
            Task task, StoredFiles stored, Function<Revision, List<String>> baseIds, Uncommitted uncommitted) {
        this.repository = stored.repository();
        this.stored = stored;
        this.readsBlobs = task.job().action().readsHistory();
        this.baseIds = baseIds;
        this.uncommitted = uncommitted;
    }

    /** For staged or pushed files. {@code baseIds} gives the commits that the files of a revision are compared with. */
    static GitChanges ofStored(Task task, StoredFiles stored, Function<Revision, List<String>> baseIds) {
        return new GitChanges(task, stored, baseIds, new InIndex());
    }

    /** For the files of the work tree, which are compared with the commit of this name if there is one. */
    static GitChanges ofWorkTree(Task task, StoredFiles stored, String base, Set<String> untrackedPaths) {
        return new GitChanges(
                task,
                stored,
                revision -> stored.repository().commit(base).stream().toList(),
                new InWorkTree(untrackedPaths));
    }

    @Override
    public synchronized List<FileVersion> added(List<FileVersion> files) {
        compareWithBases(files);
        List<FileVersion> added = new ArrayList<>(files);
        added.removeIf(file -> knownBasesOf(file).stream()
                .anyMatch(base -> base.earlierPath(file.path()).isPresent()));
        return added;
    }

    @Override
    public synchronized List<IntPredicate> changedLines(List<FileVersion> files) throws IOException {
        compareWithBases(files);
        readEarlierVersions(files);
        List<LineDiff.Pair> pairs = new ArrayList<>();
        List<Integer> fileOfPair = new ArrayList<>();
        List<IntPredicate> changedLines = new ArrayList<>();
        for (FileVersion file : files) {
            for (FileVersion earlier : earlierVersions(file)) {
                pairs.add(new LineDiff.Pair(earlier, file));
                fileOfPair.add(changedLines.size());
            }
            changedLines.add(line -> true);
        }
        List<BitSet> diffs = LineDiff.changedLines(pairs, repository.git(), stored.scratch());
        for (int pair = 0; pair < pairs.size(); pair++) {
            int file = fileOfPair.get(pair);
            changedLines.set(file, changedLines.get(file).and(diffs.get(pair)::get));
        }
        return changedLines;
    }

    @Override
    public synchronized List<Base> basesOf(FileVersion file) {
        compareWithBases(List.of(file));
        return List.copyOf(knownBasesOf(file));
    }

    private List<BaseCommit> knownBasesOf(FileVersion file) {
        return requireNonNull(basesByRevision.get(file.revision().name()));
    }

    /** Reads what {@link #earlierVersions} is going to be asked for, without a call of git for each file. */
    private void readEarlierVersions(List<FileVersion> files) throws IOException {
        Map<BaseCommit, List<TreeEntry>> entriesByBase = new LinkedHashMap<>();
        List<TreeEntry> all = new ArrayList<>();
        for (FileVersion file : files) {
            for (BaseCommit base : knownBasesOf(file)) {
                Optional<TreeEntry> entry = base.earlierEntry(file.path());
                if (entry.isPresent()) {
                    entriesByBase
                            .computeIfAbsent(base, key -> new ArrayList<>())
                            .add(entry.get());
                    all.add(entry.get());
                }
            }
        }
        stored.load(all);
        if (!readsBlobs) {
            for (Map.Entry<BaseCommit, List<TreeEntry>> ofBase : entriesByBase.entrySet()) {
                stored.texts(ofBase.getValue(), ofBase.getKey().revision());
            }
        }
    }

    /** They have the form in which the job gets its files: as git stores them, or as a checkout has them. */
    private List<FileVersion> earlierVersions(FileVersion file) {
        List<FileVersion> versions = new ArrayList<>();
        for (BaseCommit base : knownBasesOf(file)) {
            Optional<TreeEntry> entry = base.earlierEntry(file.path());
            if (entry.isEmpty()) {
                continue;
            }
            if (readsBlobs) {
                versions.add(stored.blob(entry.get(), base.revision()));
            } else {
                versions.add(stored.text(entry.get(), base.revision()));
            }
        }
        return versions;
    }

    /** Fills {@link #basesByRevision} for the revisions of these files. */
    private void compareWithBases(List<FileVersion> files) {
        List<BaseCommit> basesOfCommits = new ArrayList<>();
        StringBuilder pairsOfCommits = new StringBuilder();
        for (FileVersion file : files) {
            Revision revision = file.revision();
            if (basesByRevision.containsKey(revision.name())) {
                continue;
            }
            List<BaseCommit> bases = new ArrayList<>();
            for (String id : baseIds.apply(revision)) {
                BaseCommit base = new BaseCommit(Revision.ofCommit(id), repository, stored);
                bases.add(base);
                if (revision.isIndex()) {
                    compareUncommitted(base);
                } else {
                    basesOfCommits.add(base);
                    pairsOfCommits
                            .append(revision.name())
                            .append(' ')
                            .append(id)
                            .append('\n');
                }
            }
            basesByRevision.put(revision.name(), bases);
        }
        if (!basesOfCommits.isEmpty()) {
            compareCommits(pairsOfCommits.toString(), basesOfCommits);
        }
    }

    private void compareUncommitted(BaseCommit base) {
        List<String> arguments = Lines.split("diff --raw -z -M --no-abbrev --no-ext-diff --no-relative", ' ');
        if (uncommitted instanceof InWorkTree workTree) {
            base.addUntracked(workTree.untrackedPaths());
        } else {
            arguments.add("--cached");
        }
        arguments.addAll(List.of(base.revision().name(), "--"));
        Iterator<String> fields =
                repository.git().list(arguments.toArray(new String[0])).iterator();
        while (fields.hasNext()) {
            base.addChange(fields.next(), fields);
        }
    }

    /** Each line of {@code pairs} has a commit and one of the bases. Git answers each with the commit's id, and then the changes. */
    private void compareCommits(String pairs, List<BaseCommit> bases) {
        String listing = repository
                .git()
                .feed(pairs, "diff-tree", "--stdin", "--always", "-r", "--raw", "-z", "-M", "--no-abbrev");
        Iterator<String> fields = Lines.split(listing, '\0').iterator();
        int index = -1;
        while (fields.hasNext()) {
            String field = fields.next();
            if (field.startsWith(":")) {
                bases.get(index).addChange(field, fields);
            } else {
                index++;
            }
        }
    }
}
