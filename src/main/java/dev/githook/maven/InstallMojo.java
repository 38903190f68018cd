package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.git.Repository;
import dev.githook.maven.config.Mistake;
import dev.githook.maven.config.Node;
import dev.githook.maven.config.Site;
import dev.githook.plan.Action;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.shell.ProcessTree;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Makes the repository's git hooks match the POM. Hooks that were there are backed up and keep running. */
@Mojo(name = "install", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public class InstallMojo extends InstallingMojo {
    /** Leave the hooks as they are. */
    @Parameter(property = "githook.skip")
    private Boolean skip;

    /** Fail the build when the hooks cannot be installed, instead of warning. */
    @Parameter(property = "githook.strict")
    private Boolean strict;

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
            return;
        }
        try {
            if (!install(configuration()) && isByHand()) {
                reporter().info("nothing to change");
            }
        } catch (Mistake e) {
            throw e;
        } catch (UserError e) {
            giveUp(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            giveUp(Disk.explain(e));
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

    private void giveUp(String reason) throws IOException {
        // A mistake in the POM fails the build on every machine, not only on those that can have hooks.
        plan(configuration(), site(pom().getRoot()), false, List.of());
        String news = "hooks are not installed: " + reason.replace('\n', ' ');
        if (flag("strict", strict)) {
            throw new UserError(news);
        }
        if (isFirstTime(news)) {
            reporter().warn(news);
        }
    }

    private boolean isByHand() {
        return execution.getSource() == MojoExecution.Source.CLI;
    }

    /** True once in a build for each key, however many modules and threads ask. */
    private boolean isFirstTime(String key) {
        return session.getRepositorySession()
                .getData()
                .set(Declaration.KEY + " " + execution.getExecutionId() + " " + key, null, true);
    }
}
