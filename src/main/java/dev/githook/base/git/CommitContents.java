package dev.githook.base.git;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that commits bring. */
public final class CommitContents {
    private CommitContents() {}

    /**
     * For the id of each commit, the oldest first, the entries that it has changed. A merge has changed only what differs from
     * all its parents.
     *
     * @param selection arguments for {@code git rev-list}
     */
    public static Map<String, List<TreeEntry>> changedByEach(Git git, List<String> selection) {
        String commits = String.join("\n", git.lines(selection, "rev-list", "--reverse")) + "\n";
        String listing = git.feed(
                commits, "diff-tree", "--stdin", "-r", "-c", "-z", "--raw", "--root", "--no-renames", "--no-abbrev");
        Map<String, List<TreeEntry>> entriesByCommit = new LinkedHashMap<>();
        List<TreeEntry> entries = new ArrayList<>();
        for (Iterator<String> fields = Lines.split(listing, '\0').iterator(); fields.hasNext(); ) {
            String field = fields.next();
            if (field.startsWith(":")) {
                // The words are n modes, n blobs and a status. The last mode and the last blob are the commit's own.
                List<String> words = Lines.split(field, ' ');
                entries.add(new TreeEntry(fields.next(), words.get(words.size() / 2 - 1), words.get(words.size() - 2)));
            } else {
                entries = entriesByCommit.computeIfAbsent(field.strip(), commit -> new ArrayList<>());
            }
        }
        return entriesByCommit;
    }
}
