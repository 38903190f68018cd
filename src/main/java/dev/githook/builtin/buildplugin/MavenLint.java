package dev.githook.builtin.buildplugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A linter's goals that run in one call of Maven. Their findings are read from the result files afterwards. */
public record MavenLint(List<ModuleGoal> goals, LintedLines lines) {
    /** Nothing for a formatter, and for a linter that writes its result in a form or a place that we cannot read. */
    public static Optional<MavenLint> of(List<ModuleGoal> goals, LintedLines lines) {
        for (ModuleGoal goal : goals) {
            if (resultFile(goal).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(new MavenLint(goals, lines));
    }

    public BuildPlugin linter() {
        return goals.get(0).settings().plugin();
    }

    /** {@code checkout} is where Maven ran. It was made for this run, so it has no result of an earlier one. */
    public List<Violation> violationsIn(Path checkout) throws IOException {
        Path top = checkout.toRealPath();
        List<Violation> violations = new ArrayList<>();
        for (ModuleGoal goal : goals) {
            File file = top.resolve(goal.directory()).resolve(resultFile(goal)).toFile();
            violations.addAll(linter().violations(
                            new LintResult(file, top, goal.directory(), goal.paths(), goal.settings()::parameter)));
        }
        return violations;
    }

    private static String resultFile(ModuleGoal goal) {
        return goal.settings().get(PluginSettings.Fact.RESULT_FILE_IN_BUILD);
    }
}
