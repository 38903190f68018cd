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

    /** A regular expression for a property, such as <code>${config_loc}</code>. */
    private static final String PROPERTY = "\\$\\{[^}]*}";

    /** The characters that can stand around a path in XML, in a properties file or in a list. */
    private static final String SEPARATORS = "\"'<>=,;\r\n";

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
            if (isSettingsFile(text)) {
                search.addNamesInResource(text);
            }
        }
        Set<String> values = Set.copyOf(texts);
        // A file that is found may name more files, and a directory that is found is a new start for relative paths.
        int foundBefore;
        do {
            foundBefore = search.foundCount();
            search.lookForAllNames(values);
        } while (search.foundCount() > foundBefore);
        search.files.removeIf(file -> !file.startsWith(top));
        return search.files;
    }

    private int foundCount() {
        return files.size() + childrenByDirectory.size();
    }

    private void lookForAllNames(Set<String> valuesOfSettings) throws IOException {
        for (String name : List.copyOf(names)) {
            // Suppressions and comments name sources and POMs without needing them.
            boolean isSourceOrPom = name.endsWith(".java") || name.endsWith("pom.xml");
            if (!isSourceOrPom || valuesOfSettings.contains(name)) {
                lookFor(name);
            }
        }
        for (String name : List.copyOf(withProperties)) {
            for (Path directory : List.copyOf(childrenByDirectory.keySet())) {
                lookWithProperties(directory.toFile(), Lines.split(name, '/'));
            }
        }
    }

    /** A rule file in one of the plugin's jars may name files of the work tree. */
    private void addNamesInResource(String name) throws IOException {
        try (InputStream resource = ClassLoader.getSystemResourceAsStream(name.replaceFirst("^/", ""))) {
            if (resource != null) {
                addNames(new String(resource.readNBytes(LARGEST_SETTINGS), UTF_8));
            }
        }
    }

    private void addNames(String text) {
        if (text.length() <= LONGEST_NAME) {
            names.add(text);
        }
        StringTokenizer pieces = new StringTokenizer(text, SEPARATORS);
        while (pieces.hasMoreTokens()) {
            String piece = pieces.nextToken().strip();
            if (piece.startsWith("file:")) {
                piece = piece.substring("file:".length());
            }
            if (piece.length() > LONGEST_NAME) {
                continue;
            }
            // What follows a property is relative to a directory that is named elsewhere.
            names.add(piece.substring(piece.lastIndexOf('}') + 1));
            if (piece.contains("${") && !piece.endsWith("}")) {
                withProperties.add(piece.replace('\\', '/').replaceFirst("^" + PROPERTY + "/", ""));
            }
        }
    }

    private void lookFor(String name) throws IOException {
        String path = name.replace('\\', '/');
        if (new File(path).isAbsolute()) {
            add(new File(path));
        }
        String relative = path.startsWith("/") ? path.substring(1) : path;
        int slash = relative.indexOf('/');
        String first = slash < 0 ? relative : relative.substring(0, slash);
        for (Path directory : List.copyOf(childrenByDirectory.keySet())) {
            if (relative.startsWith("./")
                    || relative.startsWith("../")
                    || requireNonNull(childrenByDirectory.get(directory)).contains(first)) {
                add(new File(directory.toFile(), relative));
            }
        }
    }

    /** Follows the remaining steps of a path from {@code reached}. A property in a step may stand for any text. */
    private void lookWithProperties(File reached, List<String> steps) throws IOException {
        if (steps.isEmpty()) {
            if (reached.isFile() && !reached.getName().matches(".*\\.java|pom\\.xml")) {
                add(reached);
            }
            return;
        }
        for (String child : matchingChildren(reached, steps.get(0))) {
            lookWithProperties(new File(reached, child), steps.subList(1, steps.size()));
        }
    }

    private static List<String> matchingChildren(File directory, String step) {
        if (!step.contains("${")) {
            return List.of(step);
        }
        String[] children = directory.list();
        if (children == null) {
            return List.of();
        }
        String[] fixedParts = step.split("(" + PROPERTY + ")+", -1);
        String pattern = Stream.of(fixedParts).map(Pattern::quote).collect(Collectors.joining(".*"));
        return Stream.of(children).filter(child -> child.matches(pattern)).toList();
    }

    /** This takes a File because a Path throws for a text that is no valid name, and any text may arrive here. */
    private void add(File found) throws IOException {
        if (found.isDirectory()) {
            addDirectory(found.toPath().normalize());
            return;
        }
        if (!found.isFile() || !found.canRead()) {
            return;
        }
        Path file = found.toPath().normalize();
        if (files.contains(file)) {
            return;
        }
        files.add(file);
        addDirectory(Disk.parent(file));
        if (isSettingsFile(found.getName()) && found.length() <= LARGEST_SETTINGS) {
            addNames(new String(Files.readAllBytes(found.toPath()), UTF_8));
        }
    }

    private void addDirectory(Path directory) {
        if (directory.startsWith(top) && !childrenByDirectory.containsKey(directory)) {
            String[] children = directory.toFile().list();
            childrenByDirectory.put(directory, children == null ? Set.of() : new HashSet<>(List.of(children)));
        }
    }

    private static boolean isSettingsFile(String name) {
        return name.endsWith(".xml") || name.endsWith(".properties") || name.endsWith(".conf");
    }
}
