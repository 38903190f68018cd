package dev.githook.builtin.buildplugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Rewrites the paths in a module's settings, so that they hold in any clone and for a copy of the module. */
public final class ModulePaths {
    public static final String NOWHERE = PluginSettings.MODULE + "/.none";

    private final String basedir;
    private final String buildDirectory;
    private final ProjectFiles projectFiles;
    private final Path directory;
    private final List<Path> parents;
    private final Map<String, String> earlierCopies;
    private final Set<Setting> copies = new LinkedHashSet<>();
    private final List<String> missing = new ArrayList<>();

    /**
     * Takes the module's directories.
     *
     * @param parents those of its parent POMs, the nearest first
     * @param earlierCopies the copies of generated files that the installed plan has
     */
    public ModulePaths(
            Path basedir,
            Path buildDirectory,
            List<Path> parents,
            ProjectFiles projectFiles,
            Map<String, String> earlierCopies)
            throws IOException {
        this.basedir = basedir.toString();
        this.buildDirectory = Disk.name(buildDirectory);
        this.projectFiles = projectFiles;
        this.directory = basedir.toRealPath();
        this.parents = parents;
        this.earlierCopies = earlierCopies;
    }

    List<Setting> copies() {
        return List.copyOf(copies);
    }

    /** The generated files that the build has not made yet. */
    public List<String> missing() {
        return missing;
    }

    /** The generated files of which there is a copy, relative to the top of the work tree. */
    public List<String> generated() {
        return inWorkTree(copies());
    }

    static List<String> inWorkTree(List<Setting> copies) {
        return copies.stream()
                .map(Setting::name)
                .filter(path -> path.startsWith(PluginSettings.TOP))
                .map(path -> path.substring(PluginSettings.TOP.length() + 1))
                .toList();
    }

    /**
     * A directory or file that the goal is to find in the copy of the work tree. A path outside the work tree can hold no
     * staged file, so it becomes {@link #NOWHERE}.
     */
    public String inCopy(String path) {
        // A staged file has its real path, whichever link the settings reach it by.
        Path absolute = withoutLinks(absolute(path));
        Path top = projectFiles.top();
        if (absolute.startsWith(directory)) {
            return (PluginSettings.MODULE + "/" + Disk.slashed(directory.relativize(absolute))).replaceFirst("/$", "");
        }
        if (top.startsWith(absolute)) {
            return PluginSettings.TOP + "/";
        }
        if (absolute.startsWith(top)) {
            return PluginSettings.TOP + "/" + projectFiles.fromTop(absolute);
        }
        return NOWHERE;
    }

    public boolean isAboveTheModule(String path) {
        return directory.startsWith(absolute(path)) && !directory.equals(absolute(path));
    }

    /** Puts a text into the store, and returns a path that stands for its file. */
    String store(String name, String text) {
        String path = PluginSettings.MODULE + "/" + name;
        copies.add(new Setting(path, projectFiles.storeFiles().add(name, text.getBytes(UTF_8))));
        return path;
    }

    /** Replaces the work tree's path in a text with {@link PluginSettings#TOP}, so that the text holds in any clone. */
    String portable(String text) {
        return replacePath(
                replacePath(text, basedir, directory.toString()),
                projectFiles.top().toString(),
                PluginSettings.TOP);
    }

    /** Replaces a path wherever it is not just the start or the end of another name. */
    public static String replacePath(String text, String path, String replacement) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int at = text.indexOf(path); at >= 0; at = text.indexOf(path, at + path.length())) {
            int end = at + path.length();
            if (!isPartOfName(text, at - 1) && !isPartOfName(text, end)) {
                out.append(text, copied, at).append(replacement);
                copied = end;
            }
        }
        return out.append(text, copied, text.length()).toString();
    }

    private static boolean isPartOfName(String text, int index) {
        return index >= 0
                && index < text.length()
                && (Character.isLetterOrDigit(text.charAt(index)) || "._-".indexOf(text.charAt(index)) >= 0);
    }

    /**
     * The value to store for a settings file, such as {@code checkstyle.xml}. A file in the repository is watched for changes. It gets an absolute path.
     *
     * @param places where the plugin searches. A plugin that has none opens the file by itself, so its name stays as it is.
     */
    String settingsFile(String name, List<BuildPlugin.Place> places) {
        if (name.contains("://") || name.contains("\n") || !isPath(name)) {
            return name;
        }
        List<BuildPlugin.Place> placesToSearch = places;
        if (places.isEmpty()) {
            placesToSearch = List.of(BuildPlugin.Place.MODULE, BuildPlugin.Place.START);
        }
        Path file = find(name, placesToSearch);
        String portable = portable(file.toString());
        if (file.startsWith(projectFiles.top()) && isGenerated(file)) {
            String copy;
            if (Files.isRegularFile(file)) {
                copy = copyIntoStore(file);
            } else {
                copy = earlierCopies.get(portable);
            }
            if (copy == null) {
                missing.add(portable);
            } else {
                copies.add(new Setting(portable, copy));
            }
            return portable;
        }
        if (!Files.isRegularFile(file)) {
            return name;
        }
        projectFiles.watch(file);
        return places.isEmpty() ? name : portable;
    }

    /** Maven's search takes a name with a leading slash to be below each of its directories too. */
    private Path find(String name, List<BuildPlugin.Place> places) {
        Stream<Path> bases = places.stream().flatMap(place -> switch (place) {
            case START -> Stream.of(projectFiles.directory());
            case MODULE -> Stream.of(directory);
            case PARENTS -> parents.stream();
        });
        if (new File(name).isAbsolute() && Files.isRegularFile(absolute(name))) {
            return absolute(name);
        }
        String relative = name.replaceFirst("^[/\\\\]+", "");
        return bases.map(base -> base.resolve(relative).normalize())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(absolute(name));
    }

    private String copyIntoStore(Path file) {
        try {
            return projectFiles.storeFiles().add(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isPath(String name) {
        try {
            return !Path.of(name).toString().isEmpty();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static Path withoutLinks(Path path) {
        try {
            return path.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isGenerated(Path file) {
        return ("/" + projectFiles.fromTop(file)).contains("/" + buildDirectory + "/");
    }

    private Path absolute(String path) {
        return directory
                .resolve(replacePath(path, basedir, directory.toString()))
                .normalize();
    }
}
