package dev.githook.builtin.buildplugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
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
    private final Map<String, String> earlierCopies;
    private final Set<Setting> copies = new LinkedHashSet<>();
    private final List<String> missing = new ArrayList<>();

    /** {@code earlierCopies} are the copies of generated files that the installed plan has. */
    public ModulePaths(Path basedir, Path buildDirectory, ProjectFiles projectFiles, Map<String, String> earlierCopies)
            throws IOException {
        this.basedir = basedir.toString();
        this.buildDirectory = Disk.name(buildDirectory);
        this.projectFiles = projectFiles;
        this.directory = basedir.toRealPath();
        this.earlierCopies = earlierCopies;
    }

    List<Setting> copies() {
        return List.copyOf(copies);
    }

    /** The generated files that the build has not made yet. */
    public List<String> missing() {
        return missing;
    }

    /**
     * A directory or file that the goal is to find in the copy of the work tree. No staged file can be outside the work
     * tree, so there it finds nothing.
     */
    public String inCopy(String path) {
        Path absolute = real(path);
        Path top = projectFiles.top();
        if (absolute.startsWith(directory)) {
            return (PluginSettings.MODULE + "/" + Disk.slashed(directory.relativize(absolute))).replaceFirst("/$", "");
        }
        return top.startsWith(absolute)
                ? PluginSettings.TOP + "/"
                : absolute.startsWith(top) ? PluginSettings.TOP + "/" + projectFiles.fromTop(absolute) : NOWHERE;
    }

    /** Puts a text into the store, and returns a path that stands for its file. */
    String store(String name, String text) {
        String path = PluginSettings.MODULE + "/" + name;
        copies.add(new Setting(path, projectFiles.storeFiles().add(name, text.getBytes(UTF_8))));
        return path;
    }

    /** Any other text. */
    String portable(String text) {
        return text.replace(basedir, directory.toString())
                .replace(projectFiles.top() + File.separator, PluginSettings.TOP + "/");
    }

    /**
     * A file with settings. One that is in the repository gets an absolute path, and counts for drift.
     * {@code rootFirst} is for a plugin that looks where Maven was started before it looks in the module.
     */
    String settingsFile(String name, boolean rootFirst) throws IOException {
        if (name.isEmpty() || name.contains("://") || name.contains("\n")) {
            return name;
        }
        List<Path> bases = new ArrayList<>(Stream.iterate(
                        directory, base -> base != null && base.startsWith(projectFiles.directory()), Path::getParent)
                .toList());
        bases.add(0, directory);
        bases.add(rootFirst ? 0 : bases.size(), projectFiles.directory());
        Path file = bases.stream()
                .map(base -> base.resolve(Path.of(name).isAbsolute() ? real(name) : Path.of(name))
                        .normalize())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(real(name));
        String portable = portable(file.toString());
        if (file.startsWith(projectFiles.top()) && isGenerated(file)) {
            String copy = Files.isRegularFile(file) ? projectFiles.storeFiles().add(file) : earlierCopies.get(portable);
            if (copy == null) {
                missing.add(portable);
            } else {
                copies.add(new Setting(portable, copy));
            }
            return portable;
        }
        if (!Files.isRegularFile(file)) {
            return portable(name);
        }
        projectFiles.watch(file);
        return portable;
    }

    private boolean isGenerated(Path file) {
        return ("/" + projectFiles.fromTop(file)).contains("/" + buildDirectory + "/");
    }

    private Path real(String path) {
        return directory.resolve(path.replace(basedir, directory.toString())).normalize();
    }
}
