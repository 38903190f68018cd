package dev.githook.run.input;

import dev.githook.base.git.Git;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks git what has changed, and only when a check wants to know. */
final class GitChanges implements Changes {
    private final Git git;
    private final Function<FileVersion, List<String>> bases;
    private final boolean isStaged;
    private final Map<List<String>, Map<String, String>> earlierPathsByDiff = new HashMap<>();

    /**
     * Prepares the comparison.
     *
     * @param bases gives the commits that a file is compared with. What any of them has is not new.
     * @param isStaged whether a file without a commit is in the index, as opposed to the work tree
     */
    GitChanges(Git git, Function<FileVersion, List<String>> bases, boolean isStaged) {
        this.git = git.with("GIT_DIFF_OPTS", "-u0").with("GIT_LITERAL_PATHSPECS", "1");
        this.bases = bases;
        this.isStaged = isStaged;
    }

    @Override
    public synchronized boolean isAdded(FileVersion file) {
        return bases.apply(file).stream()
                .allMatch(base -> earlierPath(file, base).isEmpty());
    }

    @Override
    public synchronized IntPredicate changedLines(FileVersion file) {
        IntPredicate changed = line -> true;
        // Git compares blobs, and a filter's text may have other lines than its blob.
        for (String base : file.attributes().isFiltered() ? List.<String>of() : bases.apply(file)) {
            String earlier = earlierPath(file, base);
            if (!earlier.isEmpty()) {
                BitSet lines = new BitSet();
                Matcher hunk = Pattern.compile("(?md)^@@ -\\S+ \\+(\\d+)(?:,(\\d+))? @@")
                        .matcher(diff(
                                file,
                                base,
                                "-U0",
                                "--inter-hunk-context=0",
                                "--text",
                                "--ignore-cr-at-eol",
                                "--",
                                earlier,
                                file.path()));
                while (hunk.find()) {
                    int start = Integer.parseInt(hunk.group(1));
                    lines.set(start, start + Integer.parseInt(Objects.toString(hunk.group(2), "1")));
                }
                changed = changed.and(lines::get);
            }
        }
        return changed;
    }

    /** The file's path in a base; empty if it is new. */
    private String earlierPath(FileVersion file, String base) {
        return earlierPathsByDiff
                .computeIfAbsent(List.of(base, file.commit()), key -> {
                    Map<String, String> earlier = new HashMap<>();
                    Iterator<String> fields = Lines.split(
                                    diff(file, base, "-z", "--name-status", "--diff-filter=AR", "--"), '\0')
                            .iterator();
                    while (fields.hasNext()) {
                        String from = fields.next().startsWith("R") ? fields.next() : "";
                        earlier.put(fields.next(), from);
                    }
                    return earlier;
                })
                .getOrDefault(file.path(), file.path());
    }

    private String diff(FileVersion file, String base, String... more) {
        Stream<String> sides = !file.commit().isEmpty()
                ? Stream.of(base, file.commit())
                : isStaged ? Stream.of("--cached", base) : Stream.of(base);
        return git.text(Stream.of(
                        Stream.of("diff", "-M", "--no-ext-diff", "--no-textconv", "--no-color", "--no-relative"),
                        sides,
                        Stream.of(more))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }
}
