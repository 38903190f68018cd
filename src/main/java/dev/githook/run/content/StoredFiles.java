package dev.githook.run.content;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.content.FileVersion;
import dev.githook.git.Blobs;
import dev.githook.git.Conversion;
import dev.githook.git.Conversions;
import dev.githook.git.FileAttributes;
import dev.githook.git.Repository;
import dev.githook.git.TreeEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the files of the index and of commits for built-in jobs. Each blob is read once. */
final class StoredFiles {
    private final Repository repository;
    private final Conversions conversions;
    private final ContentCache cache;
    private final Map<String, FileVersion> blobsById = new HashMap<>();
    private final Map<String, FileVersion> textsByKey = new HashMap<>();

    StoredFiles(Repository repository, Conversions conversions, Path scratch) {
        this.repository = repository;
        this.conversions = conversions;
        this.cache = new ContentCache(scratch.resolve("content"));
    }

    /** Reads with one git call what {@link #blob} is going to be asked for. */
    void load(Collection<TreeEntry> entries) {
        Set<String> ids = new LinkedHashSet<>();
        for (TreeEntry entry : entries) {
            ids.add(entry.blob());
        }
        ids.removeIf(blobsById::containsKey);
        List<String> unread = List.copyOf(ids);
        Blobs.each(
                repository.git(),
                unread,
                FileVersion.LARGEST,
                (i, size, content) -> blobsById.put(
                        unread.get(i), new FileVersion("", "", false, FileAttributes.NONE, size, cache.keep(content))));
    }

    /** The bytes that git stores for an entry that has been loaded. {@code commit} is empty for the index. */
    FileVersion blob(TreeEntry entry, String commit) {
        FileVersion blob = requireNonNull(blobsById.get(entry.blob()));
        return new FileVersion(
                entry.path(), commit, entry.isExecutable(), FileAttributes.NONE, blob.size(), blob.content());
    }

    List<FileVersion> blobs(List<TreeEntry> entries, String commit) {
        load(entries);
        List<FileVersion> files = new ArrayList<>();
        for (TreeEntry entry : entries) {
            files.add(blob(entry, commit));
        }
        return files;
    }

    /**
     * The files as a checkout has them. The content always comes from the blob. Where the work tree has those very
     * bytes, git need not be asked to convert them.
     */
    List<FileVersion> texts(List<TreeEntry> entries, String commit) throws IOException {
        List<TreeEntry> unread = new ArrayList<>(entries);
        unread.removeIf(entry -> textsByKey.containsKey(key(entry, commit)));
        load(unread);
        List<TreeEntry> differing = new ArrayList<>();
        for (TreeEntry entry : unread) {
            FileVersion blob = blob(entry, commit);
            if (blob.size() > FileVersion.LARGEST || blob.isLfsPointer() || isInWorkTree(blob)) {
                remember(entry, blob);
            } else {
                differing.add(entry);
            }
        }
        if (!differing.isEmpty()) {
            checkOut(differing, commit);
        }
        List<FileVersion> files = new ArrayList<>();
        for (TreeEntry entry : entries) {
            files.add(text(entry, commit));
        }
        return files;
    }

    /** One of the files that {@link #texts} has given. */
    FileVersion text(TreeEntry entry, String commit) {
        return requireNonNull(textsByKey.get(key(entry, commit)));
    }

    /** Notes the text that an entry's blob stands for. */
    void remember(TreeEntry entry, FileVersion text) {
        textsByKey.put(key(entry, text.commit()), text);
    }

    /** Whether the work tree has a file with exactly this content. */
    boolean isInWorkTree(FileVersion version) throws IOException {
        Path file = repository.top().resolve(version.path());
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.isReadable(file)
                && Files.size(file) == version.size()
                && Arrays.equals(Files.readAllBytes(file), version.bytes());
    }

    private void checkOut(List<TreeEntry> entries, String commit) throws IOException {
        Conversion conversion = conversions.of(entries, commit);
        Map<String, Path> files = conversion.checkOut();
        List<TreeEntry> converted = new ArrayList<>();
        for (TreeEntry entry : entries) {
            FileVersion blob = blob(entry, commit);
            FileVersion text = blob.withContentOf(requireNonNull(files.get(entry.path())));
            remember(entry, text);
            if (!text.hasSameBytes(blob)) {
                converted.add(entry);
            }
        }
        Map<String, FileAttributes> attributes = converted.isEmpty() ? Map.of() : conversion.attributes();
        for (TreeEntry entry : converted) {
            remember(entry, text(entry, commit).with(requireNonNull(attributes.get(entry.path()))));
        }
    }

    private static String key(TreeEntry entry, String commit) {
        return commit + entry.mode() + entry.blob() + entry.path();
    }
}
