package dev.githook.builtin.buildplugin;

import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Picks the violations that a change adds, by running the linter again on what the files were before. */
final class NewViolations {
    private final List<Violation> violations;
    private final Map<String, List<Violation>> violationsByPath;
    private final List<FileVersion> files;
    private final EarlierLint earlierLint;

    /** {@code files} are the versions in which the linter has found the violations. */
    NewViolations(List<Violation> violations, List<FileVersion> files, EarlierLint earlierLint) {
        this.violations = violations;
        this.violationsByPath = byPath(violations);
        this.files = files;
        this.earlierLint = earlierLint;
    }

    /** A merge has several bases. A violation that any of them has is not new. */
    List<Violation> since(List<Base> bases) throws IOException {
        // A line can have two equal violations, of which only one is old.
        Set<Violation> old = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Base base : bases) {
            if (old.size() < violations.size()) {
                old.addAll(alreadyIn(base));
            }
        }
        List<Violation> added = new ArrayList<>(violations);
        added.removeIf(old::contains);
        return added;
    }

    private List<Violation> alreadyIn(Base base) throws IOException {
        Set<String> otherPaths = new HashSet<>(violationsByPath.keySet());
        files.forEach(file -> otherPaths.remove(file.path()));
        List<FileVersion> suspects = new ArrayList<>(files);
        // A violation in a neighbour, such as a missing translation, may come from any of the files.
        if (otherPaths.isEmpty()) {
            suspects.removeIf(file -> !violationsByPath.containsKey(file.path()));
        }
        Map<String, FileVersion> earlierByPath = EarlierVersions.of(suspects, base);
        if (earlierByPath.isEmpty()) {
            return List.of();
        }
        Map<String, List<Violation>> earlierViolations =
                byPath(earlierLint.violationsIn(base, List.copyOf(earlierByPath.values())));

        List<Violation> old = new ArrayList<>();
        for (FileVersion file : suspects) {
            FileVersion earlier = earlierByPath.get(file.path());
            if (earlier != null) {
                old.addAll(ViolationMatch.oldOnes(
                        linted(file.path(), file.displayText(), violationsByPath),
                        linted(earlier.path(), earlier.displayText(), earlierViolations)));
            }
        }
        for (String path : otherPaths) {
            old.addAll(ViolationMatch.oldOnes(linted(path, "", violationsByPath), linted(path, "", earlierViolations)));
        }
        return old;
    }

    private static ViolationMatch.Linted linted(
            String path, String text, Map<String, List<Violation>> violationsByPath) {
        return new ViolationMatch.Linted(text, violationsByPath.getOrDefault(path, List.of()));
    }

    private static Map<String, List<Violation>> byPath(List<Violation> violations) {
        Map<String, List<Violation>> byPath = new HashMap<>();
        for (Violation violation : violations) {
            if (violation.kind() != Violation.Kind.NOT_CHECKED) {
                byPath.computeIfAbsent(violation.path(), path -> new ArrayList<>())
                        .add(violation);
            }
        }
        return byPath;
    }
}
