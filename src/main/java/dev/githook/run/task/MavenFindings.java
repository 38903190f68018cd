package dev.githook.run.task;

import dev.githook.builtin.buildplugin.LintedLines;
import dev.githook.builtin.buildplugin.MavenLint;
import dev.githook.builtin.buildplugin.Violation;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.Findings;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Picks the violations that count from those of a linter that ran through Maven. */
final class MavenFindings {
    private MavenFindings() {}

    static Findings of(
            MavenLint lint, List<Violation> violations, Finding.Severity severity, Task task, Contents contents)
            throws IOException {
        List<Violation> counting = violations;
        if (lint.lines() == LintedLines.CHANGED && !violations.isEmpty()) {
            counting = onChangedLines(violations, task, contents);
        }
        Findings findings = new Findings();
        for (Violation violation : counting) {
            findings.add(violation.asFinding(lint.linter(), severity));
        }
        return findings;
    }

    /** A violation is left out only if it is plainly about something else: an old line, or another file of the module. */
    private static List<Violation> onChangedLines(List<Violation> violations, Task task, Contents contents)
            throws IOException {
        Changes changes = contents.changes(task);
        Map<String, IntPredicate> changedLinesByPath = new HashMap<>();
        for (String path : task.files()) {
            changedLinesByPath.put(path, line -> true); // Stays for a file that cannot be compared, such as one in LFS.
        }
        for (FileVersion file : contents.read(task)) {
            changedLinesByPath.put(
                    file.path(), changes.changedLines(List.of(file)).get(0));
        }
        List<Violation> counting = new ArrayList<>();
        for (Violation violation : violations) {
            IntPredicate isChanged = changedLinesByPath.get(violation.path());
            boolean counts;
            if (isChanged != null) {
                counts = violation.isOn(isChanged);
            } else {
                // A path that is still absolute could not be matched with a file of the checkout.
                counts = violation.isAboutNeighbours() || new File(violation.path()).isAbsolute();
            }
            if (counts) {
                counting.add(violation);
            }
        }
        return counting;
    }
}
