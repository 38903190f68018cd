package dev.githook.setup;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileContent;
import dev.githook.base.project.VendoredPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code .mvn/githook}, which holds the vendored plugin.
 *
 * @param base the directory that has {@code .mvn}
 */
public record VendorDirectory(Path base) {
    private static final String GITIGNORE = """
            # Commit the plugin, even if another .gitignore has a line such as *.jar.
            !/repository/
            !/repository/**
            """;

    private static final String GITATTRIBUTES = """
            # These files have checksums, so git must not convert them. A clone without Git LFS needs them too.
            /repository/** -text -filter -ident !eol !working-tree-encoding
            """;

    public Path path() {
        return Disk.parent(base.resolve(VendoredPlugin.REPOSITORY));
    }

    /** Returns whether anything changed. */
    public boolean add(VendoredBuild build) throws IOException {
        boolean changed = addIfAbsent(".gitignore", GITIGNORE);
        changed |= addIfAbsent(".gitattributes", GITATTRIBUTES);
        for (FileContent file : build.files()) {
            changed |= Disk.write(directoryOf(build.version()).resolve(file.file()), file.bytes());
        }
        return changed;
    }

    /** Deletes the files of all other builds, and returns their versions. */
    public List<String> removeAllBut(VendoredBuild build) throws IOException {
        List<String> removed = new ArrayList<>();
        for (Path directory : Disk.list(base.resolve(VendoredPlugin.VERSIONS))) {
            String version = Disk.name(directory);
            if (VendoredPlugin.isVendoredVersion(version) && !version.equals(build.version())) {
                for (String name : VendoredPlugin.fileNames(version)) {
                    Disk.deleteFile(directory.resolve(name));
                }
                Disk.deleteIfEmpty(directory);
                removed.add(version);
            }
        }
        return removed;
    }

    /** The files that a teammate needs. */
    public List<Path> filesOf(VendoredBuild build) {
        List<Path> files = new ArrayList<>(List.of(path().resolve(".gitattributes")));
        for (FileContent file : build.files()) {
            files.add(directoryOf(build.version()).resolve(file.file()));
        }
        return files;
    }

    private Path directoryOf(String version) {
        return base.resolve(VendoredPlugin.VERSIONS).resolve(version);
    }

    /** Writes a file unless it exists, because the team may have edited it. Returns whether it was written. */
    private boolean addIfAbsent(String name, String content) throws IOException {
        Path file = path().resolve(name);
        if (Files.exists(file)) {
            return false;
        }
        return Disk.write(file, content);
    }
}
