package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.git.Repository;
import dev.githook.maven.config.RawPom;
import dev.githook.release.Bump;
import dev.githook.release.Reactor;
import dev.githook.release.ReleaseMessage;
import dev.githook.release.ReleasePlan;
import dev.githook.release.ReleasePlanner;
import dev.githook.text.UserError;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Works out the next version from the commits, sets it, writes the changelog, commits and tags. */
@Mojo(name = "release", aggregator = true, threadSafe = true)
public class ReleaseMojo extends HistoryMojo {
    /** Show the version, the notes and the POM changes, and write nothing. */
    @Parameter(property = "githook.dryRun")
    private Boolean dryRun;

    /** The version to release, or major, minor or patch, in place of what the commits call for. */
    @Parameter(property = "githook.releaseAs")
    private String releaseAs;

    /** Make a prerelease with this label: beta gives 1.2.0-beta.1, then 1.2.0-beta.2. */
    @Parameter(property = "githook.prerelease")
    private String prerelease;

    /** Push the branch and the tag, both or neither. */
    @Parameter(property = "githook.push")
    private Boolean push;

    /** The message of the release's commits, with {version} in it; "chore(release): {version}" by default. */
    @Parameter(property = "githook.releaseMessage")
    private String releaseMessage;

    @Override
    void run() throws IOException {
        requireNoMisspeltProperty();
        MavenProject root = new Owners(session, projectBuilder).rootOf(project);
        if (!root.equals(project)) {
            throw new UserError(
                    "a release takes the whole reactor; run it in " + Disk.parent(Owners.pom(root)) + ", without -pl");
        }
        Repository repository = recovered().repository();
        Reactor reactor =
                Reactor.read(RawPom.reactor(ownPom()).stream().map(RawPom::file).toList());
        ReleaseMessage message = new ReleaseMessage(option("releaseMessage", releaseMessage), linter(repository));
        Optional<ReleasePlan> plan = new ReleasePlanner(
                        repository,
                        setup(repository),
                        reactor,
                        project.getVersion(),
                        Snapshots.outside(session.getAllProjects(), project.getVersion()),
                        message,
                        reporter())
                .plan(new Bump.Wish(option("releaseAs", releaseAs), option("prerelease", prerelease)), Instant.now());
        if (plan.isEmpty()) {
            reporter()
                    .info(
                            "nothing to release: no feature, fix or breaking change since the last release. -Dgithook.releaseAs=patch releases anyway");
            return;
        }
        reporter()
                .info("the next version is " + plan.get().bump().version() + ": "
                        + plan.get().bump().reason());
        if (flag("dryRun", dryRun)) {
            plan.get().describe(repository, flag("push", push)).forEach(getLog()::info);
        } else {
            plan.get().carryOut(repository, flag("push", push), reporter());
        }
    }
}
