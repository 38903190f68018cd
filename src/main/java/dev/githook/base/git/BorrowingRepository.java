package dev.githook.base.git;

import dev.githook.base.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A temporary repository with the objects, the refs and the settings of another. Nothing done in it reaches that one. */
public final class BorrowingRepository {
    private BorrowingRepository() {}

    /** A commit becomes its HEAD. For the index, it gets the original's HEAD. It has no index of its own yet. */
    public static void create(Path root, Repository original, Revision revision) throws IOException {
        Path own = root.resolve(".git");
        Path common = original.commonDir();
        Files.createDirectories(own.resolve("refs"));
        Files.createDirectories(own.resolve("info"));
        String branch = original.branch();
        String head;
        if (revision.isCommit()) {
            head = revision.name();
        } else if (branch.isEmpty()) {
            head = original.requireCommit("HEAD");
        } else {
            head = "ref: refs/heads/" + branch;
        }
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
        String settings = """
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
                        quoted(Disk.slashed(common.resolve("lfs"))), quoted(Disk.slashed(common.resolve("config"))));
        String objectFormat = original.git().text("rev-parse", "--show-object-format");
        String extensions = objectFormat.equals("sha256") ? "[extensions]\nobjectFormat = sha256\n" : "";
        Files.writeString(own.resolve("config"), settings + withoutHooks + extensions);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
