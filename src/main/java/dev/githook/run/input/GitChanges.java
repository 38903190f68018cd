package dev.githook.run.input;

import dev.githook.base.git.Git;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks git what has changed, and only when a check wants to know. */
final class GitChanges implements Changes {
    private final Git git;
    private final Function<FileVersion, List<String>> bases;
    private final Uncommitted uncommitted;

    /** For each comparison that git has made, the paths that are not as in the base: each with its earlier path, if it had one. */
    private final Map<List<String>, Map<String, Optional<String>>> movesByComparison = new HashMap<>();

    /** Where a file is that is in no commit. */
    private enum Uncommitted {
        INDEX,
        WORK_TREE
    }

    private GitChanges(Git git, Function<FileVersion, List<String>> bases, Uncommitted uncommitted) {
        this.git = git.with("GIT_DIFF_OPTS", "-u0").with("GIT_LITERAL_PATHSPECS", "1");
        this.bases = bases;
        this.uncommitted = uncommitted;
    }

    /** For staged or pushed files. {@code bases} gives the commits that a file is compared with. What any of them has is not new. */
    static GitChanges ofStored(Git git, Function<FileVersion, List<String>> bases) {
        return new GitChanges(git, bases, Uncommitted.INDEX);
    }

    /** The same, for the files of the work tree. */
    static GitChanges ofWorkTree(Git git, Function<FileVersion, List<String>> bases) {
        return new GitChanges(git, bases, Uncommitted.WORK_TREE);
    }

    @Override
    public synchronized boolean isAdded(FileVersion file) {
        return bases.apply(file).stream()
                .allMatch(base -> earlierPath(file, base).isEmpty());
    }

    @Override
    public synchronized IntPredicate changedLines(FileVersion file) {
        IntPredicate changed = line -> true;
        if (file.attributes().isFiltered()) {
            // Git compares blobs, and a filter's text may have other lines than its blob.
            return changed;
        }
        for (String base : bases.apply(file)) {
            Optional<String> earlier = earlierPath(file, base);
            if (earlier.isPresent()) {
                changed = changed.and(linesChangedSince(base, earlier.get(), file)::get);
            }
        }
        return changed;
    }

    private BitSet linesChangedSince(String base, String earlierPath, FileVersion file) {
        String diff = diff(
                file,
                base,
                "-U0",
                "--inter-hunk-context=0",
                "--text",
                "--ignore-cr-at-eol",
                "--",
                earlierPath,
                file.path());
        BitSet lines = new BitSet();
        // As in "@@ -3,2 +4,5 @@". The count is left out if it is 1.
        Matcher hunk = Pattern.compile("(?md)^@@ -\\S+ \\+(?<start>\\d+)(?:,(?<count>\\d+))? @@")
                .matcher(diff);
        while (hunk.find()) {
            int start = Integer.parseInt(hunk.group("start"));
            int count = Integer.parseInt(Objects.toString(hunk.group("count"), "1"));
            lines.set(start, start + count);
        }
        return lines;
    }

    /** The file's path in a base; nothing if it is new. */
    private Optional<String> earlierPath(FileVersion file, String base) {
        List<String> comparison = List.of(base, file.revision().name());
        Map<String, Optional<String>> moves =
                movesByComparison.computeIfAbsent(comparison, key -> addedAndRenamed(file, base));
        return moves.getOrDefault(file.path(), Optional.of(file.path()));
    }

    private Map<String, Optional<String>> addedAndRenamed(FileVersion file, String base) {
        Map<String, Optional<String>> moves = new HashMap<>();
        String listing = diff(file, base, "-z", "--name-status", "--diff-filter=AR", "--");
        Iterator<String> fields = Lines.split(listing, '\0').iterator();
        while (fields.hasNext()) {
            boolean isRenamed = fields.next().startsWith("R");
            Optional<String> earlier = Optional.empty();
            if (isRenamed) {
                earlier = Optional.of(fields.next());
            }
            moves.put(fields.next(), earlier);
        }
        return moves;
    }

    private String diff(FileVersion file, String base, String... more) {
        List<String> arguments =
                new ArrayList<>(List.of("diff", "-M", "--no-ext-diff", "--no-textconv", "--no-color", "--no-relative"));
        if (file.revision().isCommit()) {
            arguments.addAll(List.of(base, file.revision().name()));
        } else if (uncommitted == Uncommitted.INDEX) {
            arguments.addAll(List.of("--cached", base));
        } else {
            arguments.add(base);
        }
        arguments.addAll(List.of(more));
        return git.text(arguments.toArray(new String[0]));
    }
}
