package dev.githook.base.git;

import dev.githook.base.files.Disk;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Converts blobs to files and back, with git's filters, encodings and line endings. Git itself converts, in a
 * work tree and an index that are made for this and have the user's attributes. So no file or index of the user's is
 * read or written, and a sparse checkout makes no difference.
 */
public final class Conversion {
    /** Gives the content of a path. */
    @FunctionalInterface
    public interface Texts {
        byte[] of(String path) throws IOException;
    }

    private final Filters filters;
    private final Path workTree;
    private final Path index;
    private final List<TreeEntry> entries;

    Conversion(Filters filters, Path workTree, Path index, List<TreeEntry> attributeFiles, List<TreeEntry> entries) {
        this.filters = filters;
        this.workTree = workTree;
        this.index = index;
        this.entries = entries;
        // Git also looks at the present blob: it leaves CRLF in a file that has been committed with it.
        String listing = TreeEntry.format(attributeFiles) + TreeEntry.format(entries);
        git(Filters.Direction.CLEAN, listing, "update-index", "-z", "--index-info");
    }

    /** The attributes of each path. */
    public Map<String, FileAttributes> attributes() {
        List<String> fields = git(
                Filters.Direction.CLEAN,
                paths(entries),
                "check-attr",
                "-z",
                "--stdin",
                "filter",
                "working-tree-encoding");
        Map<String, FileAttributes> attributes = new HashMap<>();
        for (int i = 0; i + 5 < fields.size(); i += 6) {
            String filter = fields.get(i + 2);
            String encoding = fields.get(i + 5);
            boolean hasEncoding = !List.of("unspecified", "unset", "set").contains(encoding);
            attributes.put(
                    fields.get(i),
                    new FileAttributes(filters.defines(filter), filter.equals("lfs"), hasEncoding ? encoding : ""));
        }
        return attributes;
    }

    /** For each path, a file with what {@code git checkout} makes of its blob. After {@link #add}, that is the new blob. */
    public Map<String, Path> checkOut() {
        Map<String, Path> files = new HashMap<>();
        for (String line : git(Filters.Direction.SMUDGE, paths(entries), "checkout-index", "--temp", "-z", "--stdin")) {
            int tab = line.indexOf('\t');
            files.put(line.substring(tab + 1), workTree.resolve(line.substring(0, tab)));
        }
        return files;
    }

    /** For each path, its entry with the blob that {@code git add} makes of the text. The modes stay. */
    public Map<String, TreeEntry> add(Texts texts) throws IOException {
        for (List<TreeEntry> group : groups()) {
            for (TreeEntry entry : group) {
                Path file = workTree.resolve(entry.path());
                Files.createDirectories(Disk.parent(file));
                Files.write(file, texts.of(entry.path()));
            }
            git(Filters.Direction.CLEAN, paths(group), "update-index", "-z", "--stdin");
        }
        Map<String, TreeEntry> added = TreeEntry.byPath(entries);
        for (String line : git(Filters.Direction.CLEAN, "", "ls-files", "-z", "--stage")) {
            TreeEntry now = TreeEntry.parse(line);
            added.computeIfPresent(now.path(), (path, entry) -> entry.withBlob(now.blob()));
        }
        return added;
    }

    /**
     * The entries that can be on the disk together. Two names that differ only in case cannot, on some disks. A
     * {@code .gitattributes} file comes last, because its text takes the place of the user's attributes.
     */
    private Collection<List<TreeEntry>> groups() {
        Map<String, Integer> countsByName = new HashMap<>();
        Map<Integer, List<TreeEntry>> groups = new TreeMap<>();
        for (TreeEntry entry : entries) {
            int count = countsByName.merge(entry.path().toLowerCase(Locale.ROOT), 1, Integer::sum);
            int position = entry.holdsAttributes() ? entries.size() + count : count;
            groups.computeIfAbsent(position, key -> new ArrayList<>()).add(entry);
        }
        return groups.values();
    }

    private List<String> git(Filters.Direction direction, String input, String... command) {

        Git.Result result = filters.in(workTree, index, direction).run(input, List.of(command));
        if (result.code() != 0) {
            throw new UserError("git could not convert a file; check its filter and its encoding in .gitattributes:\n"
                    + Printable.block(Filters.explain(result.errors()).strip()));
        }
        return Lines.split(result.text(), '\0');
    }

    private static String paths(List<TreeEntry> entries) {
        return String.join("\0", TreeEntry.paths(entries));
    }
}
