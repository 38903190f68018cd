package dev.githook.run;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.base.git.PushTarget;
import dev.githook.base.git.RefUpdate;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.Project;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.run.task.JobFiles;
import dev.githook.run.task.JobResult.Cause;
import dev.githook.run.task.Task;
import dev.githook.text.Glob;
import dev.githook.text.Printable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the jobs of {@code pre-push} into tasks for the refs that are being pushed. */
final class PushTasks {
    /** A commit that a ref is moved to, and the paths that the push changes on the way there. */
    private record Tip(String commit, List<String> selection, List<String> files, List<String> others) {}

    private final Repository repository;

    private final DueJobs dueJobs;
    private final List<RefUpdate> updates;
    private final PushTarget target;
    private final Map<List<String>, Optional<Tip>> tipsBySelection = new HashMap<>();
    private final Map<String, List<String>> differencesByCommit = new HashMap<>();

    PushTasks(DueJobs dueJobs, PushTarget target, String input) {
        this.target = target;
        this.repository = dueJobs.githookDir().repository();

        this.dueJobs = dueJobs;
        this.updates = RefUpdate.pushed(input);
    }

    List<Task> of(List<DueJobs.Due> due) {
        List<Task> tasks = new ArrayList<>();
        for (DueJobs.Due one : due) {
            tasks.addAll(of(one.job(), one.plan().project()));
        }
        return dueJobs.runnable(tasks);
    }

    private List<Task> of(Job job, Project project) {
        List<String> branches = job.get(JobField.BRANCHES);
        List<RefUpdate> own = updates.stream()
                .filter(update -> branches.isEmpty()
                        || (!update.branch().isEmpty()
                                && Glob.forBranches(branches).matches(update.branch())))
                .toList();
        boolean isSkipped = (!branches.isEmpty() && own.isEmpty())
                || (job.action().needsContent() && own.stream().allMatch(RefUpdate::isDeletion))
                || (!own.isEmpty() && own.stream().allMatch(update -> skips(job, update)));
        if (isSkipped) {
            dueJobs.skip(job, project, Cause.of(Cause.Kind.RULED_OUT, "the push has nothing for it"));
            return List.of();
        }
        List<Tip> tips = own.stream()
                .filter(update -> job.action().guardsEachRemote() ? !update.isDeletion() : update.bringsHistory())
                .flatMap(update -> tip(update, selection(job, update)).stream())
                .toList();
        if (tips.isEmpty()) {
            return List.of(Task.of(job, project, repository.top(), List.of(), List.of())
                    .on(repository.commit("HEAD").map(Revision::ofCommit).orElse(Revision.INDEX), List.of()));
        }
        if (job.isBuiltIn() && !job.action().takesFiles()) {
            return List.of(Task.of(job, project, repository.top(), List.of(), List.of()));
        }
        if (!job.get(JobField.ISOLATED) && !job.isBuiltIn()) {
            return List.of(inWorkTree(job, project, tips));
        }
        List<Task> tasks = isolated(job, project, tips);
        if (tasks.isEmpty()) {
            dueJobs.results().skip(job, project, Cause.of(Cause.Kind.NO_FILES, "no file matches"));
        }
        return tasks;
    }

    private List<String> selection(Job job, RefUpdate update) {
        if (job.action().guardsEachRemote()) {
            return target.unknown(update);
        }
        // A job for certain branches has not seen the commits that reached the remote on another branch.
        return job.get(JobField.BRANCHES).isEmpty() ? update.unpublished() : update.newToRef(repository);
    }

    private static boolean skips(Job job, RefUpdate update) {
        List<Job.Skip> skips = job.get(JobField.SKIP);
        return (update.isDeletion() && skips.contains(Job.Skip.DELETE))
                || (update.isTag() && skips.contains(Job.Skip.TAGS));
    }

