package dev.githook.maven.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.maven.HistorySettings;
import dev.githook.maven.MavenBuild;
import dev.githook.maven.OwnerProject;
import dev.githook.release.Bump;
import dev.githook.release.ChangelogReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Instant;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Prints the version that release would make, or nothing. With -q, a script can read it. */
@Mojo(name = "next-version", aggregator = true, threadSafe = true)
public class NextVersionMojo extends GithookMojo {
    /** The version to release, or major, minor or patch, instead of the version that follows from the commits. */
    @Parameter(property = "githook.releaseAs")
    private String releaseAs = "";

    /** Make a prerelease with this label: beta gives 1.2.0-beta.1, then 1.2.0-beta.2. */
    @Parameter(property = "githook.prerelease")
    private String prerelease = "";

    /**
     * How tags are named, such as release/{version}. By default v{version}, {version} and artifactId-{version} count.
     */
    @Parameter(property = "githook.tagFormat")
    private String tagFormat = "";

    /** Count only the commits that touch this directory, relative to the POM. */
    @Parameter(property = "githook.path")
    private String path = "";

    /** The changelog file, relative to the POM; CHANGELOG.md by default. */
    @Parameter(property = "githook.output")
    private String output = "";

    /** Directories or globs, relative to the POM. A commit that touches only these neither releases nor appears. */
    @Parameter(property = "githook.excludePaths")
    private List<String> excludePaths = List.of();

    @Inject
    private HistorySettings history;

    @Override
    void run(OwnerProject owner) throws IOException {
        history.release(owner, new ChangelogReader.Options(tagFormat, "", path, output, false, excludePaths), "", false)
                .nextVersion(new Bump.Wish(releaseAs, prerelease), Instant.now())
                .ifPresent(standardOutput()::println);
    }

    /** Maven 4 turns System.out into log lines. Under mvnd, only System.out reaches the user. */
    private static PrintStream standardOutput() {
        return MavenBuild.isDaemon()
                ? System.out
                : new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    }
}
