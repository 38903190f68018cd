package dev.githook.builtin.adapter;

import dev.githook.text.Lines;
import java.util.List;

/** Maven's include patterns. The plugins apply them themselves; a hook only needs to know which files cannot match. */
final class AntPatterns {
    private AntPatterns() {}

    /** Globs for file names that match at least what the patterns match. */
    static List<String> asGlobs(List<String> patterns) {
        return patterns.stream()
                .flatMap(pattern -> Lines.items(pattern).stream())
                .map(pattern -> pattern.startsWith("%regex[") ? "*" : pattern.replaceFirst("^.*[/\\\\]", ""))
                .map(name -> name.matches("[\\w.*?-]+") && !name.equals("**") ? name : "*")
                .distinct()
                .toList();
    }
}
