package dev.githook.run.job;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.githook.files.Disk;
import dev.githook.git.Git;
import dev.githook.git.Repository;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * A temporary checkout of exactly what is being committed or pushed. It is a repository of its own that borrows the
 * objects and the settings of the user's. So git works in it, and nothing that a job does there reaches the original.
 */
final class IsolatedCheckout {
    private static final String PREFIX = "githook-isolated-";

    private final Path parent;
    private final Git git;
    private final String tree;

    /** {@code commit} is empty for the index. */
    IsolatedCheckout(Repository repository, String commit) throws IOException {
        this.tree = commit.isEmpty() ? repository.git().text("write-tree") : commit;
        this.parent = Disk.newTemporaryDirectory(PREFIX);
        deleteLeftovers();
        // Some builds take a name from their directory.
        this.git = repository.git().detached().in(parent.resolve(Disk.name(repository.top())));
        try {
            createRepository(repository, commit);
            git.text("read-tree", "--reset", "-u", "--no-recurse-submodules", tree);
        } catch (IOException | UserError e) {
            delete();
            throw e;
        }
    }

    Path root() {
        return git.directory();
    }

    /** The tracked files that are no longer as they were checked out. */
    List<String> changed() {
        return git.list(
                "diff", "-z", "--name-only", "--no-renames", "--no-ext-diff", "--ignore-submodules", tree, "--");
    }

    void delete() throws IOException {
        Disk.delete(parent);
    }

    private void createRepository(Repository original, String commit) throws IOException {
        Path own = root().resolve(".git");
        Path common = original.commonDir();
        Files.createDirectories(own.resolve("refs"));
        Files.createDirectories(own.resolve("info"));
        String branch = original.branch();
        String head = !commit.isEmpty()
                ? commit
                : branch.isEmpty() ? original.requireCommit("HEAD") : "ref: refs/heads/" + branch;
        String refs = original.git().text("for-each-ref", "--format=%(objectname) %(refname)");
        Files.writeString(own.resolve("HEAD"), head + "\n");
        Files.writeString(own.resolve("packed-refs"), refs.isEmpty() ? "" : refs + "\n");
        Files.writeString(
                Files.createDirectories(own.resolve("objects/info")).resolve("alternates"),
                Disk.slashed(common.resolve("objects")) + "\n");
        for (String name : List.of("shallow", "info/attributes", "info/exclude")) {
            if (Files.isRegularFile(common.resolve(name))) {
                Files.copy(common.resolve(name), own.resolve(name));
            }
        }
        Files.writeString(
                own.resolve("config"),
                """
                [lfs]
                storage = %s
                [include]
                path = %s
                [core]
                repositoryFormatVersion = 1
                bare = false
                sparseCheckout = false
                fsmonitor = ""
                hooksPath = /dev/null
                """.formatted(quoted(common.resolve("lfs")), quoted(common.resolve("config")))
                        + (tree.length() > 40 ? "[extensions]\nobjectFormat = sha256\n" : ""));
    }

    private static String quoted(Path path) {
        return '"' + Disk.slashed(path).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Deletes the checkouts of this user's hooks that were killed. */
    private void deleteLeftovers() {
        try (DirectoryStream<Path> checkouts = Files.newDirectoryStream(Disk.parent(parent), PREFIX + "*")) {
            for (Path checkout : checkouts) {
                boolean isOld = Files.getLastModifiedTime(checkout)
                        .toInstant()
                        .isBefore(Instant.now().minus(Duration.ofDays(1)));
                if (isOld && Files.getOwner(checkout, NOFOLLOW_LINKS).equals(Files.getOwner(parent))) {
                    Disk.delete(checkout);
                }
            }
        } catch (IOException deletedByAnotherHook) {
            // The system cleans its temporary directory too.
        }
    }
}
