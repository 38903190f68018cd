package dev.githook.maven.init;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.pom.XmlFile;
import dev.githook.base.project.GithookDirectory;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.maven.MavenBuild;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.maven.compare.JobTrial;
import dev.githook.maven.effectivepom.GoalCall;
import dev.githook.maven.effectivepom.Reactor;
import dev.githook.maven.effectivepom.ReactorSettingsFinder;
import dev.githook.plan.job.BuiltInAction;
import dev.githook.plan.job.Job;
import dev.githook.setup.BuildJob;
import dev.githook.setup.PomChanges;
import dev.githook.text.Reporter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds out which of the build's formatters and linters can be jobs, and how each would run. */
public final class PluginSurvey {
    private final Reactor reactor;
    private final Reporter reporter;
    private final List<FoundPlugin> found = new ArrayList<>();
    private final List<String> withoutWork = new ArrayList<>();
    private Optional<JobTrial> trial = Optional.empty();

    public PluginSurvey(Reactor reactor, Reporter reporter) {
        this.reactor = reactor;
        this.reporter = reporter;
    }

    /** Sets each job up as an install would. Outside a repository, that is left out. */
    public void tryJobs(OwnerProject owner, Planner planner, MavenBuild build) throws IOException {
        GithookDirectory githookDir = owner.recovered();
        ReactorSettingsFinder finder = planner.finder(githookDir);
        Planner.Planned planned = planner.plan(owner, configurationWithAllJobs(), githookDir, finder);
        if (githookDir.repository().commit("HEAD").isPresent()) {
            trial = Optional.of(new JobTrial(githookDir, planned, build.pluginJar(), build.isOffline()));
        }
        for (Job job : planned.plan().jobs()) {
            if (!finder.hasWork(job.id())) {
                withoutWork.add(job.id());
                continue;
            }
            BuiltInAction action = (BuiltInAction) job.action();
            List<GoalCall> calls = new ArrayList<>();
            if (action.reactor().unavailable().isEmpty()) {
                calls.addAll(finder.calls(job.id(), planned.projectFiles()));
                calls.removeIf(GoalCall::isSkipped);
            }
            FoundPlugin plugin = FoundPlugin.of(action, calls, reactor);
            found.add(trial.isPresent() ? plugin.triedIn(trial.get()) : plugin);
        }
        found.sort(FoundPlugin.ORDER_OF_JOBS);
    }

    private ConfigElement configurationWithAllJobs() {
        List<ConfigElement.Xml> jobs = reactor.jobs().stream()
                .map(job -> ConfigElement.Xml.of(job, ""))
                .toList();
        ConfigElement.Xml hooks = ConfigElement.Xml.of("hooks", List.of(ConfigElement.Xml.of("pre-commit", jobs)));
        return ConfigElement.root(ConfigElement.Xml.of("configuration", List.of(hooks)));
    }

    /** The jobs that the build's plugins should get, in the order in which they should run. */
    public List<BuildJob> jobs() {
        boolean wereTried = !found.isEmpty() || !withoutWork.isEmpty();
        if (!wereTried) {
            return reactor.jobs().stream().map(BuildJob::plain).toList();
        }
        return found.stream()
                .filter(plugin -> plugin.whyNoJob().isEmpty())
                .map(plugin -> new BuildJob(plugin.job(), plugin.needsNewFindingsOnly()))
                .toList();
    }

    /** False for a job whose plugin could not be set up. */
    public boolean canRun(String job) {
        return !withoutWork.contains(job)
                && found.stream()
                        .noneMatch(plugin -> plugin.job().equals(job)
                                && !plugin.action().reactor().unavailable().isEmpty());
    }

    /** Says of each plugin whether it gets a job, and how that runs. {@code existing} is the configuration before init. */
    public void tell(PomChanges changes, ConfigElement existing) {
        for (BuildPlugin plugin : BuildPlugins.ALL) {
            if (!reactor.jobs().contains(plugin.job)) {
                reactor.placeOfUnused(plugin)
                        .ifPresent(place -> reporter.info("found " + plugin.id + " in " + place
                                + ". So it gets no job. Once a plain build has it, run init again"));
            }
        }
        for (String job : withoutWork) {
            reporter.info("found " + job + ", but every module skips it or gives it nothing to do. So it gets no job");
        }
        for (FoundPlugin plugin : found) {
            Optional<String> reason = plugin.whyNoJob();
            if (reason.isPresent()) {
                reporter.warn(
                        "found " + plugin.job() + ", but it gets no job: " + reason.get() + ", then run init again");
            } else if (changes.hasBuiltIn(plugin.job())) {
                plugin.tell(reporter);
            }
        }
        OtherCheckers.tell(reactor, existing.child("hooks") + changes.commands(), reporter);
    }

    /** The new POM as the project's own formatters want it. */
    public byte[] formatted(XmlFile before, byte[] after) throws IOException {
        if (trial.isEmpty() || Arrays.equals(before.bytes(), after)) {
            return after;
        }
        return new PomFormatters(reactor, found, trial.get()).format(before, after);
    }
}
