package dev.githook.base.git;

import dev.githook.base.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A temporary repository with the objects, the refs and the settings of another. Nothing done in it reaches that one. */
public final class BorrowingRepository {
    private BorrowingRepository() {}

    /** {@code commit} becomes its HEAD; empty for that of the original. It has no index yet. */
    public static void create(Path root, Repository original, String commit) throws IOException {
        Path own = root.resolve(".git");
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
        StringBuilder withoutHooks = new StringBuilder();
        for (String name : GitConfig.ofHook(original.git()).hookNames()) {
            withoutHooks.append("[hook ").append(quoted(name)).append("]\nevent =\n");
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
                """.formatted(
                                        quoted(Disk.slashed(common.resolve("lfs"))),
                                        quoted(Disk.slashed(common.resolve("config"))))
                        + withoutHooks
                        + (original.git()
                                        .text("rev-parse", "--show-object-format")
                                        .equals("sha256")
                                ? "[extensions]\nobjectFormat = sha256\n"
                                : ""));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
