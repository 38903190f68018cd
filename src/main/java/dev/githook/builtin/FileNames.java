package dev.githook.builtin;

import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
        Revision revision = run.files().get(0).revision();
        Map<String, Set<String>> spellingsByKey =
                spellingsByKey(TreeEntry.paths(run.context().repository().entriesOf(revision)));
        for (FileVersion file : run.files()) {
            for (int end = file.path().length(); end > 0; end = file.path().lastIndexOf('/', end - 1)) {
                Set<String> spellings =
                        spellingsByKey.getOrDefault(key(file.path().substring(0, end)), Set.of());
                if (spellings.size() > 1) {
                    run.refuse(
                            file,
                            String.join(" and ", spellings) + " are the same name on Windows or macOS; rename one");
                    break;
                }
            }
        }
    }

    /** The spellings of all files and of the directories above them. */
    private static Map<String, Set<String>> spellingsByKey(Iterable<String> paths) {
        Map<String, Set<String>> spellingsByKey = new HashMap<>();
        for (String path : paths) {
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                String spelling = path.substring(0, end);
                Set<String> spellings = spellingsByKey.computeIfAbsent(key(spelling), key -> new TreeSet<>());
                boolean isNew = spellings.add(spelling);
                if (!isNew) {
                    break; // An earlier path has added this directory and all above it.
                }
            }
        }
        return spellingsByKey;
    }

    static void refuseIllegalWindowsNames(CheckRun run) {
        // The name of a device, with any extension: NUL, con.txt, COM1.log
        Pattern device =
                Pattern.compile("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9\u00b9\u00b2\u00b3]) *(\\..*)?");
        for (FileVersion file : run.files()) {
            for (String name : Lines.split(file.path(), '/')) {
                Optional<String> problem = problemOnWindows(name, device);
                if (problem.isPresent()) {
                    run.refuse(
                            file,
                            "Windows cannot check this out: " + Printable.quoted(name) + " " + problem.get()
                                    + "; rename it");
                    break;
                }
            }
        }
    }

    private static Optional<String> problemOnWindows(String name, Pattern device) {
        if (name.chars().anyMatch(c -> c < ' ' || "<>:\"\\|?*".indexOf(c) >= 0)) {
            return Optional.of("has one of <>:\"\\|?* or a control character");
        }
        if (name.endsWith(".") || name.endsWith(" ")) {
            return Optional.of("ends in a dot or a space");
        }
        if (device.matcher(name).matches()) {
            return Optional.of("is the name of a device");
        }
        return Optional.empty();
    }

    /** Paths with the same key are one file on Windows or macOS. macOS ignores case, and how an accent is composed. */
    private static String key(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
