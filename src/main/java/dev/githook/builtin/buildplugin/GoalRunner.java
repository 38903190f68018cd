package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.base.git.Repository;
import dev.githook.base.git.Revision;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Runs goals one after another on a batch of files. Each gets what the one before it has left. */
public final class GoalRunner {
    /** If a formatter refuses this many files, the cause is probably not in the files. */
    private static final int MOST_FAILURES = 10;

    private final Map<String, FileVersion> filesByPath;
    private final List<FileVersion> neighbours;
    private final Workers workers;
    private final CheckRun run;

    private final Map<String, byte[]> formattedByPath = new LinkedHashMap<>();

    private final Set<String> namedFiles = new HashSet<>();
    private int failures;

    /** {@code neighbours} are the other files that any of the goals may look at. */
    GoalRunner(Map<String, FileVersion> filesByPath, List<FileVersion> neighbours, Workers workers, CheckRun run) {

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
            GoalAnswer answer = execute(goal, copy, lineEnds);
            if (answer.passed()) {
                notePassWith(answer.namedFiles());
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

    GoalAnswer execute(ModuleGoal goal, ModuleCopy copy, String lineEnds) throws IOException {
        return GoalAnswer.of(workers.run(goal, copy, lineEnds), goal, copy);
    }

    /** Takes the settings files with which a goal has passed, for {@link #reportEditedSettings}. */
    void notePassWith(List<String> settingsFiles) {
        namedFiles.addAll(settingsFiles);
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

    ModuleCopy copy(ModuleGoal goal, Map<String, byte[]> contents) throws IOException {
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
    Map<String, byte[]> contents(ModuleGoal goal, List<String> paths) throws IOException {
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
