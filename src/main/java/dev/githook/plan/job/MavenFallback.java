package dev.githook.plan.job;

import dev.githook.base.files.Disk;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the goals of a built-in job that cannot run without Maven into Maven jobs. */
public final class MavenFallback {
    /** Linters log their findings as warnings, which {@code -q} would hide. The second is for Maven 4. */
    public static final String ONLY_WARNINGS =
            "-B -Dorg.slf4j.simpleLogger.defaultLogLevel=warn -Dmaven.logger.defaultLogLevel=warn";

    private MavenFallback() {}

    /** One job for all modules that call their goal in the same way. */
    static List<Action.Part> parts(List<ModuleGoal> goals, Project project) {
        Map<String, List<ModuleGoal>> goalsByArguments = new LinkedHashMap<>();
        for (ModuleGoal goal : goals) {
            if (!goal.settings().whyMaven().isEmpty()) {
                goalsByArguments
                        .computeIfAbsent(goal.settings().mavenArguments(), key -> new ArrayList<>())
                        .add(goal);
            }
        }
        List<Action.Part> parts = new ArrayList<>();
        goalsByArguments.values().forEach(alike -> parts.add(part(alike, project)));
        return parts;
    }

    /** The option that selects modules. Their directories are relative to the top of the work tree. */
    public static String selecting(Stream<String> modules, Project project) {
        Path start = Path.of("/" + project.directory());
        return "-pl "
                + Sh.quote(modules.distinct()
                        .map(module -> "./" + Disk.slashed(start.relativize(Path.of("/" + module))))
                        .collect(Collectors.joining(",")));
    }

    private static Action.Part part(List<ModuleGoal> goals, Project project) {
        PluginSettings first = goals.get(0).settings();
        List<String> paths =
                goals.stream().flatMap(goal -> goal.paths().stream()).distinct().toList();
        Stream<String> modules = goals.stream()
                .flatMap(goal -> Stream.concat(
                        Stream.of(goal.directory()), goal.settings().all(PluginSettings.Fact.SIBLING).stream()));
        boolean canBeNarrowed = goals.stream()
                .noneMatch(goal ->
                        goal.settings().get(PluginSettings.Fact.CAN_BE_NARROWED).isEmpty());
        String arguments = String.join(
                " ",
                first.plugin().isLinter() ? ONLY_WARNINGS : "-B -q",
                selecting(modules, project),
                first.mavenArguments(),
                canBeNarrowed ? Sh.words(first.plugin().mavenOptions(paths)) : "");
        List<String> generated = goals.stream()
                .flatMap(goal -> goal.settings().generatedFiles().stream())
                .toList();
        return new Action.Part(new MavenAction(arguments, !first.mavenKeepsToItsFiles(), generated), paths);
    }
}
