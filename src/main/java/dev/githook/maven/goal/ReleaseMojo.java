package dev.githook.maven.goal;

import dev.githook.maven.HistorySettings;
import dev.githook.maven.OwnerProject;
import dev.githook.release.Bump;
import dev.githook.release.ChangelogReader;
import dev.githook.release.ReleasePlan;
import dev.githook.release.ReleasePlanner;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Works out the next version from the commits, sets it, writes the changelog, commits and tags. */
@Mojo(name = "release", aggregator = true, threadSafe = true)
public class ReleaseMojo extends GithookMojo {
    /** Show the version, the notes and the POM changes, and write nothing. */
    @Parameter(property = "githook.dryRun")
    private boolean dryRun;

    /** The version to release, or major, minor or patch, instead of the version that follows from the commits. */
    @Parameter(property = "githook.releaseAs")
    private String releaseAs = "";

    /** Make a prerelease with this label: beta gives 1.2.0-beta.1, then 1.2.0-beta.2. */
    @Parameter(property = "githook.prerelease")
    private String prerelease = "";

    /** Push the branch and the tag, both or neither. */
    @Parameter(property = "githook.push")
    private boolean push;

    /** The message of the release's commits, with {version} in it; "chore(release): {version}" by default. */
    @Parameter(property = "githook.releaseMessage")
    private String releaseMessage = "";

    /** Sign the release's commits off. This is on by itself where the rules or git's format.signOff ask for it. */
    @Parameter(property = "githook.signOff")
    private boolean signOff;

    /** Patterns of the branches on which a release may be tagged; by default any. */
    @Parameter(property = "githook.releaseBranches")
    private List<String> releaseBranches = List.of();

    /** Globs of files, such as README.md, in which snippets and lines marked githook:version get the new version. */
    @Parameter(property = "githook.extraFiles")
    private List<String> extraFiles = List.of();

    /** Only commit the version and the changelog, for a pull request. A release after the merge tags it. */
    @Parameter(property = "githook.skipTag")
    private boolean skipTag;

    /** Leave the changelog as it is. */
    @Parameter(property = "githook.skipChangelog")
    private boolean skipChangelog;

    /** The SNAPSHOT version to continue with; by default the next patch. */
    @Parameter(property = "githook.developmentVersion")
    private String developmentVersion = "";

    /**
     * How tags are named, such as release/{version}. By default v{version}, {version} and artifactId-{version} count.
     */
    @Parameter(property = "githook.tagFormat")
    private String tagFormat = "";

    /**
     * The kind of site that hosts the repository, if its address does not show that: github, gitlab, bitbucket or
     * azure.
     */
    @Parameter(property = "githook.forge")
    private String forge = "";

    /** Count only the commits that touch this directory, relative to the POM. */
    @Parameter(property = "githook.path")
    private String path = "";

    /** The changelog file, relative to the POM; CHANGELOG.md by default. */
    @Parameter(property = "githook.output")
    private String output = "";

    /** Also write a changelog into each module, with the commits that touch it. */
    @Parameter(property = "githook.perModule")
    private boolean perModule;

    /** Directories or globs, relative to the POM. A commit that touches only these neither releases nor appears. */
    @Parameter(property = "githook.excludePaths")
    private List<String> excludePaths = List.of();

    @Inject
    private HistorySettings history;

    @Override
    void run(OwnerProject owner) throws IOException {
        Optional<ReleasePlan> plan = history.release(
                        owner,
                        new ChangelogReader.Options(tagFormat, forge, path, output, perModule, excludePaths),
                        releaseMessage,
                        signOff)
                .plan(
                        new Bump.Wish(releaseAs, prerelease),
                        new ReleasePlanner.Options(
                                releaseBranches, extraFiles, skipTag, skipChangelog, developmentVersion),
                        Instant.now());
        if (plan.isEmpty()) {
            reporter.info(
                    "nothing to release: no feature, fix or breaking change since the last release. To release anyway, or to make a prerelease final: \"-Dgithook.releaseAs=patch\"");
            return;
        }
        reporter.info("the next version is " + plan.get().bump().version() + ": "
                + plan.get().bump().reason());
        if (dryRun) {
            plan.get().describe(owner.repository(), push).forEach(getLog()::info);
        } else {
            plan.get().carryOut(owner.repository(), push, reporter);
        }
    }
}
