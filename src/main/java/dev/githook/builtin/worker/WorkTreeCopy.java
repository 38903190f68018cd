package dev.githook.builtin.worker;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Fingerprint;
import dev.githook.builtin.buildplugin.ModulePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/**
 * What a goal has in place of the user's work tree. Every path that it is given leads into this copy, which holds the
 * job's files and those that the settings name.
 *
 * @param realTop the top of the user's work tree
 * @param top the top of the copy, in a temporary directory of its own
 */
record WorkTreeCopy(Path realTop, Path top) {
    /** The text with the copy in place of each path of the work tree. */
    String redirect(String text) {
        return ModulePaths.replacePath(text, realTop.toString(), top.toString());
    }

    /**
     * The path that a goal gets in place of {@code path}, so that the goal cannot change the user's files. This also
     * holds for a path that reaches the work tree through a link, or that is above it. If the path is a file, it is copied.
     */
    Path confine(Path path) {
        Path temporary = Disk.parent(top);
        if (path.normalize().startsWith(temporary)) {
            return path.normalize();
        }
        try {
            Path real = path.toFile().getCanonicalFile().toPath();
            Path standIn = standInFor(real);
            copy(real, standIn);
            return standIn;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path standInFor(Path real) {
        if (real.startsWith(realTop)) {
            return top.resolve(realTop.relativize(real));
        }
        boolean isAboveTheWorkTree = realTop.startsWith(real);
        if (isAboveTheWorkTree) {
            return top;
        }
        return Disk.parent(top)
                .resolve("outside-" + Fingerprint.of(real.toString()))
                .resolve(Disk.name(real));
    }

    /** The place in the work tree that a path in the copy stands for. */
    Path real(Path inCopy) {
        return realTop.resolve(top.relativize(inCopy));
    }

    /** Adds files of the work tree, unless the copy has a version of them. */
    void add(Collection<Path> files) throws IOException {
        for (Path file : files) {
            copy(file, top.resolve(realTop.relativize(file)));
        }
    }

    /** Adds another copy's version of a file of the work tree. */
    void addFrom(WorkTreeCopy other, Path file) throws IOException {
        copy(other.top.resolve(realTop.relativize(file)), top.resolve(realTop.relativize(file)));
    }

    /** Deletes all but the directories on the way to {@code kept}. */
    void clear(Path kept) throws IOException {
        for (Path directory = kept; directory.startsWith(top); directory = Disk.parent(directory)) {
            for (Path entry : Disk.list(directory)) {
                if (!kept.startsWith(entry)) {
                    Disk.delete(entry);
                }
            }
        }
    }

    private static void copy(Path file, Path target) throws IOException {
        if (Files.isRegularFile(file) && !Files.exists(target)) {
            Files.createDirectories(Disk.parent(target));
            Files.write(target, Files.readAllBytes(file));
        }
    }
}
