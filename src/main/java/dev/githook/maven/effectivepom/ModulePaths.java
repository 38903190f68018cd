package dev.githook.maven.effectivepom;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.buildplugin.PluginSettings;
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
import org.apache.maven.project.MavenProject;

/** Rewrites the paths in a module's settings, so that they hold in any clone and for a copy of the module. */
final class ModulePaths {
    static final String NOWHERE = PluginSettings.MODULE + "/.none";

    private final MavenProject module;
    private final ProjectFiles projectFiles;
    private final Path directory;
    private final Map<String, String> earlierCopies;
    private final Set<Setting> copies = new LinkedHashSet<>();
    private final List<String> missing = new ArrayList<>();

    /** {@code earlierCopies} are the copies of generated files that the installed plan has. */
    ModulePaths(MavenProject module, ProjectFiles projectFiles, Map<String, String> earlierCopies) throws IOException {
        this.module = module;
        this.projectFiles = projectFiles;
        this.directory = module.getBasedir().toPath().toRealPath();
        this.earlierCopies = earlierCopies;
    }

    Path directory() {
        return directory;
    }

    List<Setting> copies() {
        return List.copyOf(copies);
    }

    /** The generated files that the build has not made yet. */
    List<String> missing() {
        return missing;
    }

    /**
     * A directory or file that the goal is to find in the copy of the work tree. No staged file can be outside the work
     * tree, so there it finds nothing.
     */
    String inCopy(String path) {
        Path absolute = real(path);
        Path top = projectFiles.top();
        if (absolute.startsWith(directory)) {
            return (PluginSettings.MODULE + "/" + Disk.slashed(directory.relativize(absolute))).replaceFirst("/$", "");
        }
        return top.startsWith(absolute)
                ? PluginSettings.TOP + "/"
                : absolute.startsWith(top) ? PluginSettings.TOP + "/" + projectFiles.fromTop(absolute) : NOWHERE;
    }

    /** Any other text. */
    String portable(String text) {
        return text.replace(module.getBasedir().toString(), directory.toString())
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
        String name = "/" + Path.of(module.getBuild().getDirectory()).getFileName() + "/";
        return ("/" + projectFiles.fromTop(file)).contains(name);
    }

    private Path real(String path) {
        return directory
                .resolve(path.replace(module.getBasedir().toString(), directory.toString()))
                .normalize();
    }
}
