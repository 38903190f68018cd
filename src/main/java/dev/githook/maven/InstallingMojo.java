package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.install.BuildStamp;
import dev.githook.install.Installer;
import dev.githook.maven.config.Mistake;
import dev.githook.maven.config.Node;
import dev.githook.maven.config.PlanReader;
import dev.githook.maven.config.Site;
import dev.githook.plan.Plan;
import dev.githook.plan.State;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** A goal that ends by making the hooks match the POM. */
abstract class InstallingMojo extends PlanningMojo {
    /** Where core.hooksPath leads outside the git directory: point this repository at its own hooks, and chain the former folder's. */
    @Parameter(property = "githook.takeOver")
    private Boolean takeOver;

    /** Fail the build when the hooks cannot be installed, instead of warning. */
    @Parameter(property = "githook.strict")
    private Boolean strict;

    /** Installs into the work tree around the POM. Only a mistake in the configuration fails the build. */
    final void installOrWarn() throws IOException {
        try {
            if (!isByHand() && stamp().holds()) {
                return;
            }
            if (!install(configuration()) && isByHand()) {
                reporter().info("the hooks need no change");
            }
        } catch (Mistake e) {
            throw e;
        } catch (UserError e) {
            giveUp(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            giveUp(Disk.explain(e));
        }
    }

    final boolean isByHand() {
        return execution.getSource() == MojoExecution.Source.CLI;
    }

    private BuildStamp stamp() throws IOException {
        // Not the record's own toString, whose linking would cost each build 20 ms.
        PlanReader.Build build = build();
        StringBuilder inputs = new StringBuilder(build.mavenHome() + build.options() + build.profiles());
        for (MavenProject source : Owners.parents(owner())) {
            inputs.append(Declaration.configurationOf(source));
        }
        inputs.append(Declaration.configurationOf(owner()));
        List<Path> jars = new ArrayList<>(List.of(pluginJar()));
        plugin().getArtifacts().forEach(artifact -> jars.add(artifact.getFile().toPath()));
        return new BuildStamp(pom(), inputs.toString(), jars, System.getenv());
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

    private boolean install(Node configuration) throws IOException {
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
        boolean changed = install(plan, site, state);
        return installer(state).retire(new Superseded(owner(), state)::covers) || changed;
    }

    private Installer installer(State state) {
        return new Installer(state, plugin().getVersion(), reporter());
    }

    final boolean install(Plan plan, Site site, State state) throws IOException {
        boolean changed = installer(state)
                .install(
                        plan,
                        site.blobs(),
                        pluginJar(),
                        flag("takeOver", takeOver),
                        plan.project().isServer() || plan.isDormant() ? Optional.empty() : Optional.of(stamp()));
        if (changed) {
            site.notes().forEach(reporter()::warn);
        }
        return changed;
    }
}
