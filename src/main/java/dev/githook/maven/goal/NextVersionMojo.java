package dev.githook.maven.goal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.maven.MavenBuild;
import dev.githook.maven.OwnerProject;
import dev.githook.release.ReleasePlanner;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Instant;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Prints the version that release would make, or nothing. With -q, a script can read it. */
@Mojo(name = "next-version", aggregator = true, threadSafe = true)
public class NextVersionMojo extends HistoryMojo {
    /** The version to release, or major, minor or patch, instead of the version that follows from the commits. */
    @Parameter(property = "githook.releaseAs")
    private String releaseAs = "";

    /** Make a prerelease with this label: beta gives 1.2.0-beta.1, then 1.2.0-beta.2. */
    @Parameter(property = "githook.prerelease")
    private String prerelease = "";

    @Override
    void run(OwnerProject owner) throws IOException {
        ReleasePlanner.Options options = ReleasePlanner.Options.ofVersion(releaseAs, prerelease);
        releasePlanner(owner, options).nextVersion(Instant.now()).ifPresent(standardOutput()::println);
    }

    /** Maven 4 turns System.out into log lines. Under mvnd, only System.out reaches the user. */
    private static PrintStream standardOutput() {
        if (MavenBuild.isDaemon()) {
            return System.out;
        }
        return new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    }
}
