package dev.githook.builtin.buildplugin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckContext;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A built-in job that runs the project's own plugins. {@code onlyChangedLines} is for linters. */
public record PluginCheck(List<BuildPlugin> plugins, ReactorSettings reactor, boolean onlyChangedLines)
        implements BuiltInCheck {
    /** With fewer files for each, a second JVM takes longer to start than it saves. */
    private static final int FILES_FOR_A_JVM = 150;

    /** The most files whose copies are in memory at once. */
    private static final int FILES_IN_A_BATCH = 500;

    @Override
    public void run(CheckRun run) throws IOException {
        run.inShares(FILES_FOR_A_JVM, share -> runOn(share.readableFiles(), share));
    }

    private void runOn(List<FileVersion> files, CheckRun run) throws IOException {
        try (Workers workers = new Workers(run.context(), files.size())) {
            for (int start = 0; start < files.size(); start += FILES_IN_A_BATCH) {
                Map<String, FileVersion> batch = new LinkedHashMap<>();
                for (FileVersion file : files.subList(start, Math.min(files.size(), start + FILES_IN_A_BATCH))) {
                    batch.put(file.path(), file);
                }
                List<ModuleGoal> goals = reactor.goalsFor(
                        List.copyOf(batch.keySet()), run.context().githookDir().store(), plugins);
                goals.removeIf(goal -> !goal.settings().whyMaven().isEmpty());
                if (!goals.isEmpty()) {
                    workers.startEarly(goals.get(0));
                }
                GoalRunner runs =
                        new GoalRunner(batch, neighbours(goals, run.context()), workers, run, onlyChangedLines);
                for (ModuleGoal goal : goals) {
                    goal.settings().plugin().run(goal, runs);
                }
                runs.reportEditedSettings();
                runs.reportFixes();
            }
        }
    }

    /** Most goals look at no other file, and then git is not asked. */
    private static List<FileVersion> neighbours(List<ModuleGoal> goals, CheckContext context) throws IOException {
        List<Predicate<String>> tests = new ArrayList<>();
        for (ModuleGoal goal : goals) {
            goal.settings().plugin().neighbours(goal).ifPresent(tests::add);
        }
        return tests.isEmpty()
                ? List.of()
                : context.neighbours().find(path -> tests.stream().anyMatch(test -> test.test(path)));
    }
}
