package dev.githook.maven.compare;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Platform;
import dev.githook.base.shell.SavedVariables;
import dev.githook.builtin.buildplugin.KeepWarm;
import dev.githook.builtin.content.CheckRun;
import dev.githook.maven.Planner;
import dev.githook.plan.Plan;
import dev.githook.plan.TemporaryPlanFile;
import dev.githook.plan.WizardSetup;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Hook;
import dev.githook.plan.job.Job;
import dev.githook.run.RunMain;
import dev.githook.run.task.JobContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs one job on the staged files of a temporary checkout, with the code that a commit runs.
 *
 * @param jar this plugin's
 */
record HookJob(JobContext context, Planner.Planned planned, Path top, Path jar) {
    private static final Pattern VERDICT = Pattern.compile("githook: (ok|fixed|failed) .*?  (\\d+)\\.(\\d)s.*");
    private static final Pattern FINDING =
            Pattern.compile("(?:githook: (?:warning: )?[\\w-]+: )?((.+?)(?::\\d+)?: .* \\[[^\\[\\]]+])");

    /** The job's own fields, such as {@code <lines>}, are meant to give another result than the build. So it gets none. */
    Result run(BuiltInAction action, Sample sample) throws IOException {
        Job job = Job.of(
                Hook.PRE_COMMIT,
                action.builtIn().id(),
                new BuiltInAction(action.builtIn(), List.of(), action.reactor(), List.of()));
        Plan plan = new Plan(
                planned.plan().project(), Optional.empty(), List.of(job), List.of(), List.of(), WizardSetup.DEFAULT);
        Repository checkout = Repository.around(
                top, context.githookDir().repository().git().detached().environment());
        checkout.git().text("config", KeepWarm.GIT_KEY, "0");
        Output output;
        try (TemporaryPlanFile file =
                new TemporaryPlanFile(plan, planned.projectFiles(), new GithookDirectory(checkout))) {
            output = Output.of(java(file.file()), context);
        }
        Set<String> findings = new TreeSet<>();
        List<String> others = new ArrayList<>();
        long millis = 0;
        for (String line : output.lines()) {
            Matcher verdict = VERDICT.matcher(line);
            Matcher finding = FINDING.matcher(line);
            if (verdict.matches()) {
                millis += Long.parseLong(verdict.group(2) + verdict.group(3) + "00");
            } else if (finding.matches() && sample.paths().contains(finding.group(2))) {
                findings.add(finding.group(1));
            } else {
                others.add(line);
            }
        }
        String failure = others.stream()
                .filter(line -> !line.startsWith("githook: running"))
                .findFirst()
                .orElse(output.lastLine());
        return new Result(
                sample.readFrom(top),
                Optional.of(findings).filter(all -> !action.reactor().mayNeedMaven()),
                output.code() == 0 ? "" : failure,
                millis);
    }

    private ProcessBuilder java(Path plan) throws IOException {
        List<String> command = new ArrayList<>(Platform.current().javaForTerminal(List.of(jar.toString())));
        // Without class sharing, it makes no archive for later commits.
        command.addAll(1, List.of("-Xshare:off", "-D" + CheckRun.MOST_SHOWN_PROPERTY + "=" + Integer.MAX_VALUE));
        command.addAll(List.of(RunMain.class.getName(), "false", plan.toString(), Hook.PRE_COMMIT.id(), "staged"));
        ProcessBuilder java =
                new ProcessBuilder(CodePage.current().java(command, top, Disk.parent(plan))).directory(top.toFile());
        java.environment()
                .keySet()
                .removeIf(name ->
                        name.startsWith("GITHOOK") || name.equals("SKIP") || Git.REPOSITORY_VARIABLES.contains(name));
        SavedVariables.save(java.environment(), "LC_ALL");
        Platform.current().allowAnyFileName(java.environment());
        return java;
    }
}
