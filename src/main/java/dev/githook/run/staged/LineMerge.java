package dev.githook.run.staged;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.git.Git;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Merges a job's fixes with the user's unstaged edits, line by line. Unlike {@code git merge-file} it accepts changes
 * to neighbouring lines. It is all or nothing, because half of a fix, such as half of a moved line, breaks a file.
 */
final class LineMerge {
    private static final long LARGEST = 32 << 20;

    /** The base's lines from {@code start} up to {@code end} are replaced by {@code lines}. */
    private record Hunk(int start, int end, List<String> lines) {
        boolean isSame(Hunk other) {
            return start == other.start && end == other.end && lines.equals(other.lines);
        }
    }

    private final Git git;
    private final Journal journal;

    LineMerge(Git git, Journal journal) {
        this.git = git;
        this.journal = journal;
    }

    /** The base with both sets of changes, or nothing where they overlap or the files are not text. */
    Optional<byte[]> of(Path baseFile, Path mineFile, Path fixedFile) throws IOException {
        if (anyTooLarge(baseFile, mineFile, fixedFile)) {
            return Optional.empty();
        }
        String base = read(baseFile);
        String mine = read(mineFile);
        String fixed = read(fixedFile);
        if (base.indexOf(0) >= 0 || mine.indexOf(0) >= 0 || fixed.indexOf(0) >= 0) {
            return Optional.empty();
        }
        // With core.autocrlf, git may write other line ends than the user's editor did.
        if (base.contains("\r\n") != mine.contains("\r\n")) {
            String end = mine.contains("\r\n") ? "\r\n" : "\n";
            base = base.replace("\r\n", "\n").replace("\n", end);
            fixed = fixed.replace("\r\n", "\n").replace("\n", end);
        }
        List<Hunk> hunks = new ArrayList<>(hunks(base, fixed));
        hunks.addAll(hunks(base, mine));
        hunks.sort(Comparator.comparingInt(Hunk::start).thenComparingInt(Hunk::end));
        return apply(lines(base), hunks).map(text -> text.getBytes(ISO_8859_1));
    }

    private static Optional<String> apply(List<String> base, List<Hunk> hunks) {
        List<String> merged = new ArrayList<>();
        Hunk previous = new Hunk(-1, 0, List.of());
        for (Hunk hunk : hunks) {
            if (hunk.isSame(previous)) {
                continue;
            }
            boolean bothInsertHere = hunk.start() == previous.start() && hunk.end() == previous.end();
            if (hunk.start() < previous.end() || bothInsertHere) {
                return Optional.empty();
            }
            merged.addAll(base.subList(previous.end(), hunk.start()));
            merged.addAll(hunk.lines());
            previous = hunk;
        }
        merged.addAll(base.subList(previous.end(), base.size()));
        boolean joinsLines =
                merged.stream().limit(Math.max(0, merged.size() - 1)).anyMatch(line -> !line.endsWith("\n"));
        return joinsLines ? Optional.empty() : Optional.of(String.join("", merged));
    }

    private List<Hunk> hunks(String from, String to) throws IOException {
        Path before = Files.writeString(journal.scratch("before"), from, ISO_8859_1);
        Path after = Files.writeString(journal.scratch("after"), to, ISO_8859_1);
        Git.Result diff = git.with("GIT_DIFF_OPTS", "-u0")
                .run(
                        "",
                        List.of(
                                "-c",
                                "core.autocrlf=false",
                                "diff",
                                "--no-index",
                                "--no-ext-diff",
                                "--no-textconv",
                                "--no-color",
                                "--text",
                                "-U0",
                                "--inter-hunk-context=0",
                                "--",
                                before.toString(),
                                after.toString()));
        List<String> lines = lines(to);
        List<Hunk> hunks = new ArrayList<>();
        Matcher header = Pattern.compile("(?md)^@@ -(\\d+)(?:,(\\d+))? \\+(\\d+)(?:,(\\d+))? @@")
                .matcher(diff.text());
        while (header.find()) {
            int removed = Integer.parseInt(Objects.toString(header.group(2), "1"));
            int added = Integer.parseInt(Objects.toString(header.group(4), "1"));
            int start = Integer.parseInt(header.group(1)) - Math.min(removed, 1);
            int first = Integer.parseInt(header.group(3)) - Math.min(added, 1);
            hunks.add(new Hunk(
                    start,
                    start + removed,
                    lines.subList(Math.min(first, lines.size()), Math.min(first + added, lines.size()))));
        }
        // Filters and settings can change git's diff. Hunks that do not reproduce the text are replaced by one that
        // does.
        List<String> base = lines(from);
        boolean exact = hunks.stream().allMatch(hunk -> hunk.end() <= base.size())
                && apply(base, hunks).equals(Optional.of(to));
        return exact ? hunks : List.of(new Hunk(0, base.size(), lines));
    }

    /** Whether {@code nowFile} has, spacing aside, something of the edit that led from the base to mine. */
    static boolean carriesEdit(Path baseFile, Path mineFile, Path nowFile) throws IOException {
        if (anyTooLarge(baseFile, mineFile, nowFile)) {
            return Files.mismatch(mineFile, nowFile) < 0;
        }
        String base = read(baseFile);
        String mine = read(mineFile);
        String now = read(nowFile);
        String squeezedBase = squeeze(base);
        if (now.equals(mine)) {
            return !squeeze(now).equals(squeezedBase);
        }
        Set<String> onlyMine = new HashSet<>(Lines.of(mine));
        onlyMine.removeAll(new HashSet<>(Lines.of(base)));
        return Lines.of(now).stream()
                .anyMatch(line -> onlyMine.contains(line) && !squeezedBase.contains(squeeze(line)));
    }

    private static boolean anyTooLarge(Path base, Path mine, Path other) throws IOException {
        return Math.max(Files.size(base), Math.max(Files.size(mine), Files.size(other))) > LARGEST;
    }

    private static String squeeze(String text) {
        return text.replace(" ", "").replace("\t", "").replace("\r", "").replace("\n", "");
    }

    /** Bytes as characters, so that any encoding passes through unchanged. */
    private static String read(Path file) throws IOException {
        return Files.readString(file, ISO_8859_1);
    }

    /** The lines with their line ends. */
    private static List<String> lines(String text) {
        List<String> lines = Lines.split(text, '\n');
        for (int i = 0; i < lines.size() - (text.endsWith("\n") ? 0 : 1); i++) {
            lines.set(i, lines.get(i) + "\n");
        }
        return lines;
    }
}
