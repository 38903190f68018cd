package dev.githook.run.staged;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.base.files.Disk;
import dev.githook.base.files.ExpectedFile;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;

/**
 * Shows JGit the index that is being committed. For {@code commit -a} and {@code --only}, git prepares that index in
 * another file, but JGit reads {@code .git/index}. So a copy stands there while jobs run. Git holds the lock on the
 * index for all that time, and the journal holds the real one.
 */
final class IndexSwap {
    private final Repository repository;
    private final Path index;
    private final Path original;
    private final Path copy;
    private final Journal journal;

    IndexSwap(Repository repository, Journal journal) {
        this.repository = repository;
        this.journal = journal;
        this.index = repository.gitDir().resolve("index");
        this.original = journal.file("index");
        this.copy = journal.file("index-being-committed");
    }

    boolean isPossible() {
        return Files.isRegularFile(index, NOFOLLOW_LINKS)
                && Files.exists(repository.gitDir().resolve("index.lock"));
    }

    /** Call it after the journal's manifest is written, and again when the index being committed may have changed. */
    void put(Path beingCommitted) throws IOException {
        if (Files.exists(original)) {
            replaceIndex(original);
        } else {
            copyWhole(index, original);
        }
        copyWhole(beingCommitted, copy);
        replaceIndex(copy);
    }

    /** Puts the real index back. If something was staged on top of the copy, that stays, and the real one is saved. */
    void restore(GithookDirectory githookDir, Reporter reporter) throws IOException {
        if (!Files.exists(original) || !Files.exists(copy)) {
            return;
        }
        ExpectedFile now = ExpectedFile.asItIs(index);
        boolean isRestored = hasEntriesOf(original);
        if (!isRestored && hasEntriesOf(copy)) {
            isRestored = now.replaceWith(draft(original));
        }
        if (!isRestored) {
            String saved = repository.show(githookDir.save(original, Instant.now(), "index"));
            reporter.warn(
                    "the index has changed since a commit was killed, and is left as it is. To see what you had staged before: GIT_INDEX_FILE="
                            + saved + " git diff --cached");
        }
        Disk.deleteFile(original);
    }

    /** Work on an index. */
    @FunctionalInterface
    interface Change {
        void apply(Repository repository) throws IOException;
    }

    /** Changes the usual index, even while git holds its lock and shows the hook a temporary one. */
    void changeRealIndex(Change change) throws IOException {
        if (!new Index(repository).isTemporary() || !isPossible()) {
            change.apply(repository);
            return;
        }
        Path changed = journal.file("index-being-changed");
        copyWhole(index, changed);
        change.apply(new Repository(
                repository.git().with("GIT_INDEX_FILE", changed.toString()),
                repository.gitDir(),
                repository.commonDir()));
        replaceIndex(changed);
    }

    /** "git status" rewrites an index without changing its entries. */
    private boolean hasEntriesOf(Path other) throws IOException {
        return Files.exists(index)
                && (Files.mismatch(index, other) < 0 || entries(index).equals(entries(other)));
    }

    private String entries(Path file) {
        return repository.git().with("GIT_INDEX_FILE", file.toString()).text("ls-files", "-z", "--stage");
    }

    private void replaceIndex(Path content) throws IOException {
        if (!ExpectedFile.asItIs(index).replaceWith(draft(content))) {
            throw new UserError("another program has just written to git's index; commit again");
        }
    }

    private void copyWhole(Path from, Path to) throws IOException {
        Disk.rename(draft(from), to);
    }

    /** Git relies on the modification time of an index, so that is copied too. */
    private Path draft(Path content) throws IOException {
        Path draft = Files.copy(content, journal.scratch("index"), StandardCopyOption.COPY_ATTRIBUTES);
        Disk.sync(draft);
        return draft;
    }
}
