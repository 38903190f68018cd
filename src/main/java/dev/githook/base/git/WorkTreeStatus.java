package dev.githook.base.git;

import dev.githook.text.Lines;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What {@code git status} says at one moment.
 *
 * @param entries the paths that are staged, changed or untracked
 * @param stashes differs between two moments if an entry was added to the stash
 */
public record WorkTreeStatus(Map<String, Entry> entries, long stashes) {
    /**
     * One path.
     *
     * @param staged its mode and blob in the index; empty if they are those of HEAD
     * @param isEdited whether its file differs from the index, or is untracked
     */
    public record Entry(String staged, boolean isEdited, boolean isTracked) {}

    private static final Entry CLEAN = new Entry("", false, true);

    public static WorkTreeStatus of(Repository repository) {
        Map<String, Entry> entries = new TreeMap<>();
        // Before git 2.35 the status has no line for the stash.
        long stashes =
                repository.commonDir().resolve("logs/refs/stash").toFile().length();
        List<String> lines = repository
                .git()
                .list(
                        "--no-optional-locks",
                        "status",
                        "--porcelain=v2",
                        "-z",
                        "-uall",
                        "--no-renames",
                        "--ignore-submodules",
                        "--show-stash");
        for (String line : lines) {
            List<String> words = Lines.split(line, ' ');
            if (line.startsWith("1 ")) {
                // The line reads "1 <XY> <submodule> <HEAD mode> <index mode> <file mode> <HEAD id> <index id> <path>".
                // X is "." if nothing is staged, and Y is "." if the file has no unstaged edits.
                String staged = line.charAt(2) == '.' ? "" : words.get(4) + " " + words.get(7);
                boolean isEdited = line.charAt(3) != '.';
                String path =
                        line.substring(String.join(" ", words.subList(0, 8)).length() + 1);
                entries.put(path, new Entry(staged, isEdited, true));
            } else if (line.startsWith("? ")) {
                entries.putIfAbsent(line.substring(2), new Entry("", true, false));
            } else if (line.startsWith("# stash ")) {
                stashes += Long.parseLong(words.get(2));
            }
        }
        return new WorkTreeStatus(entries, stashes);
    }

    public Entry of(String path) {
        return entries.getOrDefault(path, CLEAN);
    }
}
