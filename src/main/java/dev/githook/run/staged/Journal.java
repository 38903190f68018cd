package dev.githook.run.staged;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileState;
import dev.githook.base.files.KeyValueFile;
import dev.githook.base.files.KeyValueSection;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.GithookDirectory;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The directory from which a run can be undone: a numbered copy of each guarded file, then a manifest. No file of the
 * user's is touched before the manifest is on the disk, and the manifest goes only after the last one is back.
 *
 * <p>Before and after that, a file named {@code untouched} stands in its place. So copies with neither of the two mean
 * that the journal is damaged, and that they may be all that is left of the user's edits.
 */
final class Journal {
    private final Path directory;
    private final Path top;

    Journal(Path directory, Path top) {
        this.directory = directory;
        this.top = top;
    }

    Path file(String name) {
        return directory.resolve(name);
    }

    /**
     * A journalled run.
     *
     * @param mark what its processes can be found by
     * @param hasTemporaryIndex whether git had prepared another index for it, and has thrown that away since
     * @param head the commit that was checked out; nothing until a fix is staged, and before the first commit
     */
    record Run(String mark, boolean hasTemporaryIndex, Optional<String> head, List<GuardedFile> files) {}

    /** Copies a file in, raw bytes and mode. */
    GuardedFile copyIn(int number, TreeEntry entry, GuardedFile.Role role) throws IOException {
        Path copy = directory.resolve(Integer.toString(number));
        Path path = top.resolve(entry.path());
        if (number == 0) {
            Files.createDirectories(directory);
            Files.write(untouched(), new byte[0]);
        }
        if (Files.exists(path, NOFOLLOW_LINKS)) {
            Files.copy(path, copy, NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            // Git holds the content of the other files anyway.
            if (role == GuardedFile.Role.HIDDEN) {
                Disk.sync(copy);
            }
        }
        return new GuardedFile(number, entry, top, FileState.of(copy), role);
    }

    /** The user's file before the run. */
    Path original(GuardedFile file) {
        return directory.resolve(Integer.toString(file.number()));
    }

    /** The staged version of a hidden file. */
    Path staged(GuardedFile file) {
        return directory.resolve(file.number() + ".staged");
    }

    /** The file as the last job that passed has left it. */
    Path accepted(GuardedFile file) {
        return directory.resolve(file.number() + ".accepted");
    }

    /** The file as the job that has just run has found it. */
    Path beforeLastJob(GuardedFile file) {
        return Files.exists(accepted(file)) ? accepted(file) : beforeFirstJob(file);
    }

    Path beforeFirstJob(GuardedFile file) {
        return file.isHidden() ? staged(file) : original(file);
    }

    /** The user's own text with the fixes. */
    Path merged(GuardedFile file) {
        return directory.resolve(file.number() + ".merged");
    }

    /** A file for work in progress. */
    Path scratch(String name) throws IOException {
        Path file = directory.resolve(name + ".tmp");
        Disk.deleteFile(file);
        return file;
    }

    void writeManifest(Run run) throws IOException {
        List<KeyValueSection> sections = new ArrayList<>(List.of(new KeyValueSection("run")
                .put("mark", run.mark())
                .put("temporary-index", run.hasTemporaryIndex())
                .put("head", run.head().orElse(""))));
        boolean hidesAny = false;
        for (GuardedFile file : run.files()) {
            hidesAny |= file.isHidden();
            sections.add(file.store());
        }
        Files.createDirectories(directory);
        Path draft = Files.writeString(scratch("manifest"), KeyValueFile.format(sections));
        // Only hidden edits exist nowhere else, so only they are worth waiting for the disk.
        if (hidesAny) {
            Disk.sync(draft);
        }
        Disk.rename(draft, manifest());
        Disk.deleteFile(untouched());
        if (hidesAny) {
            Disk.sync(directory);
            Disk.sync(Disk.parent(directory));
        }
    }

    /** Whether the run had not touched any file yet, or had put all of them back. */
    boolean hasNothingToUndo() throws IOException {
        return !Files.exists(manifest())
                && (Files.exists(untouched()) || Disk.list(directory).isEmpty());
    }

    /** The run that left this journal behind. Nothing if the manifest is missing or damaged. */
    Optional<Run> read() {
        try {
            List<KeyValueSection> sections = KeyValueFile.read(manifest());
            return sections.isEmpty() ? Optional.empty() : Optional.of(runIn(sections));
        } catch (KeyValueFile.NewerFormat leftAsItIs) {
            throw leftAsItIs;
        } catch (IOException | UserError | InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    /** Whether the copy of the user's version is missing, or is not what was copied. */
    boolean hasLostOriginal(GuardedFile file) throws IOException {
        return !FileState.of(original(file)).equals(file.original());
    }

    /** Moves all that the journal holds to the directory of saved files, and returns where it is now. */
    Path moveToSaved(GithookDirectory githookDir) throws IOException {
        Instant now = Instant.now();
        Path saved = githookDir.saved();
        try (Stream<Path> all = Files.walk(directory)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = githookDir.save(file, now, "journal/" + Disk.slashed(directory.relativize(file)));
                if (Disk.parent(file).equals(directory)) {
                    saved = Disk.parent(copy);
                }
            }
        }
        discard();
        return saved;
    }

    private Run runIn(List<KeyValueSection> sections) {
        List<GuardedFile> files = new ArrayList<>();
        for (KeyValueSection section : sections.subList(1, sections.size())) {
            files.add(GuardedFile.load(files.size(), section, top));
        }
        KeyValueSection run = sections.get(0);
        return new Run(
                run.text("mark"),
                run.flag("temporary-index"),
                run.list("head").stream().findFirst(),
                files);
    }

    void discard() throws IOException {
        if (Files.exists(manifest())) {
            Disk.rename(manifest(), untouched());
        }
        // This goes by the order of names, so "untouched" outlasts the copies.
        Disk.delete(directory);
    }

    private Path untouched() {
        return directory.resolve("untouched");
    }

    private Path manifest() {
        return directory.resolve("manifest");
    }
}
