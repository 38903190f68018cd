package dev.githook.maven.compare;

import dev.githook.base.config.Setting;
import dev.githook.base.git.Revision;
import dev.githook.base.git.TreeEntry;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Console;
import dev.githook.builtin.BuiltIn;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.maven.Planner;
import dev.githook.maven.effectivepom.GoalCall;
import dev.githook.maven.effectivepom.ReactorSettingsFinder;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Job;
import dev.githook.run.task.IsolatedCheckout;
import dev.githook.run.task.JobContext;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gives the same disturbed files to each job that stands in for a plugin and to that plugin's real goal. Each side works
 * in a temporary checkout of its own.
 *
 * @param jar the jar of this plugin
 */
public record Comparison(
        GithookDirectory githookDir,
        Planner.Planned planned,
        ReactorSettingsFinder finder,
        Path jar,
        boolean isOffline,
        Reporter reporter) {
    /** Throws unless each job is proven to give the build's result. {@code ids} are those of the jobs; none for all. */
    public void run(List<String> ids, SampleSize size) throws IOException {
        List<String> problems = new ArrayList<>();
        try (JobContext context = JobContext.open(
                githookDir, new Console(OutputStream.nullOutputStream(), false, Map.of()), List.of(), "")) {
            for (Job job : jobs(ids)) {
                Verdict verdict = compare(job, size, context);
                Consumer<String> log = verdict.kind() == Verdict.Kind.SAME ? reporter::info : reporter::warn;
                log.accept(job.id() + ": " + verdict.summary());
                verdict.details().forEach(line -> log.accept("  " + Printable.line(Printable.clip(line, 600))));
                if (verdict.kind() == Verdict.Kind.DIFFERENT) {
                    problems.add(
                            job.id() + " does not give the build's result. " + remedy((BuiltInAction) job.action()));
                } else if (verdict.kind() == Verdict.Kind.NOT_PROVEN) {
                    problems.add(job.id() + " could not be compared; see above");
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new UserError(String.join(". ", problems));
        }
    }

    /** The jobs to compare. A job that is in two hooks is listed once, because it has the same settings in both. */
    private Collection<Job> jobs(List<String> ids) {
        Map<String, Job> jobsById = new LinkedHashMap<>();
        for (Job job : planned.plan().jobs()) {
            if (job.action() instanceof BuiltInAction action
                    && action.builtIn().input() == BuiltIn.Input.PLUGIN
                    && !action.lacksItsPlugin()) {
                jobsById.putIfAbsent(job.id(), job);
            }
        }
        if (jobsById.isEmpty()) {
            throw new UserError(
                    "the POM has no job for a formatter or a linter, so there is nothing to compare. The jobs that can be compared are "
                            + String.join(
                                    ", ",
                                    BuildPlugins.ALL.stream()
                                            .map(plugin -> plugin.job)
                                            .distinct()
                                            .toList()));
        }
        for (String id : ids) {
            if (!jobsById.containsKey(id)) {
                throw new UserError(EnumNames.unknown("job", id, jobsById.keySet()));
            }
        }
        jobsById.keySet().removeIf(id -> !ids.isEmpty() && !ids.contains(id));
        return jobsById.values();
    }

    private Verdict compare(Job job, SampleSize size, JobContext context) throws IOException {
        BuiltInAction action = (BuiltInAction) job.action();
        if (!action.reactor().unavailable().isEmpty()) {
            return Verdict.notProven("it could not be set up", action.reactor().unavailable());
        }
        List<String> reasons = action.reactor().throughMaven();
        if (reasons.isEmpty()) {
            reporter.info(job.id() + " runs without Maven");
        } else {
            reporter.info(job.id() + " runs through Maven for " + Printable.line(String.join("; ", reasons)));
        }
        List<GoalCall> calls = finder.calls(action.builtIn().id(), planned.projectFiles());

        Project project = planned.plan().project();
        try (IsolatedCheckout forMaven = new IsolatedCheckout(context, Revision.INDEX);
                IsolatedCheckout forHook = new IsolatedCheckout(context, Revision.INDEX)) {
            for (IsolatedCheckout checkout : List.of(forMaven, forHook)) {
                checkout.copySettings(project);
                checkout.copyIn(calls.stream()
                        .flatMap(call -> call.paths().generated().stream())
                        .toList());
            }
            Sample sample = Sample.of(
                    forMaven.root(),
                    candidates(calls),
                    calls.stream().map(GoalCall::directory).distinct().toList(),
                    size,
                    calls.get(0).plugin());
            sample.stageIn(forMaven.root());
            sample.stageIn(forHook.root());
            Result real = new RealGoals(context, project, forMaven.root(), isOffline).run(calls, sample);
            Result hook = new HookJob(context, planned, forHook.root(), jar).run(action, sample);
            reporter.info(String.format(
                    Locale.ROOT,
                    "%s on %s: Maven %.1f s, the hook %.1f s",
                    job.id(),
                    Printable.count(sample.paths().size(), "file"),
                    real.millis() / 1000.0,
                    hook.millis() / 1000.0));
            if (calls.get(0).plugin().isLinter()) {
                return Verdict.ofLinter(real, hook);
            }
            return Verdict.ofFormatter(sample, real, hook);
        }
    }

    /** The tracked files, without those that are settings: a changed rule would change the result. */
    private List<String> candidates(List<GoalCall> calls) {
        Set<String> leftOut = new HashSet<>();
        planned.plan().project().sources().forEach(source -> leftOut.add(source.path()));
        leftOut.removeIf(path -> path.endsWith("pom.xml"));
        // With ratchetFrom, Spotless itself crashes on a changed file that git both tracks and ignores.
        leftOut.addAll(
                githookDir.repository().git().list("ls-files", "-z", "--cached", "--ignored", "--exclude-standard"));
        List<String> siblings = calls.stream()
                .flatMap(call -> call.siblings().directories().stream())
                .distinct()
                .toList();
        return TreeEntry.paths(githookDir
                .repository()
                .filesOf(
                        Revision.INDEX,
                        path -> !leftOut.contains(path)
                                && !("/" + path).contains("/.")
                                && !path.startsWith("mvnw")
                                && !path.contains("/mvnw")
                                && siblings.stream().noneMatch(sibling -> path.startsWith(sibling + "/"))));
    }

    private static String remedy(BuiltInAction action) {
        boolean isViaMaven =
                Setting.find(action.fields(), "viaMaven").orElse("").equalsIgnoreCase("true");
        if (isViaMaven) {
            return "It runs the real goal already, so write a <maven> job with the command that your build needs";
        }
        return "Give the job <viaMaven>true</viaMaven>, which runs the real goal";
    }
}
