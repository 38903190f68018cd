package dev.githook.maven.compare;

import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.SavedVariables;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.builtin.content.Finding;
import dev.githook.builtin.content.RuleId;
import dev.githook.maven.Planner;
import dev.githook.plan.Plan;
import dev.githook.plan.TemporaryPlanFile;
import dev.githook.plan.WizardSetup;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.plan.job.JobField;
import dev.githook.plan.job.MavenFallback;
import dev.githook.run.RunMain;
import dev.githook.run.task.JobContext;
import dev.githook.run.task.JobResult;
import dev.githook.run.task.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Runs one job on the staged files of a temporary checkout, with the code that a commit runs.
 *
 * @param jar the jar of this plugin
 */
record HookJob(JobContext context, Planner.Planned planned, Path top, Path jar) {
    /** Runs the job on the staged sample, and reads the files back. */
    Result run(BuiltInAction action, Sample sample) throws IOException {
        Plan plan = new Plan(
                planned.plan().project(),
                Optional.empty(),
                List.of(plainJob(action)),
                List.of(),
                List.of(),
                WizardSetup.DEFAULT);
        Repository checkout = Repository.around(
                top, context.githookDir().repository().git().detached().environment());
        checkout.git().text("config", KeepWarm.GIT_KEY, "0");
        try (TemporaryPlanFile file =
                new TemporaryPlanFile(plan, planned.projectFiles(), new GithookDirectory(checkout))) {
            Path results = Files.createDirectories(file.scratch()).resolve("results");
            RunMain.Request request = new RunMain.Request(
                    false, file.file(), Hook.PRE_COMMIT, "staged", Optional.empty(), Optional.of(results));
            Output output = Output.of(java(request), context);
            List<JobResult> jobs = List.of();
            if (Files.exists(results)) {
                jobs = ResultsFile.read(results);
            }
            if (jobs.isEmpty()) {
                // The JVM has ended before it came to the job.
                return new Result(sample, Optional.of(Set.of()), Optional.of(output.lastLine()), 0);
            }
            JobResult job = jobs.get(0);
            Optional<String> failure = Optional.empty();
            if (output.code() != 0) {
                failure = Optional.of(failureOf(job).orElse(output.lastLine()));
            }
            return new Result(
                    sample.readFrom(top),
                    findingsIn(sample, job),
                    failure,
                    job.duration().toMillis());
        }
    }

    /**
     * The job without the user's fields, such as {@code <lines>}, which are meant to give another result than the build. A
     * linter goes on after a module that fails, so that the findings of all modules are seen.
     */
    private static Job plainJob(BuiltInAction action) {
        String id = action.builtIn().id();
        if (!BuildPlugins.ofJob(id).get(0).isLinter()) {
            return Job.of(
                    Hook.PRE_COMMIT, id, new BuiltInAction(action.builtIn(), List.of(), action.reactor(), List.of()));
        }
        List<Setting> fields = List.of(MavenFallback.EACH_MODULE);
        return Job.of(Hook.PRE_COMMIT, id, new BuiltInAction(action.builtIn(), fields, action.reactor(), List.of()))
                .with(JobField.ON_FAILURE, Job.OnFailure.CONTINUE);
    }

    /** The violations of a linter's rules in the sample. Nothing if there were too many to keep. */
    private static Optional<Set<Finding>> findingsIn(Sample sample, JobResult job) {
        if (!job.findings().isComplete()) {
            return Optional.empty();
        }
        Set<Finding> findings = Result.newFindings();
        for (Finding finding : job.findings().kept()) {
            if (finding.rule() instanceof RuleId.OfLinter
                    && finding.path().filter(sample.paths()::contains).isPresent()) {
                findings.add(finding);
            }
        }
        return Optional.of(findings);
    }

    /** The line that says most about a failure. Nothing if the job itself did not fail; the hook then failed after the job. */
    private static Optional<String> failureOf(JobResult job) {
        if (job.status() != JobResult.Status.FAILED) {
            return Optional.empty();
        }
        JobResult.Cause cause = job.cause().orElseThrow();
        return job.findings().kept(Finding.Severity.ERROR).stream()
                .findFirst()
                .map(Finding::text)
                .or(cause::detail)
                .or(() -> startOf(job.output()))
                .or(() -> Optional.of(cause.summary()));
    }

    /** Maven often has the cause in the lines after its first error. */
    private static Optional<String> startOf(String output) {
        List<String> lines = output.lines()
                .dropWhile(line -> output.contains("[ERROR]") && !line.startsWith("[ERROR]"))
                .limit(3)
                .toList();
        return Optional.of(String.join(" ", lines).replace("[ERROR] ", "")).filter(start -> !start.isBlank());
    }

    private ProcessBuilder java(RunMain.Request request) throws IOException {
        // Class sharing is off so that this run makes no class archive for later commits.
        Jvm jvm = Jvm.forTerminal(List.of(jar.toString())).with("-Xshare:off");
        List<String> command = CodePage.current()
                .command(jvm, RunMain.class.getName(), request.arguments(), top, Disk.parent(request.plan()));
        ProcessBuilder java = new ProcessBuilder(command).directory(top.toFile());
        java.environment()
                .keySet()
                .removeIf(name ->
                        name.startsWith("GITHOOK") || name.equals("SKIP") || Git.REPOSITORY_VARIABLES.contains(name));
        SavedVariables.save(java.environment(), "LC_ALL");
        Platform.current().allowAnyFileName(java.environment());
        return java;
    }
}
