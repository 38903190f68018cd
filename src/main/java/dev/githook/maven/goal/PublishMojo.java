package dev.githook.maven.goal;

import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.maven.MavenCredentials;
import dev.githook.maven.OwnerProject;
import dev.githook.release.Assets;
import dev.githook.release.Publisher;
import dev.githook.release.changelog.Changelog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Creates the GitHub or GitLab release for a tag, with that version's notes. The token comes from GITHUB_TOKEN,
 * GITLAB_TOKEN, a server in settings.xml, or CI_JOB_TOKEN.
 */
@Mojo(name = "publish", aggregator = true, threadSafe = true)
public class PublishMojo extends HistoryMojo {

    /** The tag to publish. Default: the latest release in the history of HEAD. */
    @Parameter(property = "githook.tag")
    private String tag = "";

    /** The root of the API. Default: the usual one for the repository's site. */
    @Parameter(property = "githook.apiUrl")
    private String apiUrl = "";

    /**
     * The id of the server in settings.xml whose password is the token. Default: the site's host, github or gitlab.
     */
    @Parameter(property = "githook.serverId")
    private String serverId = "";

    /** Leave the release as a draft. A later run without this makes it public. GitHub only. */
    @Parameter(property = "githook.draft")
    private boolean draft;

    /** Files to attach before the release becomes public: globs, relative to the POM, separated by commas. */
    @Parameter(property = "githook.assets")
    private List<String> assets = List.of();

    /** Show what would be sent, and send nothing. */
    @Parameter(property = "githook.dryRun")
    private boolean dryRun;

    @Inject
    private MavenCredentials credentials;

    @Override
    void run(OwnerProject owner) throws IOException {
        Repository repository = owner.recovered().repository();
        Changelog.Setup setup = changelog(owner);
        List<Path> files = Assets.find(Disk.parent(build.projectPom()), assets);
        new Publisher(repository, setup, credentials, reporter)
                .publish(new Publisher.Options(tag, apiUrl, serverId, dryRun, draft, files), getLog()::info);
    }
}
