package dev.githook.run.staged;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.files.Disk;
import dev.githook.git.Git;
import dev.githook.git.Repository;
import dev.githook.git.TreeEntry;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** The index that is being committed, through git's plumbing. */
public final class Index {
    private static final int LOCK_ATTEMPTS = 20;

    private final Repository repository;
    private final Git git;

    public Index(Repository repository) {
        this.repository = repository;
        this.git = repository.git();
    }

    /** Every staged change, deletions too. */
    public List<TreeEntry> changes() {
        Git.Result sinceHead = diff("HEAD");
        return entries(
                sinceHead.code() == 0 ? sinceHead : require(diff(git.text("hash-object", "-t", "tree", "--stdin"))));
    }

    /** Like {@link #changes}. In a merge, only those that differ from every parent. */
    public List<TreeEntry> changesOfThisCommit() throws IOException {
        List<TreeEntry> files = new ArrayList<>(changes());
        if (repository.isMerging()) {
            for (String parent : Files.readAllLines(repository.gitDir().resolve("MERGE_HEAD"))) {
                Map<String, TreeEntry> differing = TreeEntry.byPath(entries(require(diff(parent))));
                files.removeIf(entry -> !differing.containsKey(entry.path()));
            }
        }
        return files;
    }

    /**
     * The regular files that can be shown to a job. That leaves out those outside a sparse checkout, and those where
     * the work tree has a symlink or a directory in place of the file or of one of its directories.
     */
    public List<TreeEntry> presentable(List<TreeEntry> entries) {
        Map<Path, Boolean> isPlainDirectory = new HashMap<>();
        Set<String> outsideCheckout = null;
        List<TreeEntry> kept = new ArrayList<>();
        for (TreeEntry entry : entries) {
            if (!entry.isRegularFile()) {
                continue;
            }
            Path path = repository.top().resolve(entry.path());
            boolean isFile = Files.isRegularFile(path, NOFOLLOW_LINKS);
            if (!isFile && outsideCheckout == null) {
                outsideCheckout = new HashSet<>(git.list("ls-files", "-z", "-t"));
            }
            boolean isDeleted = !isFile
                    && !Files.exists(path, NOFOLLOW_LINKS)
                    && !requireNonNull(outsideCheckout).contains("S " + entry.path());
            if ((isFile || isDeleted) && isPlainDirectory.computeIfAbsent(Disk.parent(path), this::isPlainDirectory)) {
                kept.add(entry);
            }
        }
        return kept;
    }

    private boolean isPlainDirectory(Path directory) {
        return directory.equals(repository.top())
                || ((Files.isDirectory(directory, NOFOLLOW_LINKS) || !Files.exists(directory, NOFOLLOW_LINKS))
                        && isPlainDirectory(Disk.parent(directory)));
    }

    /** Those of the entries whose file has other content than is staged, or is gone. */
    Set<String> withUnstagedEdits(List<TreeEntry> entries) {
        Set<String> suspects = new HashSet<>(git.list("diff-files", "-z", "--name-only", "--ignore-submodules"));
        Set<String> edited = new HashSet<>();
        List<TreeEntry> toHash = new ArrayList<>();
        for (TreeEntry entry : entries) {
            if (suspects.contains(entry.path()) && Files.exists(repository.top().resolve(entry.path()))) {
                toHash.add(entry);
            } else if (suspects.contains(entry.path())) {
                edited.add(entry.path());
            }
        }
        // diff-files goes by time stamps, so it also lists files that were merely touched.
        edited.addAll(differingFromBlob(toHash));
        return edited;
    }

