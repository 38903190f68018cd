package dev.githook.maven.goal;

import dev.githook.base.project.GithookDirectory;
import dev.githook.maven.HistorySettings;
import dev.githook.maven.OwnerProject;
import dev.githook.release.ChangelogReader;
import dev.githook.release.changelog.Changelog;
import dev.githook.release.changelog.ChangelogWriter;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Adds what is new since the last release to the top of CHANGELOG.md, and keeps the rest of the file as it is. */
@Mojo(name = "changelog", requiresProject = false, aggregator = true, threadSafe = true)
public class ChangelogMojo extends GithookMojo {
    /**
     * Rebuild the sections of all releases. The title and any text above it stay, and a copy of the old file is kept.
     */
    @Parameter(property = "githook.all")
    private boolean all;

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
        GithookDirectory githookDir = owner.recovered();
        Changelog.Setup setup = history.changelog(
                owner, new ChangelogReader.Options(tagFormat, forge, path, output, perModule, excludePaths));
        new ChangelogWriter(githookDir, setup, reporter).write(build.projectVersion(), all);
    }
}
