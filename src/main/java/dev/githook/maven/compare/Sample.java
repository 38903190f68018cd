package dev.githook.maven.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Git;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The disturbed files that both sides of a comparison get.
 *
 * @param textsByPath each has a character for each byte
 */
record Sample(Map<String, String> textsByPath) {
    private static final int FILES_OF_A_KIND = 2;
    private static final int KINDS_IN_A_MODULE = 8;

    /**
     * Chooses files and disturbs them. It ignores the job's globs, because the comparison must show if those miss a file.
     *
     * @param modules their directories; these and the paths are relative to {@code top}
     */
    static Sample of(Path top, List<String> paths, Collection<String> modules, SampleSize size, BuildPlugin plugin)
            throws IOException {
        Map<String, Map<String, List<String>>> pathsByModuleAndKind = new TreeMap<>();
        for (String path : paths) {
            Optional<String> module = modules.stream()
                    .filter(directory -> directory.isEmpty() || path.startsWith(directory + "/"))
                    .max(Comparator.comparingInt(String::length));
            Path file = top.resolve(path);
            if (module.isPresent()
                    && Files.isRegularFile(file, NOFOLLOW_LINKS)
                    && Files.size(file) <= FileVersion.LARGEST
                    && TextFile.isPlainText(file)) {
                pathsByModuleAndKind
                        .computeIfAbsent(module.get(), key -> new TreeMap<>())
                        .computeIfAbsent(kind(path), key -> new ArrayList<>())
                        .add(path);
            }
        }
        Map<String, String> textsByPath = new TreeMap<>();
        for (Map<String, List<String>> pathsByKind : pathsByModuleAndKind.values()) {
            Collection<List<String>> kinds = pathsByKind.values();
            if (size == SampleSize.FEW_FILES) {
                kinds = commonest(kinds);
            }
            for (List<String> alike : kinds) {
                int count = alike.size();
                if (size == SampleSize.FEW_FILES) {
                    count = Math.min(FILES_OF_A_KIND, count);
                }
                for (int i = 0; i < count; i++) {
                    String path = alike.get(i * alike.size() / count);
                    String text = Files.readString(top.resolve(path), ISO_8859_1);
                    Disturbance.Header header = i % 2 == 0 ? Disturbance.Header.REMOVE : Disturbance.Header.KEEP;
                    boolean mustCompile = plugin.forkedGoal().isPresent();
                    String disturbed =
                            mustCompile ? Disturbance.thatCompiles(path, text) : Disturbance.of(path, text, header);
                    if (!disturbed.equals(text)) {
                        textsByPath.put(path, disturbed);
                    }
                }
            }
        }
        return new Sample(textsByPath);
    }

    Set<String> paths() {
        return textsByPath.keySet();
    }

    void stageIn(Path top) throws IOException {
        for (Map.Entry<String, String> file : textsByPath.entrySet()) {
            Files.writeString(top.resolve(file.getKey()), file.getValue(), ISO_8859_1);
        }
        new Git(top, System.getenv())
                .detached()
                .feed(
                        paths().stream().map(path -> path + "\0").collect(Collectors.joining()),
                        "update-index",
                        "--add",
                        "-z",
                        "--stdin");
    }

    /** The same files as they are now in a checkout. */
    Sample readFrom(Path top) throws IOException {
        Map<String, String> now = new TreeMap<>();
        for (String path : paths()) {
            now.put(path, Files.readString(top.resolve(path), ISO_8859_1));
        }
        return new Sample(now);
    }

    String text(String path) {
        return requireNonNull(textsByPath.get(path));
    }

    List<String> differingFrom(Sample other) {
        return paths().stream()
                .filter(path -> !text(path).equals(other.text(path)))
                .toList();
    }

    /** A file's kind is its extension. Tests and POMs are kinds of their own, because they often have other rules. */
    private static String kind(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (name.equals("pom.xml")) {
            return name;
        }
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (("/" + path).contains("/test/")) {
            return extension + " test";
        }
        return extension;
    }

    private static List<List<String>> commonest(Collection<List<String>> kinds) {
        return kinds.stream()
                .sorted(Comparator.comparing(
                                (List<String> alike) -> !alike.get(0).matches(".*\\.java|(.*/)?pom\\.xml"))
                        .thenComparing(alike -> -alike.size()))
                .limit(KINDS_IN_A_MODULE)
                .toList();
    }
}
