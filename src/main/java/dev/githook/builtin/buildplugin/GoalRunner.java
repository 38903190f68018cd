package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.Finding;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Runs goals one after another on a batch of files. Each gets what the one before it has left. */
public final class GoalRunner {
    /** If a formatter refuses this many files, the cause is probably not in the files. */
    private static final int MOST_FAILURES = 10;

    private final Map<String, FileVersion> filesByPath;
    private final List<FileVersion> neighbours;
    private final Workers workers;
    private final CheckRun run;
    private final LintedLines lines;
    private final Map<String, byte[]> formattedByPath = new LinkedHashMap<>();
    private final Set<String> reportedFindings = new HashSet<>();
    private final Map<String, IntPredicate> changedLinesByPath = new HashMap<>();
    private final Set<String> namedFiles = new HashSet<>();
    private int failures;

    /** {@code neighbours} are the other files that any of the goals may look at. */
    GoalRunner(
            Map<String, FileVersion> filesByPath,
            List<FileVersion> neighbours,
            Workers workers,
            CheckRun run,
            LintedLines lines) {
        this.lines = lines;
        this.filesByPath = filesByPath;
        this.neighbours = neighbours;
        this.workers = workers;
        this.run = run;
    }

    /**
     * A goal stops at the first file that it cannot format, so a batch that fails is split until that file is alone.
     */
    public void format(ModuleGoal goal, List<String> paths, String lineEnds) throws IOException {
        if (failures >= MOST_FAILURES) {
            paths.forEach(
                    path -> run.refuse(file(path), "not formatted, after " + MOST_FAILURES + " other files failed"));
            return;
        }
        try (ModuleCopy copy = copy(goal, contents(goal, paths))) {
            GoalAnswer answer = GoalAnswer.of(workers.run(goal, copy, lineEnds), goal, copy);
            namedFiles.addAll(answer.namedFiles());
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

    void lint(ModuleGoal goal) throws IOException {
        Map<String, byte[]> contents = contents(goal, goal.paths());
        try (ModuleCopy copy = copy(goal, contents)) {
            GoalAnswer answer = GoalAnswer.of(workers.run(goal, copy, ""), goal, copy);
            namedFiles.addAll(answer.namedFiles());
            List<Violation> violations = goal.settings()
                    .plugin()
                    .violations(new LintResult(
                            new File(PluginSettings.RESULT_FILE.replace(
                                    PluginSettings.MODULE, copy.directory().toString())),
                            copy.top(),
                            goal.directory(),
                            contents.keySet(),
                            goal.settings()::parameter));
            if (!answer.passed() && violations.isEmpty()) {
                reportFailure(goal, answer);
            }
            Finding.Severity severity = answer.passed() ? Finding.Severity.WARNING : Finding.Severity.ERROR;
            // Two executions with nearly the same settings would report everything twice.
            Set<String> reportedEarlier = Set.copyOf(reportedFindings);
            for (Violation violation : violations) {
                Finding finding = violation.asFinding(goal.settings().plugin(), severity);
                String key = severity + finding.text();
                if (shouldReport(violation, copy) && !reportedEarlier.contains(key)) {
                    reportedFindings.add(key);
                    run.report(finding);
                }
            }
        }
    }

    /** For a linter that failed without a violation. Its message often names the file that it could not parse. */
    private void reportFailure(ModuleGoal goal, GoalAnswer answer) {
        for (String path : goal.paths()) {
            if (answer.reasons().contains(path)) {
                run.refuse(file(path), answer.line(), answer.reason());
                return;
            }
        }
        run.refuse(answer.reason());
    }

    /**
     * A violation is left out only if it is plainly about something else: an old line, or a file that is in the copy
     * for a rule to look at.
     */
    private boolean shouldReport(Violation violation, ModuleCopy copy) throws IOException {
        FileVersion file = filesByPath.get(violation.path());
        if (file == null) {
            return violation.isAboutNeighbours() || !new File(copy.top().toFile(), violation.path()).isFile();
        }
        if (lines == LintedLines.ALL) {
            return true;
        }
        if (!changedLinesByPath.containsKey(file.path())) {
            changedLinesByPath.put(
                    file.path(),
                    run.context().changes().changedLines(List.of(file)).get(0));
        }
        return violation.isOn(requireNonNull(changedLinesByPath.get(file.path())));
    }

    public Repository repository() {
        return run.context().repository();
    }

    /**
     * Settings files, such as {@code checkstyle.xml}, are read from the work tree. If one has edits that are not being
     * committed, the job may pass only because of them, so this warns.
     */
    void reportEditedSettings() throws IOException {
        if (namedFiles.isEmpty()) {
            return;
        }
        for (FileVersion file : run.context().neighbours().find(namedFiles::contains)) {
            Path own = repository().top().resolve(file.path());
            if (Files.isRegularFile(own) && file.differsFrom(own)) {
                run.note("it used your " + file.path() + ", which differs from the "
                        + (file.revision().isIndex() ? "staged" : "pushed")
                        + " one; a build of the commit may give another result");
            }
        }
    }

    void reportFixes() throws IOException {
        for (Map.Entry<String, byte[]> formatted : formattedByPath.entrySet()) {
            run.fix(file(formatted.getKey()), formatted.getValue());
        }
    }

    private ModuleCopy copy(ModuleGoal goal, Map<String, byte[]> contents) throws IOException {
        ModuleCopy.Preparation copyRepository;
        if (goal.settings().get(PluginSettings.Fact.NEEDS_REPOSITORY).equals(PluginSettings.WITH_HISTORY)) {
            Revision revision = file(goal.paths().get(0)).revision();
            copyRepository = CopyRepository.withHistory(repository(), revision, contents.keySet());
        } else {
            copyRepository = CopyRepository.empty(goal.settings());
        }
        return new ModuleCopy(repository().top(), goal.directory(), contents, copyRepository);
    }

    /** The files, and those that the goal looks at beside them. */
    private Map<String, byte[]> contents(ModuleGoal goal, List<String> paths) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (String path : paths) {
            byte[] formatted = formattedByPath.get(path);
            if (formatted != null) {
                contents.put(path, formatted);
            } else {
                contents.put(path, file(path).bytes());
            }
        }
        Optional<Predicate<String>> isNeighbour = goal.settings().plugin().neighbours(goal);
        if (isNeighbour.isEmpty()) {
            return contents;
        }
        for (FileVersion file : neighbours) {
            if (isNeighbour.get().test(file.path())) {
                contents.putIfAbsent(file.path(), file.bytes());
            }
        }
        return contents;
    }

    public FileVersion file(String path) {
        return requireNonNull(filesByPath.get(path));
    }
}
