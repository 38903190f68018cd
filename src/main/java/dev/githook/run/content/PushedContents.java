package dev.githook.run.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.githook.content.Changes;
import dev.githook.content.FileVersion;
import dev.githook.git.Blobs;
import dev.githook.git.Git;
import dev.githook.run.job.Contents;
import dev.githook.run.job.Task;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The files of the commits that are being pushed. They cannot be fixed any more. */
public final class PushedContents implements Contents {
    /** A regular file in a commit. */
    private record Stored(String commit, String path, String mode, String blob) {}

    private final Git git;
    private final ContentCache cache;
    private final Map<String, FileVersion> versionsByBlob = new HashMap<>();

    public PushedContents(Git git, Path scratch) {
        this.git = git;
        this.cache = new ContentCache(scratch.resolve("content"));
    }

    @Override
    public List<FileVersion> read(Task task) throws IOException {
        Set<String> paths = Set.copyOf(task.files());
        List<Stored> files = new ArrayList<>(task.job().action().readsHistory() ? inEveryCommit(task) : atTip(task));
        files.removeIf(file -> !file.mode().startsWith("100") || !paths.contains(file.path()));
        List<String> unread = files.stream()
                .map(Stored::blob)
                .distinct()
                .filter(blob -> !versionsByBlob.containsKey(blob))
                .toList();
        Blobs.each(
                git,
                unread,
                FileVersion.LARGEST,
                (i, size, content) ->
                        versionsByBlob.put(unread.get(i), new FileVersion("", "", false, size, cache.keep(content))));
        List<FileVersion> versions = new ArrayList<>();
        for (Stored file : files) {
            FileVersion blob = requireNonNull(versionsByBlob.get(file.blob()));
            versions.add(new FileVersion(
                    file.path(), file.commit(), file.mode().equals("100755"), blob.size(), blob::bytes));
        }
        return versions;
    }

    @Override
    public Changes changes(Task task) {
        Map<String, List<String>> basesByCommit = new HashMap<>();
        return new GitChanges(
                git,
                file -> basesByCommit.computeIfAbsent(
                        file.commit(),
                        commit -> task.job().action().readsHistory()
                                ? Lines.of(git.text("rev-parse", commit + "^@"))
                                : commits(task, "--boundary").stream()
                                        .filter(line -> line.startsWith("-"))
                                        .map(line -> line.substring(1))
                                        .toList()),
                false);
    }

    /** A commit has git's own line ends, and a formatter may want those of a checkout. That is not a difference. */
    @Override
    public List<String> apply(Task task, List<FileVersion> fixes, Fixer fixer) throws IOException {

        Map<String, FileVersion> pushed = new HashMap<>();
        read(task).forEach(file -> pushed.put(file.path(), file));
        List<String> refused = new ArrayList<>();
        for (FileVersion fix : fixes) {
            if (!task.job().action().writesCheckoutLineEnds()
                    || !new String(fix.bytes(), ISO_8859_1)
                            .replace("\r\n", "\n")
                            .equals(new String(
                                    requireNonNull(pushed.get(fix.path())).bytes(), ISO_8859_1))) {
                refused.add(fix.path());
            }
        }
        return refused;
    }

    private List<Stored> atTip(Task task) {
        List<Stored> files = new ArrayList<>();
        for (String line : git.list("ls-tree", "-r", "-z", "--full-tree", task.commit())) {
            List<String> words = Lines.split(line.substring(0, line.indexOf('\t')), ' ');
            files.add(new Stored(task.commit(), line.substring(line.indexOf('\t') + 1), words.get(0), words.get(2)));
        }
        return files;
    }

    /** What each commit has changed. A merge has changed only what differs from all its parents. */
    private List<Stored> inEveryCommit(Task task) {
        String listing = git.feed(
                String.join("\n", commits(task, "--reverse")) + "\n",
                "diff-tree",
                "--stdin",
                "-r",
                "-c",
                "-z",
                "--raw",
                "--root",
                "--no-renames",
                "--no-abbrev");
        List<Stored> files = new ArrayList<>();
        String commit = "";
        for (Iterator<String> fields = Lines.split(listing, '\0').iterator(); fields.hasNext(); ) {
            String field = fields.next();
            if (field.startsWith(":")) {
                List<String> words = Lines.split(field, ' ');
                files.add(new Stored(
                        commit, fields.next(), words.get(words.size() / 2 - 1), words.get(words.size() - 2)));
            } else {
                commit = field.strip();
            }
        }
        return files;
    }

    private List<String> commits(Task task, String option) {
        return Lines.of(git.text(Stream.concat(Stream.of("rev-list", option), task.pushed().stream())
                .toArray(String[]::new)));
    }
}
