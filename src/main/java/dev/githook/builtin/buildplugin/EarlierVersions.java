package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.FileVersion;
import dev.githook.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what files were in a base, also if they have been renamed. */
final class EarlierVersions {
    /** Two files with this share of their lines in common are one file. Git has the same limit. */
    private static final double SAME_FILE = 0.5;

    private EarlierVersions() {}

    /** The earlier version of each file that has one. The key is the file's present path. */
    static Map<String, FileVersion> of(List<FileVersion> files, Base base) throws IOException {
        Map<String, String> pathsByEarlierPath = new HashMap<>();
        List<FileVersion> added = new ArrayList<>();
        for (FileVersion file : files) {
            Optional<String> earlierPath = base.earlierPath(file.path());
            if (earlierPath.isPresent()) {
                pathsByEarlierPath.put(earlierPath.get(), file.path());
            } else {
                added.add(file);
            }
        }
        Map<String, FileVersion> earlierByPath = new LinkedHashMap<>();
        if (!pathsByEarlierPath.isEmpty()) {
            for (FileVersion earlier : base.files(pathsByEarlierPath::containsKey)) {
                earlierByPath.put(requireNonNull(pathsByEarlierPath.get(earlier.path())), earlier);
            }
        }
        if (!added.isEmpty() && !base.deletedPaths().isEmpty()) {
            earlierByPath.putAll(renamedAndFormatted(added, base));
        }
        earlierByPath.values().removeIf(earlier -> earlier.size() > FileVersion.LARGEST);
        return earlierByPath;
    }

    /**
     * Git misses a rename if a formatter has also indented the file anew. So each added file is compared with the deleted
     * ones once more, without white space.
     */
    private static Map<String, FileVersion> renamedAndFormatted(List<FileVersion> added, Base base) throws IOException {
        Set<String> extensions = new HashSet<>();
        added.forEach(file -> extensions.add(extension(file.path())));
        List<Squeezed> deleted = new ArrayList<>();
        for (FileVersion file :
                base.files(path -> base.deletedPaths().contains(path) && extensions.contains(extension(path)))) {
            deleted.add(Squeezed.of(file));
        }
        Map<String, FileVersion> earlierByPath = new HashMap<>();
        for (FileVersion file : added) {
            Squeezed squeezed = Squeezed.of(file);
            Optional<Squeezed> closest = deleted.stream().max(Comparator.comparingDouble(squeezed::similarity));
            if (closest.isPresent() && squeezed.similarity(closest.get()) >= SAME_FILE) {
                earlierByPath.put(file.path(), closest.get().file());
                deleted.remove(closest.get());
            }
        }
        return earlierByPath;
    }

    private static String extension(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** A file, and its lines without their white space. */
    private record Squeezed(FileVersion file, Set<String> lines) {
        static Squeezed of(FileVersion file) throws IOException {
            Set<String> lines =
                    new HashSet<>(Lines.of(file.displayText().replace(" ", "").replace("\t", "")));
            lines.remove("");
            return new Squeezed(file, lines);
        }

        double similarity(Squeezed other) {
            double inCommon =
                    (double) lines.stream().filter(other.lines::contains).count();
            return inCommon / Math.max(1, Math.max(lines.size(), other.lines.size()));
        }
    }
}
