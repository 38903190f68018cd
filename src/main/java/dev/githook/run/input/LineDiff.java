package dev.githook.run.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.TextFile;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the new and changed lines of many texts with one call of git. The texts are decoded first, since git cannot
 * count the lines of UTF-16. They need not be in the repository, so the user's own copy of a file can be compared too.
 */
final class LineDiff {
    /** The start of a file's diff, or the header of a hunk, as in "@@ -3,2 +4,5 @@". A count of 1 is left out. */
    private static final String HEADER =
            "(?md)^(?:diff --git .*/(?<file>\\d+)$|@@ -\\S+ \\+(?<start>\\d+)(?:,(?<count>\\d+))? @@)";

    /** Two versions of one file. */
    record Pair(FileVersion earlier, FileVersion later) {}

    private LineDiff() {}

    /** For each pair, the numbers of those lines of the later version that the earlier one lacks. Line endings do not count. */
    static List<BitSet> changedLines(List<Pair> pairs, Git git, Path scratch) throws IOException {
        List<BitSet> lines = new ArrayList<>();
        if (pairs.isEmpty()) {
            return lines;
        }
        Path directory = scratch.resolve("line-diff");
        Path earlier = Files.createDirectories(directory.resolve("earlier"));
        Path later = Files.createDirectories(directory.resolve("later"));
        for (int i = 0; i < pairs.size(); i++) {
            write(pairs.get(i).earlier(), earlier.resolve(Integer.toString(i)));
            write(pairs.get(i).later(), later.resolve(Integer.toString(i)));
            lines.add(new BitSet());
        }
        Matcher header = Pattern.compile(HEADER).matcher(diff(git, directory));
        Disk.delete(directory);

        int file = 0;
        while (header.find()) {
            if (header.group("file") != null) {
                file = Integer.parseInt(header.group("file"));
            } else {
                int start = Integer.parseInt(header.group("start"));
                int count = Integer.parseInt(Objects.toString(header.group("count"), "1"));
                lines.get(file).set(start, start + count);
            }
        }
        return lines;
    }

    private static void write(FileVersion version, Path file) throws IOException {
        Optional<TextFile> text = version.text();
        String content = text.isPresent() ? text.get().text() : new String(version.bytes(), ISO_8859_1);
        Files.write(file, content.getBytes(UTF_8));
    }

    private static String diff(Git git, Path directory) {
        // Without a repository and without settings, no filter or option of the user's changes the diff.
        Git plain = git.in(directory).isolated().with("GIT_DIR", "none").with("GIT_DIFF_OPTS", "-u0");
        Git.Result diff = plain.run(
                "",
                Lines.split(
                        "diff --no-index --no-renames --no-ext-diff --text --ignore-cr-at-eol -U0 earlier later", ' '));
        boolean hasDifferences = diff.code() == 1 && !diff.text().isEmpty();
        if (diff.code() != 0 && !hasDifferences) {
            throw new UserError(
                    "git diff failed: " + Printable.block(diff.errors().strip()));
        }
        return diff.text();
    }
}
