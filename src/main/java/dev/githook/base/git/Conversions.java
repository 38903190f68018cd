package dev.githook.base.git;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.base.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Conversion}s of one hook. It asks git nothing until one is needed. */
public final class Conversions {
    private final Repository repository;
    private final Path scratch;
    private final Map<String, List<TreeEntry>> attributeFilesByRevision = new HashMap<>();
    private @Nullable Filters filters;
    private int count;

    /** The files that the conversions make stay in {@code scratch}. */
    public Conversions(Repository repository, Path scratch) {
        this.repository = repository;
        this.scratch = scratch;
    }

    /**
     * For files of a commit or of the index. A commit's own {@code .gitattributes} files win over those of the work tree,
     * as in {@code git checkout}. For the index, those of the work tree win, as in {@code git add}.
     */
    public synchronized Conversion of(List<TreeEntry> entries, Revision revision) throws IOException {
        List<TreeEntry> tracked = attributeFilesByRevision.computeIfAbsent(revision.name(), key -> {
            List<TreeEntry> files = repository.entriesOf(revision);
            files.removeIf(entry -> !entry.holdsAttributes());
            return files;
        });
        Path directory = scratch.resolve("conversion-" + count++);
        Path workTree = Files.createDirectories(directory.resolve("tree"));
        // The names that are not to be copied from the work tree: the commit's own, and those that are copied already.
        Set<String> seen = new HashSet<>();
        if (revision.isCommit()) {
            seen.addAll(TreeEntry.paths(tracked));
        }
        for (TreeEntry entry : entries) {
            // Copy the user's .gitattributes from each directory above the file. At the top, "end" is -1.
            for (int end = entry.path().length(); end >= 0; ) {
                end = entry.path().lastIndexOf('/', end - 1);
                String name = entry.path().substring(0, end + 1) + ".gitattributes";
                boolean isNew = seen.add(name);
                if (isNew && Files.isRegularFile(repository.top().resolve(name), NOFOLLOW_LINKS)) {
                    Files.createDirectories(Disk.parent(workTree.resolve(name)));
                    Files.write(
                            workTree.resolve(name),
                            Files.readAllBytes(repository.top().resolve(name)));
                }
            }
        }
        return new Conversion(filters(), workTree, directory.resolve("index"), tracked, entries);
    }

    public Filters filters() {
        if (filters == null) {
            filters = new Filters(repository);
        }
        return filters;
    }

    /** Whether {@code git add} refuses a file whose line ends a checkout would change. */
    public boolean demandsCheckoutLineEnds() {
        GitConfig config = filters().config();
        // The setting is "warn", or any of git's words for true or false.
        return !config.get("core.safecrlf", "warn").equalsIgnoreCase("warn") && !config.isFalse("core.safecrlf");
    }
}
