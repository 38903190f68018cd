package dev.githook.maven;

import dev.githook.maven.config.Site;
import dev.githook.plan.State;
import dev.githook.text.UserError;
import dev.githook.wizard.WizardMain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Asks for the parts of a commit message, checks them by the team's rules, and commits through git. */
@Mojo(name = "commit", aggregator = true, threadSafe = true)
public class CommitMojo extends PlanningMojo {
    /** Commit all changes to tracked files, as "git commit --all" does. */
    @Parameter(property = "githook.all")
    private Boolean all;

    /** Amend the last commit, starting from its message. */
    @Parameter(property = "githook.amend")
    private Boolean amend;

    @Override
    void run() throws IOException {
        if (!session.getRequest().isInteractiveMode()) {
            throw new UserError(
                    "the wizard asks questions, and Maven is in batch mode; leave out -B, or use git commit -m");
        }
        State state = recovered();
        Site site = site(state.repository().top());
        // The wizard suggests scopes from them.
        site.keepModules();
        List<Path> classPath = new ArrayList<>(List.of(pluginJar()));
        classPath.addAll(artifacts(List.of()).terminalLibrary());
        try (PassingPlan plan = new PassingPlan(plan(site, state), site, state)) {
            List<String> arguments = new ArrayList<>(List.of(plan.file().toString()));
            if (flag("all", all)) {
                arguments.add(WizardMain.ALL);
            }
            if (flag("amend", amend)) {
                arguments.add(WizardMain.AMEND);
            }
            if (!Fork.succeeds(
                    classPath, WizardMain.class, arguments, state.repository().top())) {
                throw new UserError("nothing was committed; see above");
            }
        }
    }
}
