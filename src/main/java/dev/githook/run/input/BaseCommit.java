package dev.githook.run.input;

import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A base, with what git says has changed since. */
final class BaseCommit implements Base {
    private final Revision revision;
    private final Repository repository;
    private final StoredFiles stored;
    private final Set<String> addedPaths = new HashSet<>();
    private final Set<String> deletedPaths = new HashSet<>();

    /** For each file that the change edits or renames, its entry in this commit. The key is its present path. */
    private final Map<String, TreeEntry> earlierEntries = new HashMap<>();

    private @Nullable Map<String, TreeEntry> allEntries;

    BaseCommit(Revision revision, Repository repository, StoredFiles stored) {
        this.revision = revision;
        this.repository = repository;
        this.stored = stored;
    }

    /**
     * Takes one record of {@code git diff --raw -z}.
     *
     * @param header as in {@code :100644 100644 <earlier blob> <blob> R090}
     * @param paths goes on with the record's path; for a renamed file, with both
     */
    void addChange(String header, Iterator<String> paths) {
        List<String> words = Lines.split(header.substring(1), ' ');
        TreeEntry earlier = new TreeEntry(paths.next(), words.get(0), words.get(2));
        switch (words.get(4).charAt(0)) {
            case 'A' -> addedPaths.add(earlier.path());
            case 'D' -> deletedPaths.add(earlier.path());
            case 'R' -> earlierEntries.put(paths.next(), earlier);
            default -> earlierEntries.put(earlier.path(), earlier);
        }
    }

    /** Git's diff does not list untracked files. */
    void addUntracked(Set<String> paths) {
        addedPaths.addAll(paths);
    }

    Revision revision() {
        return revision;
    }

    @Override
    public Optional<String> earlierPath(String path) {
        if (addedPaths.contains(path)) {
            return Optional.empty();
        }
        TreeEntry earlier = earlierEntries.get(path);
        return Optional.of(earlier == null ? path : earlier.path());
    }

    /** The entry that a file had in this commit, if it was a regular file there. */
    Optional<TreeEntry> earlierEntry(String path) {
        if (addedPaths.contains(path)) {
            return Optional.empty();
        }
        TreeEntry earlier = earlierEntries.get(path);
        if (earlier == null) {
            // Git sees no change, but there may be one: git does not look at a file that is marked skip-worktree.
            earlier = allEntries().get(path);
        }
        return Optional.ofNullable(earlier).filter(TreeEntry::isRegularFile);
    }

    @Override
    public Set<String> changedPaths() {
        Set<String> paths = new HashSet<>(addedPaths);
        paths.addAll(deletedPaths);
        paths.addAll(earlierEntries.keySet());
        paths.addAll(TreeEntry.paths(earlierEntries.values()));
        return paths;
    }

    @Override
    public Set<String> deletedPaths() {
        return deletedPaths;
    }

    @Override
    public List<FileVersion> files(Predicate<String> paths) throws IOException {
        List<TreeEntry> entries = new ArrayList<>(allEntries().values());
        entries.removeIf(entry -> !entry.isRegularFile() || !paths.test(entry.path()));
        return stored.texts(entries, revision);
    }

    private synchronized Map<String, TreeEntry> allEntries() {
        if (allEntries == null) {
            allEntries = TreeEntry.byPath(repository.entriesOf(revision));
        }
        return allEntries;
    }
}
