package dev.githook.plan.job;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.buildplugin.LintScope;
import dev.githook.builtin.buildplugin.MavenLint;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the goals of a built-in job that cannot run without Maven into Maven jobs. */
public final class MavenFallback {
    /** Linters log their findings as warnings, which {@code -q} would hide. The second is for Maven 4. */
    public static final String ONLY_WARNINGS =
            "-B -Dorg.slf4j.simpleLogger.defaultLogLevel=warn -Dmaven.logger.defaultLogLevel=warn";

    /**
     * A field that no POM can set. With it, Maven is called once for each module, so that a failure in one does not hide
     * the findings of the others. The compare goal sets it. It is a field so that it is stored with the job in a plan.
     */
    public static final Setting EACH_MODULE = new Setting("each-module", "true");

    private MavenFallback() {}

    /**
     * One job for all modules that call their goal in the same way.
     *
     * <p>Maven stops at the first module that fails. If old violations are left out, that failure may not count, and the
     * later modules would go unchecked. So each module then gets a job of its own.
     */
    static List<Action.Part> parts(List<ModuleGoal> goals, BuiltInAction job, Project project) {
        LintScope scope = LintScope.of(job.fields());
        boolean needsEveryModule = scope.isNarrowed()
                || Setting.find(job.fields(), EACH_MODULE.name()).isPresent();
        Map<String, List<ModuleGoal>> goalsByCall = new LinkedHashMap<>();
        for (ModuleGoal goal : goals) {
            if (goal.settings().needsMaven()) {
                boolean isEachModuleAlone =
                        needsEveryModule && !goal.settings().plugin().isJudgedByItsResultFile();
                String module = isEachModuleAlone ? goal.directory() : "";
                String call = module + "\n" + goal.settings().mavenArguments();
                goalsByCall.computeIfAbsent(call, key -> new ArrayList<>()).add(goal);
            }
        }
        List<Action.Part> parts = new ArrayList<>();
        for (List<ModuleGoal> alike : goalsByCall.values()) {
            parts.add(part(alike, MavenLint.of(alike, scope, job.reactor()), project));
        }
        return parts;
    }

    /** The calls of Maven that check other files as {@code lint} checks its own, one for each module. */
    public static List<Action.Part> lintingAlike(MavenLint lint, List<String> paths, Project project, Path store)
            throws IOException {
        List<Action.Part> parts = new ArrayList<>();
        for (ModuleGoal goal : lint.reactor().goalsLike(lint.goals(), paths, store)) {
            parts.add(part(List.of(goal), MavenLint.of(List.of(goal), lint.scope(), lint.reactor()), project));
        }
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

    private static Action.Part part(List<ModuleGoal> goals, Optional<MavenLint> lint, Project project) {
        PluginSettings first = goals.get(0).settings();
        List<String> paths =
                goals.stream().flatMap(goal -> goal.paths().stream()).distinct().toList();
        Stream<String> modules = goals.stream()
                .flatMap(goal -> Stream.concat(
                        Stream.of(goal.directory()), goal.settings().all(PluginSettings.Fact.SIBLING).stream()));
        boolean canBeNarrowed = goals.stream()
                .noneMatch(goal ->
                        goal.settings().get(PluginSettings.Fact.CAN_BE_NARROWED).isEmpty());
        List<String> options = new ArrayList<>();
        if (canBeNarrowed) {
            options.addAll(first.plugin().mavenOptions(paths));
        }
        if (lint.isPresent()) {
            options.addAll(first.plugin().optionsForAResultFile());
            options.addAll(first.plugin().optionsToGoOnAfterViolations());
        }
        String logging = first.plugin().isLinter() ? ONLY_WARNINGS : "-B -q";
        String arguments =
                String.join(" ", logging, selecting(modules, project), first.mavenArguments(), Sh.words(options));
        List<String> generated = goals.stream()
                .flatMap(goal -> goal.settings().generatedFiles().stream())
                .toList();
        boolean runsOnCopy = !first.mavenKeepsToItsFiles();
        return new Action.Part(new MavenAction(arguments, runsOnCopy, generated, lint), paths);
    }
}
