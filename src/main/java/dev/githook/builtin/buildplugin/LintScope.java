package dev.githook.builtin.buildplugin;

import dev.githook.base.config.Setting;
import dev.githook.builtin.content.Changes;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Which violations count for a linter's job, as its fields {@code <lines>} and {@code <findings>} say. */
public record LintScope(OnLines lines, OfAge age) {
    public enum OnLines {
        ALL,
        CHANGED
    }

    public enum OfAge {
        ALL,
        NEW
    }

    public static LintScope of(List<Setting> fields) {
        boolean onlyChangedLines = Setting.find(fields, "lines").equals(Optional.of("changed"));
        boolean onlyNew = Setting.find(fields, "findings").equals(Optional.of("new"));
        OnLines lines = onlyChangedLines ? OnLines.CHANGED : OnLines.ALL;
        OfAge age = onlyNew ? OfAge.NEW : OfAge.ALL;
        return new LintScope(lines, age);
    }

    /** Whether the job may pass although the linter has found something. */
    public boolean isNarrowed() {
        return lines == OnLines.CHANGED || age == OfAge.NEW;
    }

    /**
     * Those of the violations that count.
     *
     * @param files the versions that the linter has checked. A violation in another file counts as on a changed line.
     * @param earlierLint is used only if something was found
     */
    public List<Violation> select(
            List<Violation> violations, List<FileVersion> files, Changes changes, EarlierLint earlierLint)
            throws IOException {
        List<Violation> counting = violations;
        if (age == OfAge.NEW && !counting.isEmpty() && !files.isEmpty()) {
            counting = new NewViolations(counting, files, earlierLint).since(changes.basesOf(files.get(0)));
        }
        if (lines == OnLines.CHANGED && !counting.isEmpty()) {
            counting = onChangedLines(counting, files, changes);
        }
        return counting;
    }

    private static List<Violation> onChangedLines(List<Violation> violations, List<FileVersion> files, Changes changes)
            throws IOException {
        List<IntPredicate> changedLines = changes.changedLines(files);
        Map<String, IntPredicate> changedLinesByPath = new HashMap<>();
        for (int i = 0; i < files.size(); i++) {
            changedLinesByPath.put(files.get(i).path(), changedLines.get(i));
        }
        List<Violation> counting = new ArrayList<>(violations);
        counting.removeIf(
                violation -> !violation.isOn(changedLinesByPath.getOrDefault(violation.path(), line -> true)));
        return counting;
    }
}
