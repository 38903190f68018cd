package dev.githook.maven;

import dev.githook.install.Status;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.run.job.MavenCommand;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Shows what is installed, chained, stale or broken, and how to mend it. It changes nothing. */
@Mojo(name = "status", aggregator = true, threadSafe = true)
public class StatusMojo extends PlanningMojo {
    /** Fail when there is a problem. */
    @Parameter(property = "githook.strict")
    private Boolean strict;

    @Override
    void run() throws IOException {
        State state = new State(repository());
        Plan plan = plan(site(state.repository().top()), state);
        Status status = new Status(state, plan, MavenCommand.describe(plan.project(), state.repository()));
        status.lines().forEach(getLog()::info);
        status.problems().forEach(getLog()::warn);
        if (status.problems().isEmpty()) {
            reporter().info("no problems");
        } else if (flag("strict", strict)) {
            throw new UserError(Printable.count(status.problems().size(), "problem") + "; see above");
        }
    }
}
