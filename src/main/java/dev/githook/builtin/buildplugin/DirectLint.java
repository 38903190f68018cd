package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.builtin.content.Base;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import dev.githook.builtin.content.Finding;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Runs linters without Maven on a batch of files, and reports the violations that count. */
final class DirectLint {
    /** If the earlier versions fail this often, the cause is probably not in one of the files. */
    private static final int MOST_FAILURES = 10;

    /**
     * What a goal answered, and the violations that are about its files.
     *
     * @param hasResult false if it failed for another reason than a violation
     */
    private record Linted(GoalAnswer answer, boolean hasResult, List<Violation> violations) {}

    private final GoalRunner runner;
    private final ReactorSettings reactor;
    private final LintScope scope;
    private final CheckRun run;
    private final Set<String> reportedFindings = new HashSet<>();
    private int earlierFailures;

    DirectLint(GoalRunner runner, ReactorSettings reactor, LintScope scope, CheckRun run) {
        this.runner = runner;
        this.reactor = reactor;
        this.scope = scope;
        this.run = run;
    }

    void lint(ModuleGoal goal) throws IOException {
        Linted linted = execute(goal, runner.contents(goal, goal.paths()));
        if (!linted.hasResult()) {
            reportFailure(goal, linted.answer());
            return;
        }
        List<FileVersion> files = goal.paths().stream().map(runner::file).toList();
        List<Violation> counting = scope.select(
                linted.violations(),
                files,
                run.context().changes(),
                (base, versions) -> lintEarlier(goal, base, versions));
        if (linted.answer().passed() || counting.isEmpty()) {
            runner.notePassWith(linted.answer().namedFiles());
        }
        // Two executions with nearly the same settings would report everything twice.
        Set<String> reportedEarlier = Set.copyOf(reportedFindings);
        for (Violation violation : counting) {
            Violation judged = linted.answer().passed() ? violation.asWarning() : violation;
            Finding finding = judged.asFinding(goal.settings().plugin());
            String key = finding.severity() + finding.text();
            if (!reportedEarlier.contains(key)) {
                reportedFindings.add(key);
                run.report(finding);
            }
        }
    }

    private Linted execute(ModuleGoal goal, Map<String, byte[]> contents) throws IOException {
        try (ModuleCopy copy = runner.copy(goal, contents)) {
            GoalAnswer answer = runner.execute(goal, copy, "");
            File resultFile = new File(PluginSettings.RESULT_FILE.replace(
                    PluginSettings.MODULE, copy.directory().toString()));
            LintResult result = new LintResult(
                    resultFile, copy.top(), goal.directory(), contents.keySet(), goal.settings()::parameter);
            List<Violation> all = goal.settings().plugin().violations(result);
            boolean hasResult = answer.passed() || !all.isEmpty();
            return new Linted(answer, hasResult, Violation.about(goal.paths(), all, copy.top()));
        }
    }

    /** For a linter that failed without a violation. Its message often names the file that it could not parse. */
    private void reportFailure(ModuleGoal goal, GoalAnswer answer) {
        for (String path : goal.paths()) {
            if (answer.reasons().contains(path)) {
                run.refuse(runner.file(path), answer.line(), answer.reason());
                return;
            }
        }
        run.refuse(answer.reason());
    }

    /** The earlier versions keep their earlier paths, since a rule or a suppression may depend on the path. */
    private List<Violation> lintEarlier(ModuleGoal goal, Base base, List<FileVersion> versions) throws IOException {
        Map<String, FileVersion> versionsByPath = new LinkedHashMap<>();
        versions.forEach(version -> versionsByPath.put(version.path(), version));
        List<Violation> violations = new ArrayList<>();
        Path store = run.context().githookDir().store();
        for (ModuleGoal earlier : reactor.goalsLike(List.of(goal), List.copyOf(versionsByPath.keySet()), store)) {
            if (earlier.settings().needsMaven()) {
                run.note(EarlierLint.noteOnUnchecked(earlier.paths()));
            } else {
                violations.addAll(lintEarlier(earlier, base, versionsByPath));
            }
        }
        return violations;
    }

    /** A linter stops at the first file that it cannot parse, so a batch that fails is split until that file is alone. */
    private List<Violation> lintEarlier(ModuleGoal goal, Base base, Map<String, FileVersion> versionsByPath)
            throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (String path : goal.paths()) {
            contents.put(path, requireNonNull(versionsByPath.get(path)).bytes());
        }
        Optional<Predicate<String>> isNeighbour = goal.settings().plugin().neighbours(goal);
        if (isNeighbour.isPresent()) {
            for (FileVersion neighbour : base.files(isNeighbour.get())) {
                contents.putIfAbsent(neighbour.path(), neighbour.bytes());
            }
        }
        Linted linted = execute(goal, contents);
        if (linted.hasResult()) {
            return linted.violations();
        }
        List<String> paths = goal.paths();
        if (paths.size() == 1 || earlierFailures >= MOST_FAILURES) {
            earlierFailures++;
            run.note(EarlierLint.noteOnUnchecked(paths));
            return List.of();
        }
        List<Violation> violations = new ArrayList<>();
        violations.addAll(lintEarlier(goal.on(paths.subList(0, paths.size() / 2)), base, versionsByPath));
        violations.addAll(lintEarlier(goal.on(paths.subList(paths.size() / 2, paths.size())), base, versionsByPath));
        return violations;
    }
}
