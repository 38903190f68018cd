package dev.githook.run;

import dev.githook.plan.Job;
import dev.githook.run.job.Guard;
import dev.githook.run.job.Task;
import dev.githook.run.staged.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Guards jobs that run on the files as they are. It only notices changes, and leaves them in place. */
final class WorkTreeGuard implements Guard {
    private final Path top;
    private final boolean allowsChanges;
    private final Map<String, String> snapshots = new HashMap<>();

    WorkTreeGuard(Path top, boolean allowsChanges) {
        this.top = top;
        this.allowsChanges = allowsChanges;
    }

    @Override
    public void before(Task task) throws IOException {
        for (String path : task.files()) {
            snapshots.put(path, Snapshot.of(top.resolve(path)));
        }
    }

    @Override
    public List<String> after(Task task) throws IOException {
        List<String> changed = new ArrayList<>();
        for (String path : task.files()) {
            if (!Snapshot.of(top.resolve(path)).equals(snapshots.get(path))) {
                changed.add(path);
            }
        }
        return changed;
    }

    @Override
    public boolean accept(Task task, List<String> changed) {
        return allowsChanges && task.job().onChange() == Job.OnChange.STAGE;
    }
}
