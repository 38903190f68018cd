package dev.githook.run.input;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.base.files.ExpectedFile;
import dev.githook.base.files.FileState;
import dev.githook.base.git.Blobs;
import dev.githook.base.git.FileAttributes;
import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.shell.Platform;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.run.task.Contents;
import dev.githook.run.task.Fixes;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.Task;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The files as they are in the work tree. Fixes are written there. */
public final class WorkTreeContents implements Contents {
    private final Repository repository;
    private final Optional<String> base;
    private final Fixes fixesOfRun;
    private final JobContext context;
    private final ContentCache cache;
    private final StoredFiles stored;
    private final Map<String, TreeEntry> entriesByPath = new HashMap<>();
    private final Map<String, FileVersion> versionsByPath = new HashMap<>();
    private final Set<String> untrackedPaths = new HashSet<>();

    /** {@code base} is the commit that the files have changed since. Without one, every line counts as new. */
    public WorkTreeContents(JobContext context, Optional<String> base, Fixes fixesOfRun) {
        this.repository = context.githookDir().repository();
        this.base = base;
        this.fixesOfRun = fixesOfRun;
        this.context = context;
        this.cache = new ContentCache(context.scratch().resolve("work-tree"));
        this.stored = new StoredFiles(repository, context.conversions(), context.scratch());
    }

    @Override
    public void forget() {
        entriesByPath.clear();
        versionsByPath.clear();
    }

    @Override
    public List<FileVersion> read(Task task) throws IOException {
        load(task.files());
        List<FileVersion> files = new ArrayList<>();
        List<TreeEntry> converted = new ArrayList<>();
        for (String path : task.files()) {
            FileVersion file = versionsByPath.get(path);
            if (file == null || file.attributes().isInLfs()) {
                continue;
            }
            if (task.job().action().readsHistory()
                    && file.attributes().changeText()
                    && file.size() <= FileVersion.LARGEST) {
                converted.add(requireNonNull(entriesByPath.get(path)));
            } else {
                files.add(file);
            }
        }
        if (!converted.isEmpty()) {
            Map<String, TreeEntry> added = context.conversions()
                    .of(converted, Revision.INDEX)
                    .add(path -> requireNonNull(versionsByPath.get(path)).bytes());
            files.addAll(stored.blobs(List.copyOf(added.values()), Revision.INDEX));
        }
        return files;
    }

    @Override
    public List<FileVersion> tracked(Task task, Predicate<String> paths) throws IOException {
        List<String> chosen = TreeEntry.paths(repository.filesOf(Revision.INDEX, paths));
        load(chosen);
        return chosen.stream().map(versionsByPath::get).filter(Objects::nonNull).toList();
    }

    private void load(List<String> paths) throws IOException {
        if (entriesByPath.isEmpty()) {
            entriesByPath.putAll(TreeEntry.byPath(repository.entriesOf(Revision.INDEX)));
        }
        List<TreeEntry> unread = new ArrayList<>();
        for (String path : paths) {
            if (!versionsByPath.containsKey(path)
                    && Files.isRegularFile(repository.top().resolve(path), NOFOLLOW_LINKS)) {
                unread.add(entriesByPath.computeIfAbsent(path, this::untracked));
            }
        }
        if (unread.isEmpty()) {
            return;
        }
        Map<String, FileAttributes> attributes =
                context.conversions().of(unread, Revision.INDEX).attributes();
        for (TreeEntry entry : unread) {
            Path file = repository.top().resolve(entry.path());
            long size = Files.size(file);
            try (InputStream in = Files.newInputStream(file)) {
                versionsByPath.put(
                        entry.path(),
                        new FileVersion(
                                entry.path(),
                                Revision.INDEX,
                                entry.isExecutable(),
                                requireNonNull(attributes.get(entry.path())),
                                size,
                                cache.keep(
                                        size > FileVersion.LARGEST ? in.readNBytes(Blobs.START) : in.readAllBytes())));
            }
        }
    }

    /** The entry that "git add -N" would give a file. */
    private TreeEntry untracked(String path) {
        untrackedPaths.add(path);
        boolean isExecutable = Platform.current() != Platform.WINDOWS
                && Files.isExecutable(repository.top().resolve(path));
        return new TreeEntry(
                path, isExecutable ? "100755" : "100644", repository.git().text("hash-object", "-w", "--stdin"));
    }

    @Override
    public Changes changes(Task task) {
        Changes changes = GitChanges.ofWorkTree(task, stored, base.orElse("HEAD"), untrackedPaths);
        return base.isPresent() ? changes : new AllLinesNew(changes);
    }

    StoredFiles stored() {
        return stored;
    }

    @Override
    public List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException {
        for (FileVersion fix : fixes) {
            Path file = repository.top().resolve(fix.path());
            byte[] before = requireNonNull(versionsByPath.put(fix.path(), fix)).bytes();
            if (!new ExpectedFile(file, FileState.withContent(file, before))
                    .rewrite(fix.bytes(), context.scratch().resolve("draft"))) {
                throw new UserError(Printable.line(fix.path()) + " was saved while the job ran; run it again");
            }
        }
        return fixes.stream().map(FileVersion::path).toList();
    }

    @Override
    public Fixes fixes() {
        return fixesOfRun;
    }
}
