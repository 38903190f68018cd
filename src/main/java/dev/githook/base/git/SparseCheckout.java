package dev.githook.base.git;

import dev.githook.base.files.Disk;
import dev.githook.text.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** The tracked files that a sparse checkout leaves out of the work tree. */
public record SparseCheckout(Git git) {
    /** The files at or below a path that are left out. All paths are relative to the top of the work tree. */
    public List<String> leftOut(String path) {
        List<String> files = new ArrayList<>();
        String listing = git.find("--literal-pathspecs", "ls-files", "-z", "-t", "--", path.isEmpty() ? "." : path)
                .orElse("");
        for (String line : Lines.split(listing, '\0')) {
            if (line.startsWith("S ")) {
                files.add(line.substring(2));
            }
        }
        return files;
    }

    /** Writes a file as a full checkout would have it. */
    public void export(String path, Path target) throws IOException {
        Files.createDirectories(Disk.parent(target));
        git.stream(
                "",
                List.of("cat-file", "--filters", ":0:" + path),
                content -> Files.copy(content, target, StandardCopyOption.REPLACE_EXISTING));
    }
}
