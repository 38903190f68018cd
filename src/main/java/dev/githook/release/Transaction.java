package dev.githook.release;

import dev.githook.files.Disk;
import dev.githook.files.Rewrite;
import dev.githook.git.Git;
import dev.githook.git.Repository;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Changes to a clean repository that are all undone unless they are completed, on Ctrl-C too. */
final class Transaction implements AutoCloseable {
    private record Original(Path file, Optional<Rewrite> content) {}

    private final Git git;
    private final Reporter reporter;
    private final String start;
    private final Deque<Original> originals = new ArrayDeque<>();
    private final List<String> tags = new ArrayList<>();
    private boolean over;

    Transaction(Repository repository, Reporter reporter) {
        this.git = repository.git();
        this.reporter = reporter;
        this.start = repository.requireCommit("HEAD");
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    synchronized void commit(List<Rewrite> rewrites, String message) throws IOException {
        requireOpen();
        StringBuilder paths = new StringBuilder();
        for (Rewrite rewrite : rewrites) {
            Path file = rewrite.file();
            originals.push(new Original(file, Rewrite.asItIs(file)));
            rewrite.apply();
            paths.append(":(literal)")
                    .append(Disk.slashed(git.directory().relativize(file.toRealPath())))
                    .append('\0');
        }
        git.feed(paths.toString(), "add", "--pathspec-from-file=-", "--pathspec-file-nul");
        git.feed(
                message + "\n",
                "-c",
                "i18n.commitEncoding=UTF-8",
                "commit",
                "--quiet",
                "--allow-empty",
                "--cleanup=whitespace",
                "--file=-");
    }

    /** With a message and without -a, git itself decides from its settings whether to sign. */
    synchronized void tag(String name, String message) {
        requireOpen();
        git.feed(message + "\n", "tag", "--cleanup=whitespace", "--file=-", "--", name);
        tags.add(name);
    }

    /** Runs the last step, after which there is no way back. */
    synchronized void complete(Runnable last) {
        requireOpen();
        last.run();
        over = true;
    }

    @Override
    public synchronized void close() {
        if (over) {
            return;
        }
        over = true;
        try {
            for (Original original : originals) {
                if (original.content().isPresent()) {
                    original.content().get().apply();
                } else {
                    Files.deleteIfExists(original.file());
                }
            }
            tags.forEach(name -> git.text("update-ref", "-d", "refs/tags/" + name));
            // The index was clean, and a mixed reset leaves the work tree alone.
            git.text("reset", "--quiet", start, "--");
            reporter.warn("the release failed and was undone; HEAD is " + start.substring(0, 7) + " again");
        } catch (IOException | UserError e) {
            reporter.warn(
                    "the release could not be undone whole (" + e.getMessage() + "); finish with: git reset " + start);
        }
    }

    private void requireOpen() {
        if (over) {
            throw new UserError("the release was interrupted");
        }
    }
}
