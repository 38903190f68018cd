package dev.githook.maven;

import dev.githook.git.Repository;
import dev.githook.maven.config.Node;
import dev.githook.maven.config.Site;
import dev.githook.plan.Action;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.shell.ProcessTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Makes the repository's git hooks match the POM. Hooks that were there are backed up and keep running. */
@Mojo(name = "install", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public class InstallMojo extends InstallingMojo {
    /** Leave the hooks as they are. */
    @Parameter(property = "githook.skip")
    private Boolean skip;

    /** A bare repository to install the message rules into as pre-receive, with the POM's server-side hooks. */
    @Parameter(property = "githook.gitDir")
    private String gitDir;

    @Override
    void run() throws IOException {
        if (flag("skip", skip)) {
            return;
        }
        if (!owner().equals(project) && Owners.hasOwnPolicy(project)) {
            reporter()
                    .warn("this module's hook configuration is ignored; the hooks come from " + pom()
                            + ", so move it there");
        }
        if (!isFirstTime(pom().toString()) || standsDown()) {
            return;
        }
        if (!option("gitDir", gitDir).isEmpty()) {
            installOnServer(path(option("gitDir", gitDir)));
        } else {
            installOrWarn();
        }
    }

    @Override
    Plan plan(Node configuration, Site site, boolean server, List<Action.Tool> known) throws IOException {
        Plan plan = super.plan(configuration, site, server, known);
        // A hook's refresh has found a branch without the plugin, where the checks stand down.
        boolean isUndeclared = session.getUserProperties().containsKey("githook.refresh")
                && Declaration.in(owner().getModel()).isEmpty();
        return isUndeclared ? plan.dormant() : plan;
    }

    private void installOnServer(Path bare) throws IOException {
        State state = new State(Repository.bare(bare, System.getenv()));
        Site site = site(pom().getRoot());
        install(plan(site, state), site, state);
    }

    private boolean standsDown() {
        if (isByHand() || System.getenv().containsKey(ProcessTree.MARK)) {
            // A build inside a job sees the staged POM, and must not install that.
            return !isByHand();
        }
        boolean isCi = !Set.of("", "false", "0").contains(System.getenv().getOrDefault("CI", ""));
        if (isCi) {
            reporter().info("CI is set, so no hooks are installed");
        }
        return isCi;
    }
}
