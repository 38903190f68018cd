package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Repository;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** Runs goals one after another on a batch of files. Each gets what the one before it has left. */
public final class GoalRuns {
    /** If a formatter refuses this many files, the cause is probably not in the files. */
    private static final int MOST_FAILURES = 10;

    /**
     * What a linter has found.
     *
     * @param path relative to the top of the work tree, if it names a file in the copy
     * @param isAboutNeighbours whether another file than this one may be the cause
     */
    public record Violation(String path, int line, String message, String rule, boolean isAboutNeighbours) {}

    /** Reads a linter's result file. {@code paths} are the files that were put into the copy. */
    @FunctionalInterface
    public interface ResultReader {
        List<Violation> read(ModuleGoal goal, ModuleCopy copy, Collection<String> paths) throws IOException;
    }

    private final Map<String, FileVersion> filesByPath;
    private final Workers workers;
    private final CheckRun run;
    private final boolean onlyChangedLines;
    private final Map<String, byte[]> formattedByPath = new LinkedHashMap<>();
    private final Set<String> reportedFindings = new HashSet<>();
    private final Map<String, IntPredicate> changedLinesByPath = new HashMap<>();
    private int failures;

    GoalRuns(Map<String, FileVersion> filesByPath, Workers workers, CheckRun run, boolean onlyChangedLines) {
        this.onlyChangedLines = onlyChangedLines;
        this.filesByPath = filesByPath;
        this.workers = workers;
        this.run = run;
    }

    /**
     * A goal stops at the first file that it cannot format, so a batch that fails is split until that file is alone.
     */
    public void format(ModuleGoal goal, List<String> paths, String lineEnds) throws IOException {
        if (failures >= MOST_FAILURES) {
            paths.forEach(
                    path -> run.refuse(file(path), 0, "not formatted, after " + MOST_FAILURES + " other files failed"));
            return;
        }
        try (ModuleCopy copy = copy(goal, contents(paths))) {
            GoalAnswer answer = GoalAnswer.of(workers.run(goal, copy, lineEnds), goal, copy);
            if (answer.passed()) {
                for (String path : paths) {
                    formattedByPath.put(path, copy.read(path));
                }
            } else if (paths.size() == 1) {
                failures++;
                run.refuse(file(paths.get(0)), answer.line(), answer.reason());
            } else {
                format(goal, paths.subList(0, paths.size() / 2), lineEnds);
                format(goal, paths.subList(paths.size() / 2, paths.size()), lineEnds);
            }
        }
    }

    /** {@code neighbours} are files that rules look at beside those of the goal. */
    public void lint(ModuleGoal goal, Map<String, byte[]> neighbours, ResultReader reader) throws IOException {
        Map<String, byte[]> contents = contents(goal.paths());
        neighbours.forEach(contents::putIfAbsent);
        try (ModuleCopy copy = copy(goal, contents)) {
            GoalAnswer answer = GoalAnswer.of(workers.run(goal, copy, ""), goal, copy);
            List<Violation> violations = reader.read(goal, copy, contents.keySet());
            if (!answer.passed() && violations.isEmpty()) {
                Optional<String> named =
                        goal.paths().stream().filter(answer.reasons()::contains).findFirst();
                named.ifPresentOrElse(
                        path -> run.refuse(file(path), answer.line(), answer.reason()),
                        () -> run.refuse(answer.reason()));
            }
            // Two executions with nearly the same settings would report everything twice.
            Set<String> reportedEarlier = Set.copyOf(reportedFindings);
            for (Violation violation : violations) {
                String text = CheckRun.place(violation.path(), violation.line()) + violation.message() + " ["
                        + violation.rule() + "]";
                String finding = (answer.passed() ? "note " : "error ") + text;
                if (!concernsUs(violation, copy) || reportedEarlier.contains(finding)) {
                    continue;
                }
                reportedFindings.add(finding);
                if (answer.passed()) {
                    run.note(text);
                } else {
                    run.refuse(text);
                }
            }
        }
    }

    /**
     * A violation is left out only if it is plainly about something else: an old line, or a file that is in the copy
     * for a rule to look at.
     */
    private boolean concernsUs(Violation violation, ModuleCopy copy) {
        FileVersion file = filesByPath.get(violation.path());
        if (file == null) {
            return violation.isAboutNeighbours() || !new File(copy.top().toFile(), violation.path()).isFile();
        }
        return !onlyChangedLines
                || changedLinesByPath
                        .computeIfAbsent(
                                file.path(), path -> run.context().changes().changedLines(file))
                        .test(Math.max(1, violation.line()));
    }

    public Repository repository() {
        return run.context().repository();
    }

    void reportFixes() throws IOException {
        for (Map.Entry<String, byte[]> formatted : formattedByPath.entrySet()) {
            run.fix(file(formatted.getKey()), formatted.getValue());
        }
    }

    private ModuleCopy copy(ModuleGoal goal, Map<String, byte[]> contents) throws IOException {
        return new ModuleCopy(
                repository().top(),
                goal.directory(),
                contents,
                !goal.settings().get(PluginSettings.Fact.NEEDS_REPOSITORY).isEmpty());
    }

    private Map<String, byte[]> contents(List<String> paths) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (String path : paths) {
            byte[] formatted = formattedByPath.get(path);
            contents.put(path, formatted != null ? formatted : file(path).bytes());
        }
        return contents;
    }

    public FileVersion file(String path) {
        return requireNonNull(filesByPath.get(path));
    }
}
