package dev.githook.builtin.buildplugin;

import dev.githook.base.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A temporary directory that looks like a module with only some files in it. A goal formats or checks them there. */
public final class ModuleCopy implements AutoCloseable {

    /**
     * The start of the temporary directory's name. A linter's suppressions match whole paths, so a word here could switch a
     * rule off. The digits spell "githook" on a telephone.
     */
    public static final String PREFIX = "4484665-";

    private final Path realTop;
    private final String module;
    private final Map<String, byte[]> contentByPath;
    private final Preparation preparation;
    private final Path temporary;
    private final Path top;

    /** What is done in the top directory of the copy once its files are there. */
    @FunctionalInterface
    public interface Preparation {
        void applyTo(Path top) throws IOException;
    }

    /** {@code module} and the keys of the map are relative to the top of the work tree. */
    public ModuleCopy(Path realTop, String module, Map<String, byte[]> contentByPath, Preparation preparation)
            throws IOException {
        this.realTop = realTop;
        this.module = module;
        this.contentByPath = contentByPath;
        this.preparation = preparation;
        this.temporary = Disk.newTemporaryDirectory(PREFIX);
        this.top = temporary.resolve(Disk.name(realTop));
        write();
    }

    public Path directory() {
        return top.resolve(module);
    }

    /** The message that asks a worker to run a goal here. {@code kind} is {@link Wire#RUN} or {@link Wire#TRY}. */
    public List<String> request(String kind, Path settingsFile, String lineEnds) {
        return List.of(
                kind,
                settingsFile.toString(),
                realTop.toString(),
                top.toString(),
                directory().toString(),
                lineEnds);
    }

    /** The copy of the top of the work tree. */
    public Path top() {
        return top;
    }

    /** The directory that holds all of it. */
    public Path temporary() {
        return temporary;
    }

    byte[] read(String path) throws IOException {
        return Files.readAllBytes(top.resolve(path));
    }

    /** A goal's message, with the paths of the copy made relative to the top of the work tree. */
    public String withRealPaths(String message) {
        return message.replace(top + File.separator, "");
    }

    /** Gives the files their first content again. It also works after {@link #close}. */
    void writeAgain() throws IOException {
        Disk.delete(temporary);
        Disk.createPrivateDirectory(temporary);
        write();
    }

    private void write() throws IOException {
        Set<Path> directories = new HashSet<>();
        Files.createDirectories(directory());
        for (Map.Entry<String, byte[]> file : contentByPath.entrySet()) {
            Path copy = top.resolve(file.getKey());
            if (directories.add(Disk.parent(copy))) {
                Files.createDirectories(Disk.parent(copy));
            }
            Files.write(copy, file.getValue());
        }
        preparation.applyTo(top);
    }

    @Override
    public void close() throws IOException {
        Disk.delete(temporary);
    }
}
