package dev.githook.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.shell.Sh;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Encoding;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/** The small checks of a file's content. */
final class FileChecks {
    private static final int MARKER_LENGTH = 7;

    private FileChecks() {}

    /** Only UTF-8's mark is removed. UTF-16 cannot be read without its own. */
    static void removeByteOrderMark(CheckRun run) throws IOException {
        for (FileVersion file : run.textFiles()) {
            byte[] bytes = file.bytes();
            if (Encoding.marked(bytes).equals(Optional.of(UTF_8))) {
                run.fix(file, Arrays.copyOfRange(bytes, 3, bytes.length));
            }
        }
    }

    /** A line of "=" alone is not a marker: it underlines a title in Markdown and AsciiDoc. */
    static void refuseConflictMarkers(CheckRun run) throws IOException {
        for (FileVersion file : run.searchableFiles()) {
            String text = file.textToSearch();
            for (int start = 0, line = 1; start < text.length(); line++) {
                char first = text.charAt(start);
                if ((first == '<' || first == '>')
                        && text.startsWith(String.valueOf(first).repeat(MARKER_LENGTH) + " ", start)) {
                    run.refuse(
                            file,
                            line,
                            "conflict marker " + text.substring(start, start + MARKER_LENGTH)
                                    + "; finish the merge in this file");
                }
                int end = text.indexOf('\n', start);
                start = end < 0 ? text.length() : end + 1;
            }
        }
    }

    static void requireShebangs(CheckRun run) throws IOException {
        for (FileVersion file : run.files()) {
            if (file.isExecutable()
                    && !file.isLfsPointer()
                    && !hasShebang(file)
                    && file.text().isPresent()) {
                run.refuse(file, 1, "is executable but has no #! line; add one, or run: " + chmod("-x", file));
            }
        }
    }

    static void requireExecutableScripts(CheckRun run) throws IOException {
        for (FileVersion file : run.files()) {
            if (!file.isExecutable() && hasShebang(file)) {
                run.refuse(file, 1, "has a #! line but is not executable; run: " + chmod("+x", file));
            }
        }
    }

    /** In Rust, {@code #![} starts an attribute. */
    private static boolean hasShebang(FileVersion file) throws IOException {
        byte[] bytes = file.bytes();
        return bytes.length > 2 && bytes[0] == '#' && bytes[1] == '!' && bytes[2] != '[';
    }

    /** The command that changes the mode in the index. Unlike chmod, it works on Windows too. */
    private static String chmod(String change, FileVersion file) {
        return "git update-index --chmod=" + change + " -- " + Sh.quote(file.path());
    }
}
