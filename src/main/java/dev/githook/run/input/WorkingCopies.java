package dev.githook.run.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Conversion;
import dev.githook.base.git.Conversions;
import dev.githook.base.git.FileAttributes;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.FileVersion;
import dev.githook.run.task.Contents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Works out what a built-in job's fixes mean for the user's files. Such a file may have other text than is staged: it
 * has unstaged edits, or git converts it. It then gets the fixer's result for its own text, so nothing is merged.
 */
record WorkingCopies(Conversions conversions, Contents.Fixer fixer) {
    /** A staged file, with its text before and after a fix. */
    record Change(TreeEntry entry, FileVersion before, FileVersion after) {}

    /** Finds the user's copy of a path, if there is one. */
    @FunctionalInterface
    interface Finder {
        Optional<Path> find(String path) throws IOException;
    }

    /** For each path whose copy changes, its new text. A text that the fixer refuses stays as it is. */
    Map<String, FileVersion> fix(List<Change> changes, Finder finder) throws IOException {
        Map<String, FileVersion> copies = new HashMap<>();
        Map<String, FileVersion> fixed = new HashMap<>();
        List<FileVersion> differing = new ArrayList<>();
        for (Change change : changes) {
            Optional<Path> file = finder.find(change.entry().path());
            if (file.isPresent()) {
                FileVersion copy = change.before().withContentOf(file.get());
                copies.put(copy.path(), copy);
                if (copy.hasSameBytes(change.before())) {
                    fixed.put(copy.path(), change.after());
                } else {
                    differing.add(copy);
                }
            }
        }
        if (!differing.isEmpty()) {
            for (FileVersion file : fixer.fix(differing)) {
                fixed.put(file.path(), file);
            }
        }
        List<TreeEntry> forGit = new ArrayList<>();
        for (Change change : changes) {
            FileVersion copy = copies.get(change.entry().path());
            if (copy != null && fixed.containsKey(copy.path()) && gitChoosesLineEnds(copy)) {
                forGit.add(change.entry());
            }
        }
        if (!forGit.isEmpty()) {
            useCheckoutLineEnds(forGit, fixed);
            for (TreeEntry entry : forGit) {
                if (requireNonNull(fixed.get(entry.path())).hasSameBytes(requireNonNull(copies.get(entry.path())))) {
                    fixed.remove(entry.path());
                }
            }
        }
        return fixed;
    }

    /** True if git would reject other line endings, or the file has no line ending to copy. */
    private boolean gitChoosesLineEnds(FileVersion copy) throws IOException {
        return conversions.demandsCheckoutLineEnds() || new String(copy.bytes(), ISO_8859_1).indexOf('\n') < 0;
    }

    /** Takes the texts into git and out again. A filter could drop a part of them on that way, so its files stay. */
    private void useCheckoutLineEnds(List<TreeEntry> entries, Map<String, FileVersion> textsByPath) throws IOException {
        Map<String, FileAttributes> attributes =
                conversions.of(entries, Revision.INDEX).attributes();
        List<TreeEntry> unfiltered = new ArrayList<>(entries);
        unfiltered.removeIf(
                entry -> requireNonNull(attributes.get(entry.path())).isFiltered());
        Conversion conversion = conversions.of(unfiltered, Revision.INDEX);
        conversion.add(path -> requireNonNull(textsByPath.get(path)).bytes());
        for (Map.Entry<String, Path> file : conversion.checkOut().entrySet()) {
            textsByPath.put(
                    file.getKey(),
                    requireNonNull(textsByPath.get(file.getKey())).withContentOf(file.getValue()));
        }
    }
}
