package dev.githook.run.content;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.content.Changes;
import dev.githook.content.FileVersion;
import dev.githook.files.FileChange;
import dev.githook.files.FileContent;
import dev.githook.git.Repository;
import dev.githook.job.Job;
import dev.githook.job.JobField;
import dev.githook.run.job.Contents;
import dev.githook.run.job.Task;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The files as they are in the work tree. Fixes are written there. */
public final class WorkTreeContents implements Contents {
    private final Repository repository;
    private final String base;
    private final boolean allowsChanges;
    private final ContentCache cache;
    private final Map<String, FileVersion> versionsByPath = new HashMap<>();
    private final Set<String> executables = new HashSet<>();
    private final Set<String> inLfs = new HashSet<>();

    /** {@code base} is the commit that the files have changed since. If it is empty, every line counts as new. */
    public WorkTreeContents(Repository repository, String base, boolean allowsChanges, Path scratch) {
        this.repository = repository;
        this.base = base;
        this.allowsChanges = allowsChanges;
        this.cache = new ContentCache(scratch.resolve("content"));
    }

    @Override
    public void forget() {
        versionsByPath.clear();
    }

    @Override
    public List<FileVersion> read(Task task) throws IOException {
        if (versionsByPath.isEmpty()) {
            for (String line : repository.git().list("ls-files", "-z", "--stage")) {
                if (line.startsWith("100755")) {
                    executables.add(line.substring(line.indexOf('\t') + 1));
                }
            }
            inLfs.addAll(repository
                    .git()
                    .with("GIT_LITERAL_PATHSPECS", "0")
                    .list("ls-files", "-z", "--", ":(attr:filter=lfs)"));
        }
        List<FileVersion> files = new ArrayList<>();
        for (String path : task.files()) {
            Path file = repository.top().resolve(path);
            if (!versionsByPath.containsKey(path)
                    && !inLfs.contains(path)
                    && Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                long size = Files.size(file);
                try (InputStream in = Files.newInputStream(file)) {
                    versionsByPath.put(
                            path,
                            new FileVersion(
                                    path,
                                    "",
                                    executables.contains(path),
                                    size,
                                    cache.keep(size > FileVersion.LARGEST ? in.readNBytes(8192) : in.readAllBytes())));
                }
            }
            Optional.ofNullable(versionsByPath.get(path)).ifPresent(files::add);
        }
        return files;
    }

    @Override
    public Changes changes(Task task) {
        GitChanges sinceBase =
                new GitChanges(repository.git(), file -> base.isEmpty() ? List.of() : List.of(base), false);
        GitChanges sinceHead = new GitChanges(
                repository.git(), file -> repository.commit("HEAD").stream().toList(), false);
        return new Changes() {
            /** Without a base, a large file that the project has had for years is still not new. */
            @Override
            public boolean isAdded(FileVersion file) {
                return (base.isEmpty() ? sinceHead : sinceBase).isAdded(file);
            }

            @Override
            public IntPredicate changedLines(FileVersion file) {
                return sinceBase.changedLines(file);
            }
        };
    }

    @Override
    public List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException {
        for (FileVersion fix : fixes) {
            Path file = repository.top().resolve(fix.path());
            new FileChange(
                            file,
                            Optional.of(new FileContent(
                                    file,
                                    requireNonNull(versionsByPath.put(fix.path(), fix))
                                            .bytes())),
                            fix.bytes())
                    .apply();
        }
        return allowsChanges && task.job().get(JobField.ON_CHANGE) == Job.OnChange.STAGE
                ? List.of()
                : fixes.stream().map(FileVersion::path).toList();
    }
}
