package dev.githook.builtin.buildplugin;

import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckContext;
import dev.githook.builtin.content.CheckRun;
import dev.githook.builtin.content.FileVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;

/** A built-in job that runs the project's own plugins. */
public final class PluginCheck implements BuiltInCheck {
    /** With fewer files for each, a second JVM takes longer to start than it saves. */
    private static final int FILES_FOR_A_JVM = 150;

    /** The most files whose copies are in memory at once. */
    private static final int FILES_IN_A_BATCH = 500;

    private final List<BuildPlugin> plugins;
    private final ReactorSettings reactor;
    private final LintScope scope;

    /** Workers that no thread uses now. They are kept, since a fixer runs again for the copy of a partially staged file. */
    private final Queue<Workers> idle = new ConcurrentLinkedQueue<>();

    public PluginCheck(List<BuildPlugin> plugins, ReactorSettings reactor, LintScope scope) {
        this.plugins = plugins;
        this.reactor = reactor;
        this.scope = scope;
    }

    @Override
    public void run(CheckRun run) throws IOException {
        run.inShares(FILES_FOR_A_JVM, this::runShare);
    }

    @Override
    public void close() {
        for (Workers workers = idle.poll(); workers != null; workers = idle.poll()) {
            workers.close();
        }
    }

    private void runShare(CheckRun run) throws IOException {
        List<FileVersion> files = run.readableFiles();
        Workers workers = idle.poll();
        if (workers == null) {
            workers = new Workers(run.context(), files.size());
        }
        try {
            for (int start = 0; start < files.size(); start += FILES_IN_A_BATCH) {
                runBatch(files.subList(start, Math.min(files.size(), start + FILES_IN_A_BATCH)), workers, run);
            }
        } catch (IOException | RuntimeException e) {
            workers.close();
            throw e;
        }
        idle.add(workers);
    }

    private void runBatch(List<FileVersion> files, Workers workers, CheckRun run) throws IOException {
        Map<String, FileVersion> filesByPath = new LinkedHashMap<>();
        for (FileVersion file : files) {
            filesByPath.put(file.path(), file);
        }
        List<ModuleGoal> goals = reactor.goalsFor(
                List.copyOf(filesByPath.keySet()), run.context().githookDir().store(), plugins);
        goals.removeIf(goal -> goal.settings().needsMaven());
        if (!goals.isEmpty()) {
            workers.startEarly(goals.get(0));
        }
        Set<String> taken = new HashSet<>();
        goals.forEach(goal -> taken.addAll(goal.paths()));
        for (String path : filesByPath.keySet()) {
            if (!taken.contains(path)) {
                run.leaveUnread(path);
            }
        }
        GoalRunner runner = new GoalRunner(filesByPath, neighbours(goals, run.context()), workers, run);
        DirectLint lint = new DirectLint(runner, reactor, scope, run);
        for (ModuleGoal goal : goals) {
            BuildPlugin plugin = goal.settings().plugin();
            if (plugin.isLinter()) {
                lint.lint(goal);
            } else {
                plugin.format(goal, runner);
            }
        }
        runner.reportEditedSettings();
        runner.reportFixes();
    }

    /** Most goals look at no other file, and then git is not asked. */
    private static List<FileVersion> neighbours(List<ModuleGoal> goals, CheckContext context) throws IOException {
        List<Predicate<String>> tests = new ArrayList<>();
        for (ModuleGoal goal : goals) {
            goal.settings().plugin().neighbours(goal).ifPresent(tests::add);
        }
        if (tests.isEmpty()) {
            return List.of();
        }
        return context.neighbours().find(path -> tests.stream().anyMatch(test -> test.test(path)));
    }
}
