package dev.githook.maven.goal;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.run.validate.Validation;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks a commit message: a text, a file, a range of commits, or else HEAD. It works without a POM. */
@Mojo(name = "validate-commit-msg", requiresProject = false, aggregator = true, threadSafe = true)
public class ValidateCommitMsgMojo extends GithookMojo {
    /** A message to check, such as the title of a pull request. */
    @Parameter(property = "githook.message")
    private @Nullable String message;

    /** A message file to check. Comments and the diff of "git commit -v" are cut as git cuts them. */
    @Parameter(property = "githook.file")
    private String file = "";

    /** Check the commits after this revision, which is itself left out. */
    @Parameter(property = "githook.from")
    private @Nullable String from;

    /** The last commit of the range. Without "from", this one commit is checked. Default: HEAD. */
    @Parameter(property = "githook.to")
    private String to = "";

    /** The preset to use in place of the configured one: angular (also called conventional) or angular-strict. */
    @Parameter(property = "githook.preset")
    private String preset = "";

    /** A file to write the verdicts to as JSON, whether or not they pass. */
    @Parameter(property = "githook.report")
    private String report = "";

    @Inject
    private Planner planner;

    @Override
    void run(OwnerProject owner) throws IOException {
        boolean hasRange = from != null || !to.isEmpty();
        long sources = Stream.of(message != null, !file.isEmpty(), hasRange)
                .filter(isGiven -> isGiven)
                .count();
        if (sources > 1) {
            throw new UserError("give only one of githook.message, githook.file and githook.from or githook.to");
        }
        if ("".equals(from)) {
            throw new UserError(
                    "githook.from is empty, most likely from a variable that is not set; give a revision, or leave it out to check HEAD");
        }
        Validation validation = new Validation(
                planner.linter(owner, preset),
                report.isEmpty() ? Optional.empty() : Optional.of(build.path(report)),
                reporter,
                this::print);
        if (message != null) {
            validation.ofText(message);
        } else if (!file.isEmpty()) {
            validation.ofFile(build.path(file), new Git(Disk.parent(owner.pom()), System.getenv()));
        } else {
            // Like every goal that uses the repository, this first restores the files of a commit that was killed.
            validation.ofCommits(
                    owner.recovered().repository(), Objects.toString(from, ""), to.isEmpty() ? "HEAD" : to);
        }
    }

    @Override
    boolean writes() {
        return false;
    }

    private void print(String line, boolean isError) {
        if (isError) {
            getLog().error(line);
        } else {
            getLog().warn(line);
        }
    }
}
