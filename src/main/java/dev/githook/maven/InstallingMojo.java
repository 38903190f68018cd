package dev.githook.maven;

import dev.githook.install.Installer;
import dev.githook.maven.config.Node;
import dev.githook.maven.config.Site;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that ends by making the hooks match the POM. */
abstract class InstallingMojo extends PlanningMojo {
    /** Where core.hooksPath leads outside the git directory: point this repository at its own hooks, and chain the former folder's. */
    @Parameter(property = "githook.takeOver")
    private Boolean takeOver;

    /** Installs into the work tree around the POM, and returns whether anything changed. */
    final boolean install(Node configuration) throws IOException {
        State state = recovered();
        Site site = site(state.repository().top());
        Plan plan = plan(configuration, site, false, knownTools(state));
        String folder = plan.project().folder();
        if (!folder.isEmpty()
                && state.repository()
                        .git()
                        .find(
                                "check-ignore",
                                "--quiet",
                                "--",
                                "./" + plan.project().pom())
                        .isPresent()) {
            throw new UserError("the repository around this project ignores " + Printable.line(folder)
                    + ", so its hooks are not this project's to set");
        }
        return install(plan, site, state);
    }

    final boolean install(Plan plan, Site site, State state) throws IOException {
        Installer installer = new Installer(state, plugin().getVersion(), reporter());
        boolean changed = installer.install(plan, site.blobs(), pluginJar(), flag("takeOver", takeOver));
        if (changed) {
            site.notes().forEach(reporter()::warn);
        }
        return changed;
    }
}
