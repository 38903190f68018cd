package dev.githook.run.staged;

import dev.githook.base.files.Disk;
import dev.githook.base.files.ExpectedFile;
import dev.githook.base.files.FileState;
import dev.githook.base.project.GithookDirectory;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the user's files back. Whatever it has to replace, or cannot put in place, it saves and names. */
final class FileRestorer {
    /** What is done to each of several files. */
    @FunctionalInterface
    private interface Step {
        void on(GuardedFile file) throws IOException;
    }

    private final GithookDirectory githookDir;
    private final Journal journal;
    private final Reporter reporter;
    private final Instant started = Instant.now();
    private final List<String> backups = new ArrayList<>();
    private final Map<GuardedFile, String> statesBeforeMerge = new HashMap<>();
    private boolean keptBoth;

    FileRestorer(GithookDirectory githookDir, Journal journal, Reporter reporter) {
        this.githookDir = githookDir;
        this.journal = journal;
        this.reporter = reporter;
    }

    /** Replaces the file by the staged version, in the user's mode. */
    void hide(GuardedFile file) throws IOException {
        if (!place(file, file.original, journal.staged(file))) {
            throw new UserError(file.name() + " was saved while the jobs were starting; commit again");
        }
    }

    /**
     * Undoes all that we and the jobs did to the files. Returns whether each is as it was.
     *
     * @param jobsJustEnded false after a kill, when the user has had time to edit the files
     */
    boolean undo(List<GuardedFile> files, boolean jobsJustEnded) throws IOException {
        forEach(files, file -> {
            String now = file.now();
            if (now.equals(file.original)) {
                return;
            }
            // A job may also change a file that it was not given.
            boolean isOurs = now.equals(file.staged)
                    || now.equals(file.expected)
                    || now.equals(file.merged)
                    || file.written.contains(now)
                    || (jobsJustEnded && file.hidden && FileState.isFile(now) && !showsHiddenEdit(file));
            boolean isRestored = isOurs
                    && FileState.of(journal.original(file)).equals(file.original)
                    && backUpBeforeOverwrite(file, now)
                    && restore(file, now);
            if (!isRestored && file.hidden) {
                keepBoth(file);
            }
        });
        reportBackups("restored your files");
        return !keptBoth;
    }

    /** Gives the files their staged content again, with the fixes that were accepted so far. */
    void discard(List<GuardedFile> files) throws IOException {
        for (GuardedFile file : files) {
            Path content = Files.exists(journal.accepted(file))
                    ? journal.accepted(file)
                    : file.hidden ? journal.staged(file) : journal.original(file);
            if (backUpBeforeOverwrite(file, file.expected) && place(file, file.expected, content)) {
                file.expected = file.now();
            }
        }
        reportBackups("undid that job's changes");
    }

    /**
     * The user's own text of a hidden or deferred file, with the built-in fixes so far. Nothing once another job has
     * changed the file.
     */
    Optional<Path> ownText(GuardedFile file) {
        if (file.expected.equals(statesBeforeMerge.get(file))) {
            return Optional.of(journal.merged(file));
        }
        return (file.hidden || file.isDeferred) && FileState.isFile(file.original) && file.expected.equals(file.staged)
                ? Optional.of(journal.original(file))
                : Optional.empty();
    }

    /**
     * Notes what {@link #ownText} is once a built-in job's fix has put the file into the state {@code next}. Without a
     * {@code fixed} text, it stays. So no merge is needed unless another job changes the file again.
     */
    void keepOwnText(GuardedFile file, Optional<FileVersion> fixed, String next) throws IOException {
        Optional<Path> own = ownText(file);
        if (own.isPresent()) {
            Path draft = fixed.isPresent()
                    ? Files.write(journal.scratch("own"), fixed.get().bytes())
                    : Files.copy(own.get(), journal.scratch("own"));
            Disk.copyMode(journal.original(file), draft);
            file.merged = FileState.of(draft);
            Disk.rename(draft, journal.merged(file));
            statesBeforeMerge.put(file, next);
        }
    }

    /** Gives a file that is not hidden the user's own text with the built-in fixes. */
    void complete(GuardedFile file) throws IOException {
        boolean isDue = !file.merged.equals(file.original)
                && file.merged.equals(FileState.of(journal.merged(file)))
                && !file.merged.equals(file.now());
        if (isDue && !place(file, file.original, journal.merged(file))) {
            reporter.warn(file.name() + " was saved while the jobs ran, so it does not get their fixes");
        }
    }

    /**
     * Works out how the jobs' changes merge with the hidden edits, and returns whether any do. It changes no file yet.
     */
    boolean prepareMerges(List<GuardedFile> files) throws IOException {
        for (GuardedFile file : files) {
            String now = file.now();
            if (!now.equals(statesBeforeMerge.get(file))) {
                statesBeforeMerge.remove(file);
            }
            if (!statesBeforeMerge.containsKey(file)
                    && !now.equals(file.original)
                    && !now.equals(file.staged)
                    && FileState.isFile(now)
                    && FileState.isFile(file.original)
                    && !showsHiddenEdit(file)) {
                Optional<byte[]> merged = new LineMerge(githookDir.repository().git(), journal)
                        .of(journal.staged(file), journal.original(file), file.path);
                if (merged.isPresent()) {
                    Disk.deleteFile(journal.merged(file));
                    Files.write(journal.merged(file), merged.get());
                    file.merged = FileState.withContent(journal.original(file), merged.get());
                    statesBeforeMerge.put(file, now);
                }
            }
        }
        return !statesBeforeMerge.isEmpty();
    }

