package dev.githook.builtin;

import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Refuses names that Windows or macOS cannot check out. */
final class FileNames {
    private FileNames() {}

    static void refuseCaseConflicts(CheckRun run) {
        if (run.files().isEmpty()) {
            return;
        }
        String commit = run.files().get(0).commit();

        Map<String, Set<String>> spellingsByKey = new HashMap<>();
        for (String path : TreeEntry.paths(run.context().repository().entriesOf(commit))) {
            int end = path.length();
            while (end > 0
                    && spellingsByKey
                            .computeIfAbsent(key(path.substring(0, end)), key -> new TreeSet<>())
                            .add(path.substring(0, end))) {
                end = path.lastIndexOf('/', end - 1);
            }
        }
        for (FileVersion file : run.files()) {
            for (int end = file.path().length(); end > 0; end = file.path().lastIndexOf('/', end - 1)) {
                Set<String> spellings =
                        spellingsByKey.getOrDefault(key(file.path().substring(0, end)), Set.of());
                if (spellings.size() > 1) {
                    run.refuse(
                            file,
                            0,
                            String.join(" and ", spellings) + " are the same name on Windows or macOS; rename one");
                    break;
                }
            }
        }
    }

    static void refuseIllegalWindowsNames(CheckRun run) {
        Pattern device =
                Pattern.compile("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9\u00b9\u00b2\u00b3]) *(\\..*)?");
        for (FileVersion file : run.files()) {
            for (String name : Lines.split(file.path(), '/')) {
                String problem = name.chars().anyMatch(c -> c < ' ' || "<>:\"\\|?*".indexOf(c) >= 0)
                        ? "has one of <>:\"\\|?* or a control character"
                        : name.endsWith(".") || name.endsWith(" ")
                                ? "ends in a dot or a space"
                                : device.matcher(name).matches() ? "is the name of a device" : "";
                if (!problem.isEmpty()) {
                    run.refuse(
                            file,
                            0,
                            "Windows cannot check this out: " + Printable.quoted(name) + " " + problem + "; rename it");
                    break;
                }
            }
        }
    }

    /** macOS also takes composed and decomposed accents for the same. */
    private static String key(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
