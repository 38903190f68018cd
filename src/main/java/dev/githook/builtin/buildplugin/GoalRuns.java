package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.base.files.Disk;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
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
import java.util.regex.Pattern;

/** Runs goals one after another on a batch of files. Each gets what the one before it has left. */
final class GoalRuns {
    /** If a formatter refuses this many files, the cause is probably not in the files. */
    private static final int MOST_FAILURES = 10;

    private final Map<String, FileVersion> filesByPath;
    private final Workers workers;
    private final CheckRun run;
    private final Map<String, byte[]> formattedByPath = new LinkedHashMap<>();
    private final Set<String> reportedFindings = new HashSet<>();
    private final Map<String, IntPredicate> changedLinesByPath = new HashMap<>();
    private int failures;

    GoalRuns(Map<String, FileVersion> filesByPath, Workers workers, CheckRun run) {
        this.filesByPath = filesByPath;
        this.workers = workers;
        this.run = run;
    }

    void format(ModuleGoal goal) throws IOException {
        SpotlessGit git = new SpotlessGit(run.context().repository());
        List<String> paths = git.changedSinceRatchet(goal, filesByPath);
        for (Map.Entry<String, List<String>> group : git.byLineEnds(goal, paths).entrySet()) {
            format(goal, group.getValue(), group.getKey());
        }
    }

    /**
     * A goal stops at the first file that it cannot format, so a batch that fails is split until that file is alone.
     */
    private void format(ModuleGoal goal, List<String> paths, String lineEnds) throws IOException {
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

    void lint(ModuleGoal goal, boolean onlyChangedLines) throws IOException {
        Map<String, byte[]> contents = contents(goal.paths());
        addNeighbours(contents);
        try (ModuleCopy copy = copy(goal, contents)) {
            GoalAnswer answer = GoalAnswer.of(workers.run(goal, copy, ""), goal, copy);
            List<CheckstyleResult.Violation> violations = CheckstyleResult.read(goal, copy, contents.keySet());
            if (!answer.passed() && violations.isEmpty()) {
                Optional<String> named =
                        goal.paths().stream().filter(answer.reasons()::contains).findFirst();
                named.ifPresentOrElse(
                        path -> run.refuse(file(path), answer.line(), answer.reason()),
                        () -> run.refuse(answer.reason()));
            }
            // Two executions with nearly the same settings would report everything twice.
            Set<String> reportedEarlier = Set.copyOf(reportedFindings);
            for (CheckstyleResult.Violation violation : violations) {
                String text = CheckRun.place(violation.path(), violation.line()) + violation.message() + " ["
                        + violation.rule() + "]";
                String finding = (answer.passed() ? "note " : "error ") + text;
                if (!concernsUs(violation, copy, onlyChangedLines) || reportedEarlier.contains(finding)) {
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
     * for a rule to look at. A key that one translation has and another lacks concerns both.
     */
    private boolean concernsUs(CheckstyleResult.Violation violation, ModuleCopy copy, boolean onlyChangedLines) {
        FileVersion file = filesByPath.get(violation.path());
        if (file == null) {
            return violation.rule().equals("Translation")
                    || !new File(copy.top().toFile(), violation.path()).isFile();
        }
        return !onlyChangedLines
                || changedLinesByPath
                        .computeIfAbsent(
                                file.path(), path -> run.context().changes().changedLines(file))
                        .test(Math.max(1, violation.line()));
    }

    /** Checkstyle's JavadocPackage and Translation look beside a file. */
    private void addNeighbours(Map<String, byte[]> contents) throws IOException {
        Path top = run.context().repository().top();
        for (String path : List.copyOf(contents.keySet())) {
            String directory = path.substring(0, path.lastIndexOf('/') + 1);
            for (String name : List.of("package-info.java", "package.html")) {
                if (Files.isRegularFile(top.resolve(directory + name))) {
                    contents.putIfAbsent(directory + name, new byte[0]);
                }
            }
            String bundle = path.substring(directory.length()).replaceFirst("[_.].*", "");
            for (Path other : path.endsWith(".properties") ? Disk.list(top.resolve(directory)) : List.<Path>of()) {
                String name = Disk.name(other);
                if (name.matches(Pattern.quote(bundle) + "(_.*)?\\.properties")
                        && Files.isRegularFile(other)
                        && !contents.containsKey(directory + name)) {
                    contents.put(directory + name, Files.readAllBytes(other));
                }
            }
        }
    }

    void reportFixes() throws IOException {
        for (Map.Entry<String, byte[]> formatted : formattedByPath.entrySet()) {
            run.fix(file(formatted.getKey()), formatted.getValue());
        }
    }

    private ModuleCopy copy(ModuleGoal goal, Map<String, byte[]> contents) throws IOException {
        return new ModuleCopy(
                run.context().repository().top(),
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

    private FileVersion file(String path) {
        return requireNonNull(filesByPath.get(path));
    }
}
