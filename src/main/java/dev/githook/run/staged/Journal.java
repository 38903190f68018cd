package dev.githook.run.staged;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.files.Disk;
import dev.githook.files.Stanza;
import dev.githook.files.StanzaFile;
import dev.githook.plan.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The folder from which a run can be undone: a numbered copy of each guarded file, then a manifest. No file of the
 * user's is touched before the manifest is on the disk, and the manifest goes only after the last one is back.
 */
final class Journal {
    private final Path folder;
    private final Path top;

    Journal(State state) {
        this.folder = state.journal();
        this.top = state.repository().top();
    }

    /** A journalled run: the mark that its processes carry, and its files. */
    record Run(String mark, List<GuardedFile> files) {}

    /** Copies a file in, raw bytes and mode. */
    GuardedFile admit(int number, Index.Entry entry, boolean hidden) throws IOException {
        Path copy = folder.resolve(Integer.toString(number));
        Path path = top.resolve(entry.path());
        if (number == 0) {
            Files.createDirectories(folder);
        }
        if (Files.exists(path, NOFOLLOW_LINKS)) {
            Files.copy(path, copy, NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            // Git holds the content of the other files anyway.
            if (hidden) {
                Disk.sync(copy);
            }
        }
        return new GuardedFile(number, entry, top, Snapshot.of(copy), hidden);
    }

    Path original(GuardedFile file) {
        return folder.resolve(Integer.toString(file.number));
    }

    /** Where the staged versions of hidden files are. */
    Path stagedFolder() {
        return folder.resolve("staged");
    }

    Path staged(GuardedFile file) {
        return stagedFolder().resolve(file.entry.path());
    }

    /** A file for work in progress. */
    Path scratch(String name) throws IOException {
        Path file = folder.resolve(name + ".tmp");
        Files.deleteIfExists(file);
        return file;
    }

    void record(Run run) throws IOException {
        List<Stanza> stanzas = new ArrayList<>(List.of(new Stanza("run").put("mark", run.mark())));
        boolean hidesAny = false;
        for (GuardedFile file : run.files()) {
            hidesAny |= file.hidden;
            stanzas.add(new Stanza("file")
                    .put("path", file.entry.path())
                    .put("mode", file.entry.mode())
                    .put("blob", file.entry.blob())
                    .put("hidden", file.hidden)
                    .put("original", file.original)
                    .put("staged", file.staged)
                    .put("expected", file.expected)
                    .put("fix", List.copyOf(file.fixes)));
        }
        Path draft = Files.writeString(scratch("manifest"), StanzaFile.format(stanzas));
        // Only hidden edits exist nowhere else, so only they are worth waiting for the disk.
        if (hidesAny) {
            Disk.sync(draft);
        }
        Files.move(draft, manifest(), StandardCopyOption.ATOMIC_MOVE);
        if (hidesAny) {
            Disk.sync(folder);
            Disk.sync(Disk.parent(folder));
        }
    }

    /** The run that left this journal behind, if it got as far as touching anything. */
    Optional<Run> read() throws IOException {
        // A power cut can leave an unsynced manifest empty; nothing was hidden then.
        if (!Files.exists(manifest()) || Files.size(manifest()) == 0) {
            return Optional.empty();
        }
        List<Stanza> stanzas = StanzaFile.read(manifest());
        List<GuardedFile> files = new ArrayList<>();
        for (Stanza stanza : stanzas.subList(1, stanzas.size())) {
            Index.Entry entry = new Index.Entry(stanza.text("path"), stanza.text("mode"), stanza.text("blob"));
            GuardedFile file =
                    new GuardedFile(files.size(), entry, top, stanza.text("original"), stanza.flag("hidden"));
            file.staged = stanza.text("staged");
            file.expected = stanza.text("expected");
            file.fixes.addAll(stanza.list("fix"));
            files.add(file);
        }
        return Optional.of(new Run(stanzas.get(0).text("mark"), files));
    }

    void discard() throws IOException {
        Files.deleteIfExists(manifest());
        Disk.delete(folder);
    }

    private Path manifest() {
        return folder.resolve("manifest");
    }
}
