package dev.githook.run.staged;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.files.Disk;
import dev.githook.git.Git;
import dev.githook.git.Repository;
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

    /** A path that differs from a commit, with its mode and blob in the index. */
    public record Entry(String path, String mode, String blob) {
        public boolean isRegularFile() {
            return mode.startsWith("100");
        }
    }

    private final Repository repository;
    private final Git git;

    public Index(Repository repository) {
        this.repository = repository;
        this.git = repository.git();
    }

    /** Every staged change, deletions too. */
    public List<Entry> changes() {
        Git.Result sinceHead = diff("HEAD");
        return entries(
                sinceHead.code() == 0 ? sinceHead : require(diff(git.text("hash-object", "-t", "tree", "--stdin"))));
    }

    /** Like {@link #changes}. In a merge, only those that differ from every parent. */
    public List<Entry> changesOfThisCommit() throws IOException {
        List<Entry> files = new ArrayList<>(changes());
        if (repository.isMerging()) {
            for (String parent : Files.readAllLines(repository.gitDir().resolve("MERGE_HEAD"))) {
                Map<String, Entry> differing = byPath(entries(require(diff(parent))));
                files.removeIf(entry -> !differing.containsKey(entry.path()));
            }
        }
        return files;
    }

    /**
     * The regular files that can be shown to a job. That leaves out those outside a sparse checkout, and those where the
     * work tree has a symlink or a directory in place of the file or of one of its directories.
     */
    public List<Entry> presentable(List<Entry> entries) {
        Map<Path, Boolean> isPlainDirectory = new HashMap<>();
        Set<String> outsideCheckout = null;
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : entries) {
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

    public static List<String> paths(List<Entry> entries) {
        List<String> paths = new ArrayList<>();
        for (Entry entry : entries) {
            paths.add(entry.path());
        }
        return paths;
    }

    private boolean isPlainDirectory(Path directory) {
        return directory.equals(repository.top())
                || ((Files.isDirectory(directory, NOFOLLOW_LINKS) || !Files.exists(directory, NOFOLLOW_LINKS))
                        && isPlainDirectory(Disk.parent(directory)));
    }

    static Map<String, Entry> byPath(List<Entry> entries) {
        Map<String, Entry> byPath = new HashMap<>();
        for (Entry entry : entries) {
            byPath.put(entry.path(), entry);
        }
        return byPath;
    }

    /** Those of the entries whose file has other content than is staged, or is gone. */
    Set<String> withUnstagedEdits(List<Entry> entries) {
        Set<String> suspects = new HashSet<>(git.list("diff-files", "-z", "--name-only", "--ignore-submodules"));
        Set<String> edited = new HashSet<>();
        List<Entry> toHash = new ArrayList<>();
        StringBuilder paths = new StringBuilder();
        for (Entry entry : entries) {
            if (suspects.contains(entry.path()) && Files.exists(repository.top().resolve(entry.path()))) {
                toHash.add(entry);
                paths.append('"')
                        .append(entry.path()
                                .replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n"))
                        .append("\"\n");
            } else if (suspects.contains(entry.path())) {
                edited.add(entry.path());
            }
        }
        // diff-files goes by time stamps, so it also lists files that were merely touched.
        List<String> storeFiles =
                toHash.isEmpty() ? List.of() : Lines.of(git.feed(paths.toString(), "hash-object", "--stdin-paths"));
        for (int i = 0; i < toHash.size(); i++) {
            if (!storeFiles.get(i).equals(toHash.get(i).blob())) {
                edited.add(toHash.get(i).path());
            }
        }
        return edited;
    }

    /** Writes the staged content of the paths below another directory, as it would look in the work tree. */
    void export(Collection<String> paths, Path directory) {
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

    /** Those of the paths that git is told not to look at in the work tree, and so does not stage. */
    List<String> disregarded(Set<String> paths) {
        return git.list("ls-files", "-z", "-v").stream()
                .filter(line -> !line.startsWith("H"))
                .map(line -> line.substring(2))
                .filter(paths::contains)
                .toList();
    }

    /** Stages exactly these entries. */
    void put(List<Entry> entries) {
        StringBuilder input = new StringBuilder();
        for (Entry entry : entries) {
            input.append(entry.mode())
                    .append(' ')
                    .append(entry.blob())
                    .append('\t')
                    .append(entry.path())
                    .append('\0');
        }
        update(input.toString(), "--index-info");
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
        if (input.isEmpty()) {
            return;
        }
        update(git, input, mode);
        // "commit --only" commits one index and keeps another. Left alone, that one would show the fixes undone.
        Path kept = repository.gitDir().resolve("index.lock");
        if (isPartial() && Files.exists(kept)) {
            update(git.with("GIT_INDEX_FILE", kept.toString()), input, mode);
        }
    }

    private static void update(Git git, String input, String mode) {
        List<String> arguments = List.of("-c", "core.hooksPath=/dev/null", "update-index", "-z", mode);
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

    private static List<Entry> entries(Git.Result diff) {
        List<String> fields = Lines.split(diff.text(), '\0');
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i + 1 < fields.size(); i += 2) {
            List<String> words = Lines.split(fields.get(i), ' ');
            entries.add(new Entry(fields.get(i + 1), words.get(1), words.get(3)));
        }
        return entries;
    }
}
