package dev.githook.maven;

import dev.githook.maven.config.Site;
import dev.githook.plan.Hook;
import dev.githook.plan.Job;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.run.RunMain;
import dev.githook.text.Lines;
import dev.githook.text.Names;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Runs a hook's jobs now, as the POM has them, whether or not hooks are installed. */
@Mojo(name = "run", aggregator = true, threadSafe = true)
public class RunMojo extends PlanningMojo {
    /** The hook whose jobs to run; pre-commit by default. */
    @Parameter(property = "githook.hook")
    private String hook;

    /**
     * Which files the jobs get: "staged" (default), "all" tracked files, or a revision for those changed since the
     * merge base with it. Except on staged files, a job that changes a file fails the run.
     */
    @Parameter(property = "githook.files")
    private String files;

    /** The ids of the jobs to run, separated by commas; all of the hook's by default. */
    @Parameter(property = "githook.job")
    private String job;

    @Override
    void run() throws IOException {
        Hook chosen = option("hook", hook).isEmpty() ? Hook.PRE_COMMIT : Hook.named(option("hook", hook));
        String which = option("files", files).isEmpty() ? "staged" : option("files", files);
        State state = recovered();
        Site site = site(state.repository().top());
        Plan whole = plan(site, state);
        Plan plan = whole.withJobs(selected(whole.jobsOf(chosen), chosen));
        try (PassingPlan passing = new PassingPlan(plan, site, state)) {
            boolean terminal = session.getRequest().isInteractiveMode()
                    && Fork.hasTerminal(state.repository().git());
            if (!Fork.succeeds(
                    List.of(pluginJar()),
                    RunMain.class,
                    List.of(Boolean.toString(terminal), passing.file().toString(), chosen.id(), which),
                    state.repository().top())) {
                throw new UserError(chosen.id() + " failed; see above");
            }
        }
    }

    private List<Job> selected(List<Job> jobs, Hook chosen) {
        if (jobs.isEmpty()) {
            throw new UserError("the POM gives " + chosen.id()
                    + " no jobs; add one with githook:add, or choose another hook with -Dgithook.hook");
        }
        List<String> known = jobs.stream().map(Job::id).toList();
        List<String> ids = Lines.items(option("job", job));
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new UserError(Names.unknown("job", id, known));
            }
        }
        return jobs.stream()
                .filter(candidate -> ids.isEmpty() || ids.contains(candidate.id()))
                .toList();
    }
}
