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
        for (String line : repository
                .git()
                .list(
                        "--no-optional-locks",
                        "status",
                        "--porcelain=v2",
                        "-z",
                        "-uall",
                        "--no-renames",
                        "--ignore-submodules",
                        "--show-stash")) {
            List<String> words = Lines.split(line, ' ');
            if (line.startsWith("1 ")) {
                String staged = line.charAt(2) == '.' ? "" : words.get(4) + " " + words.get(7);
                entries.put(
                        line.substring(String.join(" ", words.subList(0, 8)).length() + 1),
                        new Entry(staged, line.charAt(3) != '.', true));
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
