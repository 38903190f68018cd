package dev.githook.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.base.git.Git;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds out whether a repository keeps files in Git LFS. */
final class LfsAttributes {
    private LfsAttributes() {}

    /** Whether an attributes file of the repository names the LFS filter, or a tracked file has that filter. */
    static boolean existIn(Path top) throws IOException {
        Git git = new Git(top, System.getenv()).detached();
        List<String> files = new ArrayList<>(List.of(".gitattributes"));
        git.find("rev-parse", "--git-path", "info/attributes").ifPresent(files::add);
        git.find("ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", ":(glob)**/.gitattributes")
                .ifPresent(listing -> files.addAll(Lines.split(listing, '\0')));
        for (String name : files) {
            Path file = top.resolve(name);
            if (Files.isRegularFile(file) && Files.readString(file, ISO_8859_1).contains("filter=lfs")) {
                return true;
            }
        }

        // The attributes may also come from a person's global file, or lie outside a sparse checkout.
        return !git.find("ls-files", "--", ":(attr:filter=lfs)").orElse("").isEmpty();
    }
}