    /** One run for each pushed commit. Where some refs bring changes, those that bring none are left out. */
    private List<Task> isolated(Job job, Project project, List<Tip> tips) {
        List<Tip> withChanges = tips.stream()
                .filter(tip -> !tip.files().isEmpty() || !tip.others().isEmpty())
                .toList();
        List<Tip> chosen = withChanges.isEmpty() ? tips : withChanges;
        Map<String, Task> tasksByCommit = new LinkedHashMap<>();
        for (Tip tip : chosen) {
            List<String> files = new ArrayList<>(tip.files());
            if (job.action().readsHistory()) {
                files.addAll(tip.others()); // A file that a later commit has deleted is still in the history.
            }
            Task task = Task.of(job, project, repository.top(), files, tip.others())
                    .on(Revision.ofCommit(tip.commit()), tip.selection());
            if (!task.hasNothingToDo()) {
                tasksByCommit.putIfAbsent(tip.commit(), task);
            }
        }
        return List.copyOf(tasksByCommit.values());
    }

    /** The job gets the files as they are in the work tree, and says so where that is not what is pushed. */
    private Task inWorkTree(Job job, Project project, List<Tip> tips) {
        JobFiles own = new JobFiles(job, project);
        Set<String> files = new LinkedHashSet<>();
        Set<String> others = new LinkedHashSet<>();
        Set<String> differing = new LinkedHashSet<>();
        for (Tip tip : tips) {
            for (String path : tip.files()) {
                (Files.isRegularFile(repository.top().resolve(path), NOFOLLOW_LINKS) ? files : others).add(path);
            }
            others.addAll(tip.others());
            Set<String> pushed = Set.copyOf(tip.files());
            for (String path : own.among(differences(tip))) {
                if (!job.action().takesFiles() || pushed.contains(path)) {
                    differing.add(path);
                }
            }
            if (job.action().takesFiles()) {
                // A sparse checkout lacks files that git does not count as different.
                differing.addAll(
                        own.among(tip.files().stream().filter(others::contains).toList()));
            }
        }
        Task task = Task.of(job, project, repository.top(), List.copyOf(files), List.copyOf(others));
        if (job.selectsFiles() && !job.action().takesFiles() && !task.hasNothingToDo()) {
            differing.addAll(own.among(repository.git().list("ls-files", "-z", "--others", "--exclude-standard")));
        }
        String caveat = "the work tree differs from the push in " + Printable.names(differing)
                + "; <isolated>true</isolated> checks what is pushed";
        if (task.hasNothingToDo() && job.action().takesFiles() && !differing.isEmpty()) {
            dueJobs.skip(job, project, Cause.of(Cause.Kind.UNAVAILABLE, caveat));
        }
        return differing.isEmpty() ? task : task.withCaveat(caveat);
    }

    private List<String> differences(Tip tip) {
        return differencesByCommit.computeIfAbsent(
                tip.commit(), commit -> ChangedFiles.inWorkTreeSince(repository.git(), commit));
    }

    /** Nothing for a tag that does not point to a commit. */
    private Optional<Tip> tip(RefUpdate update, List<String> selection) {
        return tipsBySelection.computeIfAbsent(
                selection,
                key -> repository.commit(update.newId()).map(commit -> {
                    List<String> changed = ChangedFiles.in(repository.git(), selection).stream()
                            .filter(dueJobs::isReachable)
                            .toList();
                    Set<String> regular = changed.isEmpty() ? Set.of() : regularFiles(commit);
                    return new Tip(
                            commit,
                            selection,
                            changed.stream().filter(regular::contains).toList(),
                            changed.stream()
                                    .filter(path -> !regular.contains(path))
                                    .toList());
                }));
    }

    private Set<String> regularFiles(String commit) {
        return repository.entriesOf(Revision.ofCommit(commit)).stream()
                .filter(TreeEntry::isRegularFile)
                .map(TreeEntry::path)
                .collect(Collectors.toSet());
    }
}
