package dev.githook.run.staged;

import dev.githook.files.Disk;
import dev.githook.plan.State;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Gives the user's files back. Whatever it has to replace, or cannot put in place, it saves under a name. */
final class Restorer {
    private final State state;
    private final Journal journal;
    private final Reporter reporter;
    private final Instant started = Instant.now();

    Restorer(State state, Journal journal, Reporter reporter) {
        this.state = state;
        this.journal = journal;
        this.reporter = reporter;
    }

    /** Replaces the file by the staged version, in the user's mode. */
    void hide(GuardedFile file) throws IOException {
        if (!file.now().equals(file.original)) {
            throw new UserError(file.name() + " was saved while the jobs were starting; commit again");
        }
        place(file, journal.staged(file));
    }

    /** Undoes all that we and the jobs did to the files. Returns whether each is as it was. */
    boolean undo(List<GuardedFile> files) throws IOException {
        boolean whole = true;
        int displaced = 0;
        for (GuardedFile file : files) {
            String now = file.now();
            if (now.equals(file.original)) {
                continue;
            }
            boolean isOurs = now.equals(file.staged) || now.equals(file.expected);
            if (isOurs && Snapshot.of(journal.original(file)).equals(file.original)) {
                // A job's change cannot be told from a save in the same moment, so it is never simply dropped.
                if (!now.equals(file.staged) && Snapshot.isFile(now)) {
                    save(file, file.path);
                    displaced++;
                }
                restore(file);
            } else if (file.hidden) {
                keepBoth(file);
                whole = false;
            }
        }
        if (displaced > 0) {
            reporter.info("restored your files; " + Printable.count(displaced, "file")
                    + " had changed, and the changed " + (displaced == 1 ? "version is in " : "versions are in ")
                    + state.repository().show(state.saved().resolve(Disk.timestamp(started))));
        }
        return whole;
    }

    /** Brings the hidden edits back into a file, on top of whatever the jobs made of it. */
    void reveal(GuardedFile file) throws IOException {
        String now = file.now();
        if (now.equals(file.original)) {
            return;
        }
        if (now.equals(file.staged)) {
            restore(file);
        } else if (!Snapshot.isFile(now) || showsHiddenEdit(file)) {
            keepBoth(file);
        } else {
            Optional<byte[]> merged = Snapshot.isFile(file.original)
                    ? new Merge(state.repository().git(), journal)
                            .of(journal.staged(file), journal.original(file), file.path)
                    : Optional.empty();
            if (!file.now().equals(now)) {
                keepBoth(file);
            } else if (merged.isPresent()) {
                place(file, Files.write(journal.scratch("merged"), merged.get()));
            } else {
                boolean isStaged = now.equals(file.expected) && !file.fixes.isEmpty();
                String where = isStaged ? "the fixes are staged" : "the changed version is " + save(file, file.path);
                restore(file);
                reporter.warn("the fixes to " + file.name()
                        + " collide with your unstaged edits. The file keeps your text; " + where);
            }
        }
    }

    /** Whether the file has text that only the hidden version had. No job saw that, so an editor wrote it. */
    boolean showsHiddenEdit(GuardedFile file) throws IOException {
        return file.hidden
                && Snapshot.isFile(file.original)
                && Merge.carriesEdit(journal.staged(file), journal.original(file), file.path);
    }

    private void keepBoth(GuardedFile file) throws IOException {
        if (Snapshot.isFile(file.original)) {
            reporter.warn(file.name()
                    + " has changed since your unstaged edits were set aside, and is left as it is. Your version from before is "
                    + save(file, journal.original(file)));
        }
    }

    private void restore(GuardedFile file) throws IOException {
        if (Snapshot.isFile(file.original)) {
            place(file, journal.original(file));
        } else {
            Files.deleteIfExists(file.path);
            for (Path folder = Disk.parent(file.path);
                    !folder.equals(state.repository().top());
                    folder = Disk.parent(folder)) {
                Disk.deleteIfEmpty(folder);
            }
        }
    }

    /** Puts content at the file's path by rename, with the mode of the user's own file. */
    private void place(GuardedFile file, Path content) throws IOException {
        Path draft = Files.copy(content, journal.scratch("draft"));
        PosixFileAttributeView mode = Files.getFileAttributeView(journal.original(file), PosixFileAttributeView.class);
        if (file.hidden) {
            Disk.sync(draft);
        }
        if (mode != null && Snapshot.isFile(file.original)) {
            Files.setPosixFilePermissions(draft, mode.readAttributes().permissions());
        }
        Files.createDirectories(Disk.parent(file.path));
        try {
            Files.move(draft, file.path, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherDisk) {
            Files.copy(draft, file.path, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Disk.sync(file.path);
        }
        if (file.hidden) {
            Disk.sync(Disk.parent(file.path));
        }
    }

    private String save(GuardedFile file, Path content) throws IOException {
        Path target = state.save(content, started, file.entry.path());
        if (file.hidden) {
            Disk.sync(target);
        }
        return state.repository().show(target);
    }
}