    /** Those of the entries whose file git would store as another blob. All the files must exist. */
    public List<String> differingFromBlob(List<TreeEntry> entries) {
        StringBuilder paths = new StringBuilder();
        for (TreeEntry entry : entries) {
            paths.append('"')
                    .append(entry.path()
                            .replace("\\", "\\\\")
                            .replace("\"", "\\\"")
                            .replace("\n", "\\n"))
                    .append("\"\n");
        }
        List<String> blobs =
                entries.isEmpty() ? List.of() : Lines.of(git.feed(paths.toString(), "hash-object", "--stdin-paths"));
        List<String> differing = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            if (!blobs.get(i).equals(entries.get(i).blob())) {
                differing.add(entries.get(i).path());
            }
        }
        return differing;
    }

    /** Writes the staged content of the paths below another directory, as it would look in the work tree. */
    public void export(Collection<String> paths, Path directory) {
        git.feed(
                String.join("\0", paths),
                "checkout-index",
                "--force",
                "--prefix=" + Disk.slashed(directory) + "/",
                "-z",
                "--stdin");
    }

    /** Stages the files as they are in the work tree. */
    void add(List<String> paths) {
        update(String.join("\0", paths), "--stdin");
    }

    /** Stages the files below another directory, with git's conversions for their paths. They keep their modes. */
    public void addFrom(Path directory, List<String> paths) {
        Git elsewhere = git.in(directory)
                .with("GIT_DIR", repository.gitDir().toString())
                .with("GIT_WORK_TREE", directory.toString())
                .with("GIT_INDEX_FILE", (name().isEmpty() ? repository.gitDir().resolve("index") : file()).toString());
        update(
                elsewhere,
                List.of("-c", "core.fileMode=false", "-c", "core.fsmonitor=", "-c", "core.untrackedCache=keep"),
                String.join("\0", paths),
                "--stdin");
    }

    /** Throws if git has ignored a job's fix. A file can rightly keep its blob, as when only its line ends changed. */
    public void requireUpdated(String job, List<TreeEntry> before, Map<String, TreeEntry> after) {
        Set<String> same = new HashSet<>();
        for (TreeEntry entry : before) {
            TreeEntry now = after.get(entry.path());
            if (now != null && now.blob().equals(entry.blob())) {
                same.add(entry.path());
            }
        }
        for (String line : same.isEmpty() ? List.<String>of() : git.list("ls-files", "-z", "-v")) {
            if (!line.startsWith("H") && same.contains(line.substring(2))) {
                throw new UserError(
                        "git does not take job " + job + "'s fixes to " + Printable.line(line.substring(2))
                                + "; clear its mark with git update-index --no-assume-unchanged or --no-skip-worktree, and unset core.ignoreStat");
            }
        }
    }

    /** Stages exactly these entries. */
    public void put(List<TreeEntry> entries) {
        update(TreeEntry.format(entries), "--index-info");
    }

    /** Whether git has prepared another index than the usual one, as for {@code commit -a} or {@code --only}. */
    public boolean isTemporary() {
        return name().endsWith(".lock");
    }

    /** Whether git commits this index and keeps another, as for {@code commit --only}. */
    boolean isPartial() {
        return name().contains("next-index-");
    }

    Path file() {
        return repository.top().resolve(name());
    }

    private String name() {
        return git.environment().getOrDefault("GIT_INDEX_FILE", "");
    }

    private void update(String input, String mode) {
        update(git, List.of(), input, mode);
    }

    private void update(Git where, List<String> options, String input, String mode) {
        if (input.isEmpty()) {
            return;
        }
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-c", "core.hooksPath=/dev/null", "update-index", "-z", mode));
        runWhenUnlocked(where, input, arguments);
        // "commit --only" commits one index and keeps another. Left alone, that one would show the fixes undone.
        Path kept = repository.gitDir().resolve("index.lock");
        if (isPartial() && Files.exists(kept)) {
            runWhenUnlocked(where.with("GIT_INDEX_FILE", kept.toString()), input, arguments);
        }
    }

    private static void runWhenUnlocked(Git git, String input, List<String> arguments) {
        Git.Result result = git.run(input, arguments);
        // An IDE's "git status" takes the lock for a moment.
        for (int attempt = 1;
                result.code() != 0 && result.errors().contains(".lock") && attempt < LOCK_ATTEMPTS;
                attempt++) {
            LockSupport.parkNanos(100_000_000);
            result = git.run(input, arguments);
        }
        require(result);
    }

    private Git.Result diff(String tree) {
        return git.run(
                "",
                List.of(
                        "diff-index",
                        "--cached",
                        "--raw",
                        "-z",
                        "--no-renames",
                        "--ita-invisible-in-index",
                        tree,
                        "--"));
    }

    private static Git.Result require(Git.Result result) {
        if (result.code() != 0) {
            throw new UserError("git could not use the index: "
                    + Printable.block(result.errors().strip()));
        }
        return result;
    }

    private static List<TreeEntry> entries(Git.Result diff) {
        List<String> fields = Lines.split(diff.text(), '\0');
        List<TreeEntry> entries = new ArrayList<>();
        for (int i = 0; i + 1 < fields.size(); i += 2) {
            List<String> words = Lines.split(fields.get(i), ' ');
            entries.add(new TreeEntry(fields.get(i + 1), words.get(1), words.get(3)));
        }
        return entries;
    }
}
