package dev.githook.run.staged;

import dev.githook.base.git.Repository;
import dev.githook.base.git.TreeEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the commit that is being made changes. Git is asked once, however many parts of a hook want to know. */
public final class CommitChanges {
    private final Index index;
    private @Nullable List<TreeEntry> entries;

    public CommitChanges(Repository repository) {
        this.index = new Index(repository);
    }

    /** As it was before any job ran. The caller may change the list. */
    public List<TreeEntry> entries() throws IOException {
        if (entries == null) {
            entries = index.changesOfThisCommit();
        }
        return new ArrayList<>(entries);
    }
}
