package dev.githook.maven.goal;

import dev.githook.maven.HistorySettings;
import dev.githook.maven.OwnerProject;
import dev.githook.release.ChangelogReader;
import dev.githook.release.ReleasePlanner;
import dev.githook.release.changelog.Changelog;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that reads releases from the history. */
abstract class HistoryMojo extends GithookMojo {
    /**
     * Which tags are releases, such as release/{version}. A new tag follows the style of the last one. Other tags get
     * a warning, unless you set a format and it finds a release. Default: v{version}, {version} and artifactId-{version}.
     */
    @Parameter(property = "githook.tagFormat")
    private String tagFormat = "";

    /**
     * The kind of site that hosts the repository: github, gitlab, bitbucket or azure. Default: what its address shows.
     */
    @Parameter(property = "githook.forge")
    private String forge = "";

    /** Count only the commits that touch this directory, relative to the POM. */
    @Parameter(property = "githook.path")
    private String path = "";

    /** The changelog file, relative to the POM. Default: CHANGELOG.md. */
    @Parameter(property = "githook.output")
    private String output = "";

    /** Directories or globs, relative to the POM. A commit that touches only these neither releases nor appears. */
    @Parameter(property = "githook.excludePaths")
    private List<String> excludePaths = List.of();

    @Inject
    private HistorySettings history;

    Changelog.Setup changelog(OwnerProject owner) throws IOException {
        return history.changelog(owner, changelogOptions());
    }

    ReleasePlanner releasePlanner(OwnerProject owner, ReleasePlanner.Options options) throws IOException {
        return history.release(owner, changelogOptions(), options);
    }

    /** Only a goal that writes the changelog has this parameter. */
    boolean writesChangelogPerModule() {
        return false;
    }

    private ChangelogReader.Options changelogOptions() {
        return new ChangelogReader.Options(tagFormat, forge, path, output, writesChangelogPerModule(), excludePaths);
    }
}
