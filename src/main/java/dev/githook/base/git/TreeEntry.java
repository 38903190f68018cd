package dev.githook.base.git;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A path with its mode and its blob, in an index or in a commit. */
public record TreeEntry(String path, String mode, String blob) {
    /** From a line of {@code git ls-files --stage} or {@code git ls-tree}. */
    public static TreeEntry parse(String line) {
        int tab = line.indexOf('\t');
        List<String> words = Lines.split(line.substring(0, tab), ' ');
        // ls-files prints "<mode> <id> <stage>", with one digit as the stage. ls-tree prints "<mode> <type> <id>".
        boolean isFromLsTree = words.get(2).length() > 1;
        String blob = isFromLsTree ? words.get(2) : words.get(1);
        return new TreeEntry(line.substring(tab + 1), words.get(0), blob);
    }

    /** The input for {@code git update-index -z --index-info}. */
    public static String format(Collection<TreeEntry> entries) {
        StringBuilder input = new StringBuilder();
        for (TreeEntry entry : entries) {
            input.append(entry.mode + " " + entry.blob + "\t" + entry.path + "\0");
        }
        return input.toString();
    }

    public static List<String> paths(Collection<TreeEntry> entries) {
        List<String> paths = new ArrayList<>();
        for (TreeEntry entry : entries) {
            paths.add(entry.path);
        }
        return paths;
    }

    public static Map<String, TreeEntry> byPath(Collection<TreeEntry> entries) {
        Map<String, TreeEntry> byPath = new HashMap<>();
        for (TreeEntry entry : entries) {
            byPath.put(entry.path, entry);
        }
        return byPath;
    }

    public boolean isRegularFile() {
        return mode.startsWith("100");
    }

    public boolean isExecutable() {
        return mode.equals("100755");
    }

    /** Whether it is a {@code .gitattributes} file. */
    public boolean holdsAttributes() {
        return isRegularFile() && (path.equals(".gitattributes") || path.endsWith("/.gitattributes"));
    }

    public TreeEntry withBlob(String other) {
        return new TreeEntry(path, mode, other);
    }
}
