package dev.githook.run.input;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Blobs;
import dev.githook.base.git.Conversion;
import dev.githook.base.git.Conversions;
import dev.githook.base.git.FileAttributes;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.FileVersion;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the files of the index and of commits for built-in jobs. Each blob is read once. The threads of a job share it. */
final class StoredFiles {

    private final Repository repository;
    private final Conversions conversions;
    private final ContentCache cache;
    private final Path scratch;
    private final Map<String, FileVersion> blobsById = new HashMap<>();
    private final Map<List<String>, FileVersion> textsByKey = new HashMap<>();

    StoredFiles(Repository repository, Conversions conversions, Path scratch) {
        this.repository = repository;
        this.conversions = conversions;
        this.cache = new ContentCache(scratch.resolve("content"));
        this.scratch = scratch;
    }

    Repository repository() {
        return repository;
    }

    /** A directory for files that last as long as the run. */
    Path scratch() {
        return scratch;
    }

    /** Reads with one git call what {@link #blob} is going to be asked for. */
    synchronized void load(Collection<TreeEntry> entries) {
        Set<String> missing = new LinkedHashSet<>();
        for (TreeEntry entry : entries) {
            if (!blobsById.containsKey(entry.blob())) {
                missing.add(entry.blob());
            }
        }
        List<String> ids = List.copyOf(missing);
        Blobs.each(repository.git(), ids, FileVersion.LARGEST, (i, size, content) -> keep(ids.get(i), size, content));
    }

    /** Like {@link #load}, for entries that the work tree is likely to have unchanged. Those get their text too. */
    private void loadCheckedOut(List<TreeEntry> entries, Revision revision) throws IOException {
        List<TreeEntry> missing = new ArrayList<>(entries);
        missing.removeIf(entry -> blobsById.containsKey(entry.blob()));
        new WorkTreeBlobs(repository.top()).each(missing, (entry, content) -> {
            keep(entry.blob(), content.length, content);
            remember(entry, blob(entry, revision));
        });
        load(missing);
    }

    private void keep(String id, long size, byte[] content) throws IOException {
        if (!blobsById.containsKey(id)) {
            blobsById.put(
                    id, new FileVersion("", Revision.INDEX, false, FileAttributes.NONE, size, cache.keep(content)));
        }
    }

    /** The bytes that git stores for an entry that has been loaded. */
    synchronized FileVersion blob(TreeEntry entry, Revision revision) {
        FileVersion blob = requireNonNull(blobsById.get(entry.blob()));
        return new FileVersion(
                entry.path(), revision, entry.isExecutable(), FileAttributes.NONE, blob.size(), blob.content());
    }

    synchronized List<FileVersion> blobs(List<TreeEntry> entries, Revision revision) throws IOException {
        loadCheckedOut(entries, revision);
        List<FileVersion> files = new ArrayList<>();
        for (TreeEntry entry : entries) {
            files.add(blob(entry, revision));
        }
        return files;
    }

    /**
     * The files as a checkout has them. Where the work tree has the very bytes of the blob, git need not be asked to
     * convert them.
     */
    synchronized List<FileVersion> texts(List<TreeEntry> entries, Revision revision) throws IOException {
        loadCheckedOut(entries, revision);
        List<TreeEntry> differing = new ArrayList<>();
        for (TreeEntry entry : entries) {
            if (textsByKey.containsKey(key(entry, revision))) {
                continue;
            }
            FileVersion blob = blob(entry, revision);
            if (blob.size() > FileVersion.LARGEST || blob.isLfsPointer() || isInWorkTree(blob)) {
                remember(entry, blob);
            } else {
                differing.add(entry);
            }
        }
        if (!differing.isEmpty()) {
            checkOut(differing, revision);
        }
        List<FileVersion> files = new ArrayList<>();
        for (TreeEntry entry : entries) {
            files.add(text(entry, revision));
        }
        return files;
    }

    /** One of the files that {@link #texts} has given. */
    synchronized FileVersion text(TreeEntry entry, Revision revision) {
        return requireNonNull(textsByKey.get(key(entry, revision)));
    }

    /** Notes the text that an entry's blob stands for. */
    synchronized void remember(TreeEntry entry, FileVersion text) {
        textsByKey.put(key(entry, text.revision()), text);
    }

    /** Whether the work tree has a file with exactly this content. */
    boolean isInWorkTree(FileVersion version) throws IOException {
        byte[] content = version.bytes();
        File file = new File(repository.top().toFile(), version.path());
        // A pipe has no length, so none is opened.
        if (file.length() != version.size() || content.length == 0) {
            return version.size() == 0 && file.isFile() && file.length() == 0;
        }
        byte[] own = new byte[content.length];
        try (InputStream in = new FileInputStream(file)) {
            return in.readNBytes(own, 0, own.length) == version.size() && Arrays.equals(own, content);
        } catch (FileNotFoundException unreadable) {
            return false;
        }
    }

    private void checkOut(List<TreeEntry> entries, Revision revision) throws IOException {
        Conversion conversion = conversions.of(entries, revision);
        Map<String, Path> files = conversion.checkOut();
        List<TreeEntry> converted = new ArrayList<>();
        for (TreeEntry entry : entries) {
            FileVersion blob = blob(entry, revision);
            FileVersion text = blob.withContentOf(requireNonNull(files.get(entry.path())));
            remember(entry, text);
            if (!text.hasSameBytes(blob)) {
                converted.add(entry);
            }
        }
        Map<String, FileAttributes> attributes = converted.isEmpty() ? Map.of() : conversion.attributes();
        for (TreeEntry entry : converted) {
            remember(entry, text(entry, revision).with(requireNonNull(attributes.get(entry.path()))));
        }
    }

    private static List<String> key(TreeEntry entry, Revision revision) {
        return List.of(revision.name(), entry.mode(), entry.blob(), entry.path());
    }

    /**
     * The paths that the fixes would change in a revision. A fix that git would store as the same blob, such as one to the
     * line endings of a checkout, changes nothing.
     */
    static List<String> changedBy(
            List<FileVersion> fixes, Revision revision, Repository repository, Conversions conversions)
            throws IOException {
        Map<String, FileVersion> fixesByPath = new HashMap<>();
        fixes.forEach(fix -> fixesByPath.put(fix.path(), fix));
        List<TreeEntry> stored = repository.filesOf(revision, fixesByPath::containsKey);
        Map<String, TreeEntry> added = conversions
                .of(stored, revision)
                .add(path -> requireNonNull(fixesByPath.get(path)).bytes());
        stored.removeIf(entry -> entry.equals(added.get(entry.path())));
        return TreeEntry.paths(stored);
    }
}
