package dev.githook.builtin.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.githook.base.files.Disk;
import dev.githook.text.Lines;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the files of the work tree that a goal's settings name, such as a rule file, and those that these name in turn.
 * Every plugin has its own syntax for that. So any piece of text counts that is the path of a file, from any directory
 * that has been named. A file too many does no harm.
 */
final class NamedFiles {
    private static final int LARGEST_SETTINGS = 1 << 20;
    private static final int LONGEST_NAME = 1000;

    private final Path top;
    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<Path, Set<String>> childrenByDirectory = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> withProperties = new LinkedHashSet<>();

    private NamedFiles(Path top) {
        this.top = top;
    }

    /**
     * The files below {@code top}.
     *
     * @param texts the values of the settings, with real paths
     * @param directories where a relative path may start
     */
    static Set<Path> in(List<String> texts, Path top, List<Path> directories) throws IOException {
        NamedFiles search = new NamedFiles(top);
        directories.forEach(search::addDirectory);
        for (String text : texts) {
            search.addNames(text);
            try (InputStream resource =
                    isSettings(text) ? ClassLoader.getSystemResourceAsStream(text.replaceFirst("^/", "")) : null) {
                search.addNames(resource == null ? "" : new String(resource.readNBytes(LARGEST_SETTINGS), UTF_8));
            }
        }
        Set<String> values = Set.copyOf(texts);
        for (int found = -1; found < search.files.size() + search.childrenByDirectory.size(); ) {
            found = search.files.size() + search.childrenByDirectory.size();
            for (String name : List.copyOf(search.names)) {
                // Suppressions and comments name these without needing them.
                if (values.contains(name) || !(name.endsWith(".java") || name.endsWith("pom.xml"))) {
                    search.look(name);
                }
            }
            for (String name : List.copyOf(search.withProperties)) {
                for (Path directory : List.copyOf(search.childrenByDirectory.keySet())) {
                    search.lookWithProperties(directory.toFile(), Lines.split(name, '/'));
                }
            }
        }
        search.files.removeIf(file -> !file.startsWith(top));
        return search.files;
    }

    private void addNames(String text) {
        names.add(text.length() <= LONGEST_NAME ? text : "");
        for (StringTokenizer pieces = new StringTokenizer(text, "\"'<>=,;\r\n"); pieces.hasMoreTokens(); ) {
            String piece = pieces.nextToken().strip();
            // What follows a property is relative to a directory that is named elsewhere.
            piece = piece.substring(piece.startsWith("file:") ? "file:".length() : 0);
            names.add(piece.length() <= LONGEST_NAME ? piece.substring(piece.lastIndexOf('}') + 1) : "");
            if (piece.length() <= LONGEST_NAME && piece.contains("${") && !piece.endsWith("}")) {
                withProperties.add(piece.replace('\\', '/').replaceFirst("^\\$\\{[^}]*}/", ""));
            }
        }
    }

    private void look(String name) throws IOException {
        String path = name.replace('\\', '/');
        if (new File(path).isAbsolute()) {
            add(new File(path));
        }
        String relative = path.substring(path.startsWith("/") ? 1 : 0);
        String first = relative.substring(0, (relative + "/").indexOf('/'));
        for (Path directory : List.copyOf(childrenByDirectory.keySet())) {
            if (relative.startsWith("./")
                    || relative.startsWith("../")
                    || requireNonNull(childrenByDirectory.get(directory)).contains(first)) {
                add(new File(directory.toFile(), relative));
            }
        }
    }

    /** A property within a path may stand for any part of a name. */
    private void lookWithProperties(File directory, List<String> steps) throws IOException {
        if (steps.isEmpty()) {
            if (directory.isFile() && !directory.getName().matches(".*\\.java|pom\\.xml")) {
                add(directory);
            }
            return;
        }
        String step = steps.get(0);
        String[] children = step.contains("${") ? directory.list() : new String[] {step};
        String pattern =
                Stream.of(step.split("(\\$\\{[^}]*})+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        for (String child : children == null ? new String[0] : children) {
            if (child.matches(pattern)) {
                lookWithProperties(new File(directory, child), steps.subList(1, steps.size()));
            }
        }
    }

    /** A File, unlike a Path, takes any text for a name. */
    private void add(File found) throws IOException {
        if (found.isDirectory()) {
            addDirectory(found.toPath().normalize());
        } else if (found.isFile() && found.canRead() && files.add(found.toPath().normalize())) {
            addDirectory(Disk.parent(found.toPath().normalize()));
            if (isSettings(found.getName()) && found.length() <= LARGEST_SETTINGS) {
                addNames(new String(Files.readAllBytes(found.toPath()), UTF_8));
            }
        }
    }

    private void addDirectory(Path directory) {
        if (directory.startsWith(top) && !childrenByDirectory.containsKey(directory)) {
            String[] children = directory.toFile().list();
            childrenByDirectory.put(directory, children == null ? Set.of() : new HashSet<>(List.of(children)));
        }
    }

    private static boolean isSettings(String name) {
        return name.endsWith(".xml") || name.endsWith(".properties") || name.endsWith(".conf");
    }
}
