package dev.githook.builtin.buildplugin;

import dev.githook.base.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A linter's goals that run in one call of Maven. Their findings are read from the result files afterwards.
 *
 * @param reactor has the goals for other paths, such as the earlier path of a renamed file
 */
public record MavenLint(List<ModuleGoal> goals, LintScope scope, ReactorSettings reactor) {
    /** Nothing for a formatter, and for a linter that writes its result in a form or a place that we cannot read. */
    public static Optional<MavenLint> of(List<ModuleGoal> goals, LintScope scope, ReactorSettings reactor) {
        for (ModuleGoal goal : goals) {
            if (resultFile(goal).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(new MavenLint(goals, scope, reactor));
    }

    public BuildPlugin linter() {
        return goals.get(0).settings().plugin();
    }

    /** The files that the goals write, relative to the top of the work tree. */
    public List<String> resultFiles() {
        return goals.stream()
                .map(goal -> Disk.slashed(Path.of(goal.directory(), resultFile(goal))))
                .toList();
    }

    /**
     * What the linter has found. Nothing if it has not come to a result, for example because the code does not compile.
     *
     * @param checkout where Maven ran. It must have no result of an earlier run.
     */
    public Optional<List<Violation>> violationsIn(Path checkout, int exitCode) throws IOException {
        Path top = checkout.toRealPath();
        List<Violation> violations = new ArrayList<>();
        for (ModuleGoal goal : goals) {
            File file = top.resolve(goal.directory()).resolve(resultFile(goal)).toFile();
            if (linter().isJudgedByItsResultFile() && !file.isFile()) {
                return Optional.empty();
            }
            violations.addAll(linter().violations(
                            new LintResult(file, top, goal.directory(), goal.paths(), goal.settings()::parameter)));
        }
        if (linter().isJudgedByItsResultFile()) {
            return Optional.of(violations);
        }
        if (exitCode == 0) {
            violations.replaceAll(Violation::asWarning);
        } else if (violations.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(violations);
    }

    private static String resultFile(ModuleGoal goal) {
        return goal.settings().get(PluginSettings.Fact.RESULT_FILE_IN_BUILD);
    }
}
