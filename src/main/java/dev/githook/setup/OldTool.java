package dev.githook.setup;

import dev.githook.plan.ReplacedTool;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps track of which entries in another tool's file have become jobs, and tells the user. */
final class OldTool {
    /** Adds an entry's jobs, or throws {@link Untranslatable}. */
    @FunctionalInterface
    interface Translation {
        void run() throws IOException;
    }

    private final ReplacedTool tool;
    private final String file;
    private final PomChanges changes;
    private final Set<String> translated = new LinkedHashSet<>();
    private final Set<String> left = new LinkedHashSet<>();
    private final Set<String> neverSkipped = new HashSet<>(Set.of(ReplacedTool.ALL));

    OldTool(ReplacedTool tool, String file, PomChanges changes) {
        this.tool = tool;
        this.file = file;
        this.changes = changes;
    }

    /**
     * An entry is translated as a whole or not at all. Returns whether it was.
     *
     * @param text any that shows what the entry runs
     */
    boolean attempt(String name, String text, Translation translation) throws IOException {
        Optional<String> reason = changes.attempt(translation);
        if (reason.isEmpty()) {
            translated.add(name);
        } else {
            left.add(name);
            changes.notTranslated(file, name, reason.get());
            changes.stillRuns(name, text);
            neverSkipped.add(name);
        }
        return reason.isEmpty();
    }

    /** The old tool must not be told to skip these names, since they would switch off an entry that stays with it. */
    void neverSkip(Set<String> names) {
        neverSkipped.addAll(names);
    }

    void finish() {
        String name = EnumNames.of(tool);
        if (left.isEmpty()) {
            if (!translated.isEmpty()) {
                changes.replace(tool, ReplacedTool.ALL);
                changes.addCleanUp(
                        CleanUp.Stage.REMOVE_SETTINGS_AND_TOOLS,
                        "all of " + file + " is in the POM now. You can delete it and remove " + name);
            }
            return;
        }
        // The old tool is told to skip entries by name, in a list with commas.
        List<String> skipped = translated.stream()
                .filter(entry -> !tool.skipVariable().isEmpty()
                        && !neverSkipped.contains(entry.strip())
                        && entry.matches("[^,{}\n]+"))
                .toList();
        skipped.forEach(entry -> changes.replace(tool, entry));
        translated.removeAll(skipped);
        changes.summarize(name + " still runs, where it is installed: " + Printable.line(String.join(", ", left))
                + ". Keep " + file);
        if (!translated.isEmpty()) {
            changes.addCleanUp(
                    CleanUp.Stage.REMOVE_SETTINGS_AND_TOOLS,
                    "take these out of " + file + ", or they run twice: "
                            + Printable.line(String.join(", ", translated)));
        }
    }
}
