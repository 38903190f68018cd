package dev.githook.builtin.content;

import dev.githook.base.files.EncodingDamage;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of a built-in job over some files, and what it has found. */
public final class CheckRun {
    /** A system property, with which {@code compare} gets to see all findings. */
    public static final String MOST_SHOWN_PROPERTY = "githook.mostFindings";

    /** Further findings are only counted. */
    private static final int MOST_SHOWN = Integer.getInteger(MOST_SHOWN_PROPERTY, 200);

    private final List<FileVersion> files;
    private final CheckContext context;
    private final Map<String, FileVersion> fixesByPath = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> refusedPaths = new HashSet<>();
    private int findings;

    public CheckRun(List<FileVersion> files, CheckContext context) {
        this.files = files;
        this.context = context;
    }

    public List<FileVersion> files() {
        return files;
    }

    public CheckContext context() {
        return context;
    }

    /** The files that can be read. One that is too large is named, because it is not checked. */
    public List<FileVersion> readableFiles() throws IOException {
        List<FileVersion> readable = new ArrayList<>();
        for (FileVersion file : files) {
            if (file.size() <= FileVersion.LARGEST) {
                if (!file.isLfsPointer()) {
                    readable.add(file);
                }
            } else if (file.text().isPresent()) {
                note(Printable.line(file.path()) + " is not checked: it is larger than "
                        + Printable.size(FileVersion.LARGEST));
            }
        }
        return readable;
    }

    /** Gives a file new content. That is kept on the disk, so that any number of files fit in memory. */
    public synchronized void fix(FileVersion file, byte[] content) throws IOException {
        byte[] old = file.bytes();
        if (Arrays.equals(old, content)) {
            return;
        }
        if (EncodingDamage.between(old, content)) {
            refuse(
                    file,
                    0,
                    "the fix would replace letters with U+FFFD or \"?\"; the file is not in the encoding that the POM names");
            return;
        }
        Path copy = Files.createDirectories(context.scratch())
                .resolve("fix-" + System.nanoTime() + "-" + fixesByPath.size());
        Files.write(copy, content);
        fixesByPath.put(file.path(), file.withContentOf(copy));
    }

    /** Reports a finding that fails the job. {@code line} is 0 if it is about the whole file. */
    public synchronized void refuse(FileVersion file, int line, String text) {
        refusedPaths.add(file.path());
        refuse(place(file.path(), line) + text);
    }

    /** Reports a finding that is not about a file. */
    public synchronized void refuse(String text) {
        if (++findings <= MOST_SHOWN) {
            lines.add(Printable.line(text));
        }
    }

    /** Reports something that does not fail the job. */
    public synchronized void note(String text) {
        if (notes.size() < MOST_SHOWN) {
            notes.add(Printable.line(text));
        }
    }

    public static String place(String path, int line) {
        return path + (line > 0 ? ":" + line : "") + ": ";
    }

    public int findings() {
        return findings;
    }

    public List<String> notes() {
        return notes;
    }

    public String report() {
        return String.join("\n", lines) + (findings > MOST_SHOWN ? "\nand " + (findings - MOST_SHOWN) + " more" : "");
    }

    /** The new versions of the files that were fixed and not refused. */
    public List<FileVersion> fixes() {
        List<FileVersion> fixes = new ArrayList<>(fixesByPath.values());
        fixes.removeIf(file -> refusedPaths.contains(file.path()));
        return fixes;
    }
}