    /** Brings the hidden edits back into the files, on top of whatever the jobs made of them. */
    void restoreUnstagedEdits(List<GuardedFile> files) throws IOException {
        forEach(files, file -> {
            String now = file.now();
            boolean isBack = now.equals(statesBeforeMerge.get(file))
                    ? place(file, now, journal.merged(file))
                    : now.equals(file.original)
                            || (now.equals(file.staged)
                                    ? restore(file, now)
                                    : FileState.isFile(now) && !showsHiddenEdit(file) && merge(file, now));
            if (!isBack) {
                keepBoth(file);
            }
        });
    }

    /** Whether the file has text that only the hidden version had. No job saw that, so an editor wrote it. */
    boolean showsHiddenEdit(GuardedFile file) throws IOException {
        return file.hidden
                && FileState.isFile(file.original)
                && LineMerge.carriesEdit(journal.staged(file), journal.original(file), file.path);
    }

    private boolean merge(GuardedFile file, String now) throws IOException {
        String beforeMerge = statesBeforeMerge.get(file);
        if (beforeMerge != null) {
            return place(file, beforeMerge, journal.merged(file));
        }
        boolean isStaged = now.equals(file.expected) && !file.fixes.isEmpty();
        if (!(isStaged || backUpBeforeOverwrite(file, now)) || !restore(file, now)) {
            return false;
        }
        reporter.warn("the fixes to " + file.name() + " collide with your unstaged edits. The file keeps your text"
                + (isStaged ? "; the fixes are staged" : ""));
        reportBackups("left the fixes out");
        return true;
    }

    /**
     * Saves a version that is about to be replaced: a job's change cannot be told from a save at the same moment.
     * Returns whether it may be replaced. Hidden edits are the user's for certain, so they come back even if nothing
     * can be saved.
     */
    private boolean backUpBeforeOverwrite(GuardedFile file, String now) {
        boolean isBuiltInFix = file.written.contains(now) || (!file.hidden && now.equals(file.merged));
        if (now.equals(file.staged) || isBuiltInFix || !FileState.isFile(now)) {
            return true;
        }
        try {
            backups.add(save(file, file.path));
            return true;
        } catch (IOException e) {
            reporter.warn("the job's version of " + file.name() + " could not be saved (" + Disk.explain(e)
                    + "), so it " + (file.hidden ? "is dropped" : "stays"));
            return file.hidden;
        }
    }

    private void reportBackups(String news) {
        if (backups.size() == 1) {
            reporter.info(news + "; the changed version is " + backups.get(0));
        } else if (!backups.isEmpty()) {
            reporter.info(news + "; the changed versions are " + backups.get(0) + " and " + (backups.size() - 1)
                    + " more beside it");
        }
        backups.clear();
    }

    private void keepBoth(GuardedFile file) throws IOException {
        keptBoth = true;
        if (FileState.isFile(file.original)) {
            reporter.warn(file.name()
                    + " has changed since your unstaged edits were set aside, and is left as it is. Your version from before is "
                    + save(file, journal.original(file)));
        }
    }

    private boolean restore(GuardedFile file, String now) throws IOException {
        if (FileState.isFile(file.original)) {
            return place(file, now, journal.original(file));
        }
        boolean isDeleted = new ExpectedFile(file.path, now).delete();
        for (Path directory = Disk.parent(file.path);
                !directory.equals(githookDir.repository().top());
                directory = Disk.parent(directory)) {
            Disk.deleteIfEmpty(directory);
        }
        return isDeleted;
    }

    /**
     * Puts content at the file's path, if the path is still in the {@code expected} state. It gets the mode of the
     * user's own file, or without one the staged mode.
     */
    boolean place(GuardedFile file, String expected, Path content) throws IOException {
        Path draft = Files.copy(content, journal.scratch("draft"));
        // Such a file may have edits that exist nowhere else.
        if (file.hidden || !file.merged.isEmpty()) {
            Disk.sync(draft);
        }
        if (FileState.isFile(file.original)) {
            Disk.copyMode(journal.original(file), draft);
        } else {
            draft.toFile().setExecutable(file.entry.isExecutable());
        }
        boolean isPlaced = new ExpectedFile(file.path, expected).replaceWith(draft);
        if (file.hidden) {
            Disk.sync(Disk.parent(file.path));
        }
        return isPlaced;
    }

    private String save(GuardedFile file, Path content) throws IOException {
        return githookDir.repository().show(githookDir.save(content, started, file.entry.path()));
    }

    /**
     * A failure with one file must not keep the edits of the others hidden. It is thrown last, so the journal stays.
     */
    private static void forEach(List<GuardedFile> files, Step step) throws IOException {
        IOException failure = null;
        for (GuardedFile file : files) {
            try {
                step.on(file);
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
