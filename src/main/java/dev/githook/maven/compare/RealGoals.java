package dev.githook.maven.compare;

import dev.githook.base.project.Project;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.buildplugin.LintResult;
import dev.githook.builtin.buildplugin.ModulePaths;
import dev.githook.builtin.buildplugin.Violation;
import dev.githook.builtin.content.Finding;
import dev.githook.maven.effectivepom.GoalCall;
import dev.githook.plan.job.MavenFallback;
import dev.githook.run.task.JobContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.PluginDescriptor;

/**
 * Runs a job's goals through Maven, on whole modules and with the POM's settings as they are.
 *
 * @param top the top directory of a temporary checkout
 */
record RealGoals(JobContext context, Project project, Path top, boolean isOffline) {
    Result run(List<GoalCall> calls, Sample sample) throws IOException {
        Map<String, List<GoalCall>> callsByArguments = new LinkedHashMap<>();
        calls.forEach(call -> callsByArguments
                .computeIfAbsent(call.mavenArguments(), key -> new ArrayList<>())
                .add(call));
        Set<Finding> findings = Result.newFindings();
        List<String> failures = new ArrayList<>();
        long started = System.nanoTime();
        for (List<GoalCall> alike : callsByArguments.values()) {
            Output output = runMaven(alike);
            Optional<String> failure = failure(alike.get(0), output);
            Optional<String> gap = alike.stream()
                    .filter(call -> startedAny(output) && !hasStarted(call, output))
                    .findFirst()
                    .map(call -> whyNotStarted(call, output, failure));
            if (gap.isPresent()) {
                // The findings of the other modules would make it seem that the hook finds too much.
                return new Result(sample, Optional.of(Set.of()), gap, (System.nanoTime() - started) / 1_000_000);
            }
            failure.ifPresent(failures::add);
            // Read the result files now, because the next execution may overwrite them.
            alike.forEach(call -> addFindings(call, sample, findings));
        }
        boolean areReadable = calls.stream()
                .noneMatch(
                        call -> call.plugin().resultFileInBuild(call.settings()).isEmpty());
        return new Result(
                sample.readFrom(top),
                Optional.of(findings).filter(all -> areReadable),
                failures.stream().findFirst(),
                (System.nanoTime() - started) / 1_000_000);
    }

    private Output runMaven(List<GoalCall> calls) throws IOException {
        GoalCall first = calls.get(0);
        Stream<String> modules = calls.stream()
                .flatMap(call -> Stream.concat(Stream.of(call.directory()), call.siblings().directories().stream()));
        return Output.ofMaven(
                String.join(
                        " ",
                        "--fail-never" + (isOffline ? " --offline" : ""),
                        Sh.words(first.plugin().optionsForAResultFile()),
                        MavenFallback.selecting(modules, project),
                        first.mavenArguments()),
                project,
                top,
                context);
    }

    private static boolean startedAny(Output output) {
        return output.lines().stream().anyMatch(line -> line.contains("--- "));
    }

    /** Maven announces each goal that it starts, by the plugin's prefix or, before 3.9, by its artifact. */
    private static boolean hasStarted(GoalCall call, Output output) {
        PluginDescriptor plugin = call.descriptor();
        return output.lines().stream()
                .anyMatch(line -> line.contains(") @ " + call.module().getArtifactId() + " ---")
                        && Stream.of(plugin.getGoalPrefix(), plugin.getArtifactId())
                                .anyMatch(name -> line.contains("--- " + name + ":")));
    }

    private static String whyNotStarted(GoalCall call, Output output, Optional<String> failure) {
        String module = call.module().getArtifactId();
        String start = "it did not start in the module " + module;
        String unresolved = "on project " + module + ": Could not resolve dependencies";
        if (output.lines().stream().anyMatch(line -> line.contains(unresolved))) {
            return start + ", whose dependencies it needs. If they are other modules, run mvn install first";
        }
        return failure.map(reason -> start + ": " + reason).orElse(start);
    }

    private Optional<String> failure(GoalCall first, Output output) {
        List<String> errors = output.lines().stream()
                .filter(line -> line.matches("\\[(ERROR|FATAL)] .*"))
                .toList();
        String failureStart = failureStart(first);
        Optional<String> failed = errors.stream()
                .filter(line -> line.contains(failureStart))
                .findFirst()
                // The lines that follow often have the cause.
                .map(line -> String.join(
                        " ", errors.subList(errors.indexOf(line), Math.min(errors.size(), errors.indexOf(line) + 3))));
        boolean didNotStart = output.code() != 0 || !startedAny(output);
        if (failed.isEmpty() && didNotStart) {
            failed = Optional.of(errors.stream().findFirst().orElseGet(output::lastLine));
        }
        return failed.map(
                line -> line.replaceAll("\\[(ERROR|FATAL)] +| -> \\[Help.*", "").replace(top + File.separator, ""));
    }

    /**
     * The words with which Maven reports a failure that counts. If the plugin depends on a sibling module, Maven also runs
     * other plugins. They may refuse the disturbed files, which says nothing about this job.
     */
    private static String failureStart(GoalCall call) {
        if (call.siblings().directories().isEmpty()) {
            return "Failed to execute goal";
        }
        return "Failed to execute goal " + call.plugin().key;
    }

    private void addFindings(GoalCall call, Sample sample, Set<Finding> findings) {
        String name = call.plugin().resultFileInBuild(call.settings());
        if (name.isEmpty()) {
            return;
        }
        String inCheckout = ModulePaths.replacePath(
                name, context.githookDir().repository().top().toString(), top.toString());
        File file = top.resolve(call.directory()).resolve(inCheckout).toFile();
        for (Violation violation : call.plugin()
                .violations(new LintResult(file, top, call.directory(), sample.paths(), call.settings()::inBuild))) {
            if (sample.paths().contains(violation.path())) {
                findings.add(violation.asFinding(call.plugin()));
            }
        }
    }
}
