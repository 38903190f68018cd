package dev.githook.maven.goal;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.install.Status;
import dev.githook.maven.OtherInstallers;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.plan.job.MavenCommand;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Shows what is installed, chained, stale or broken, and how to fix it. It changes nothing. */
@Mojo(name = "status", aggregator = true, threadSafe = true)
public class StatusMojo extends GithookMojo {
    /** Fail when there is a problem. */
    @Parameter(property = "githook.strict")
    private boolean strict;

    /** A bare repository to look at, in place of the one around the project. */
    @Parameter(property = "githook.gitDir")
    private String gitDir = "";

    @Inject
    private Planner planner;

    @Override
    void run(OwnerProject owner) throws IOException {
        Repository repository;
        if (gitDir.isEmpty()) {
            repository = owner.repository();
        } else {
            repository = Repository.bare(build.path(gitDir), System.getenv());
        }
        GithookDirectory githookDir = new GithookDirectory(repository);
        Planner.Planned planned = planner.plan(owner, githookDir);
        Status status = new Status(
                githookDir, planned.plan(), MavenCommand.describe(planned.plan().project(), repository));
        status.problems().addAll(planned.projectFiles().notes());
        if (gitDir.isEmpty()) {
            status.problems().addAll(OtherInstallers.npmWarnings(owner, build));
        }
        status.lines().forEach(getLog()::info);
        status.problems().forEach(getLog()::warn);
        if (status.problems().isEmpty()) {
            reporter.info("no problems");
        } else if (strict) {
            throw new UserError(Printable.count(status.problems().size(), "problem") + "; see above");
        }
    }

    @Override
    boolean writes() {
        return false;
    }
}
