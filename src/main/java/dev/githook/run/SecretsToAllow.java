package dev.githook.run;

import dev.githook.base.git.Blobs;
import dev.githook.base.git.CommitContents;
import dev.githook.base.git.FileAttributes;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Console;
import dev.githook.builtin.BuiltIn;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.secret.SecretInFile;
import dev.githook.builtin.secret.SecretSearch;
import dev.githook.builtin.secret.Secrets;
import dev.githook.plan.Plan;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.run.input.StagedContents;
import dev.githook.run.staged.Index;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.JobFiles;
import dev.githook.run.task.Task;
import dev.githook.text.SettingNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the secrets that the goal {@code allow-secrets} adds to the list. It reads only what git stores. */
public final class SecretsToAllow {
    /** A job for secrets, and the search that it makes. */
    private record SecretsJob(Job job, JobFiles files, SecretSearch search) {}

    private final GithookDirectory githookDir;
    private final Repository repository;
    private final Project project;
    private final List<SecretsJob> jobs = new ArrayList<>();

    /** If the plan has no job for secrets yet, this searches as {@code <secrets/>} would. {@code yaml} parses YAML. */
    public SecretsToAllow(GithookDirectory githookDir, Plan plan, SettingNode.Parser yaml) {
        this.githookDir = githookDir;
        this.repository = githookDir.repository();
        this.project = plan.project();
        for (Job job : plan.jobs()) {
            if (job.action() instanceof BuiltInAction action && action.guardsEachRemote()) {
                boolean findsAll = action.builtIn().id().equals("secrets");
                add(job, new SecretSearch(findsAll ? SecretSearch.Scope.ALL : SecretSearch.Scope.PRIVATE_KEYS, yaml));
            }
        }
        if (jobs.isEmpty()) {
            BuiltInAction secrets =
                    new BuiltInAction(BuiltIn.named("secrets"), List.of(), ReactorSettings.NONE, List.of());
            add(Job.of(Hook.PRE_COMMIT, "secrets", secrets), new SecretSearch(SecretSearch.Scope.ALL, yaml));
        }
    }

    private void add(Job job, SecretSearch search) {
        jobs.add(new SecretsJob(job, new JobFiles(job, project), search));
    }

    /** Those that a commit would be refused for. An old secret in a staged file is not among them. */
    public List<SecretInFile> staged() throws IOException {
        List<TreeEntry> entries = new Index(repository).changes();
        List<SecretInFile> found = in(Map.of(Revision.INDEX, entries));
        Console silent = new Console(OutputStream.nullOutputStream(), false, Map.of());
        try (JobContext context = JobContext.open(githookDir, silent, List.of(), "")) {
            Task task = Task.of(jobs.get(0).job(), project, repository.top(), List.of(), List.of());
            return Secrets.onAddedLines(found, StagedContents.changesOf(task, context));
        }
    }

    /** Those in all staged and tracked files, and in every commit of the branches and tags. */
    public List<SecretInFile> inFilesAndHistory() throws IOException {
        Map<Revision, List<TreeEntry>> entries = new LinkedHashMap<>();
        entries.put(Revision.INDEX, repository.entriesOf(Revision.INDEX));
        List<String> commits = new ArrayList<>(List.of("--branches", "--tags"));
        repository.commit("HEAD").ifPresent(commits::add);
        CommitContents.changedByEach(repository.git(), commits)
                .forEach((commit, changed) -> entries.put(Revision.ofCommit(commit), changed));
        return in(entries);
    }

    /** A version of a file, with the first revision that has it. */
    private record Stored(Revision revision, TreeEntry entry) {}

    private List<SecretInFile> in(Map<Revision, List<TreeEntry>> entriesByRevision) {
        Set<TreeEntry> seen = new HashSet<>();
        List<Stored> versions = new ArrayList<>();
        entriesByRevision.forEach((revision, entries) -> {
            for (TreeEntry entry : entries) {
                if (entry.isRegularFile() && !seen.contains(entry)) {
                    seen.add(entry);
                    versions.add(new Stored(revision, entry));
                }
            }
        });
        List<SecretInFile> found = new ArrayList<>();
        List<String> blobs =
                versions.stream().map(version -> version.entry().blob()).toList();
        Blobs.each(repository.git(), blobs, FileVersion.LARGEST, (index, size, content) -> {
            Stored version = versions.get(index);
            if (size <= FileVersion.LARGEST) {
                found.addAll(in(new FileVersion(
                        version.entry().path(), version.revision(), false, FileAttributes.NONE, size, () -> content)));
            }
        });
        return found;
    }

    private List<SecretInFile> in(FileVersion file) throws IOException {
        Set<SecretSearch> searches = new LinkedHashSet<>();
        for (SecretsJob job : jobs) {
            if (!job.files().among(List.of(file.path())).isEmpty()) {
                searches.add(job.search());
            }
        }
        List<SecretInFile> found = new ArrayList<>();
        String text = file.displayText();
        for (SecretSearch search : searches) {
            found.addAll(SecretInFile.of(file, text, search.secretsIn(file.path(), text)));
        }
        return found;
    }
}
