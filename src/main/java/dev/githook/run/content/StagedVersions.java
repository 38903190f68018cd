package dev.githook.run.content;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.content.FileVersion;
import dev.githook.git.Blobs;
import dev.githook.git.Repository;
import dev.githook.git.TreeEntry;
import dev.githook.run.staged.Index;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads staged files in the form that they have in a checkout. Each blob is read once. */
final class StagedVersions {
    /**
     * A staged file.
     *
     * @param isEdited whether the work tree had other content when the file was read
     */
    record Staged(TreeEntry entry, FileVersion version, boolean isEdited) {}

    private final Repository repository;
    private final Index index;
    private final Path scratch;
    private final ContentCache cache;
    private final Map<String, Staged> stagedByPath = new HashMap<>();

    StagedVersions(Repository repository, Path scratch) {
        this.repository = repository;
        this.index = new Index(repository);
        this.scratch = scratch;
        this.cache = new ContentCache(scratch.resolve("content"));
    }

    Staged get(String path) {
        return requireNonNull(stagedByPath.get(path));
    }

    void put(Staged staged) {
        stagedByPath.put(staged.entry().path(), staged);
    }

    /** Reads those of the entries that are new or have changed. */
    void load(List<TreeEntry> entries) throws IOException {
        List<TreeEntry> unread = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (TreeEntry entry : entries) {
            Staged known = stagedByPath.get(entry.path());
            if (known == null || !known.entry().blob().equals(entry.blob())) {
                unread.add(entry);
                ids.add(entry.blob());
            }
        }
        List<TreeEntry> differing = new ArrayList<>();
        Blobs.each(repository.git(), ids, FileVersion.LARGEST, (i, size, content) -> {
            TreeEntry entry = unread.get(i);
            keep(entry, size, content, false);
            if (size <= FileVersion.LARGEST
                    && !get(entry.path()).version().isLfsPointer()
                    && !Arrays.equals(content, onDisk(entry.path()).orElse(null))) {
                differing.add(entry);
            }
        });
        if (!differing.isEmpty()) {
            loadConverted(differing);
        }
    }

    /** The file in the work tree, unless it is gone, too large or behind a symlink. */
    Optional<byte[]> onDisk(String path) throws IOException {
        Path file = repository.top().resolve(path);
        return Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) <= 2L * FileVersion.LARGEST
                ? Optional.of(Files.readAllBytes(file))
                : Optional.empty();
    }

    /** A file differs from its blob if it has unstaged edits, or if git converts it. */
    private void loadConverted(List<TreeEntry> entries) throws IOException {

        List<TreeEntry> present = new ArrayList<>(entries);
        present.removeIf(entry -> !Files.isRegularFile(repository.top().resolve(entry.path()), NOFOLLOW_LINKS));
        Set<String> edited = new HashSet<>(TreeEntry.paths(entries));
        edited.removeAll(new HashSet<>(TreeEntry.paths(present)));
        edited.addAll(index.differingFromBlob(present));
        Path exported = scratch.resolve("staged");
        if (!edited.isEmpty()) {
            index.export(edited, exported);
        }
        for (TreeEntry entry : entries) {
            boolean isEdited = edited.contains(entry.path());
            byte[] content = Files.readAllBytes((isEdited ? exported : repository.top()).resolve(entry.path()));
            keep(entry, content.length, content, isEdited);
        }
    }

    private void keep(TreeEntry entry, long size, byte[] content, boolean isEdited) throws IOException {
        put(new Staged(
                entry,
                new FileVersion(entry.path(), "", entry.mode().equals("100755"), size, cache.keep(content)),
                isEdited));
    }
}
