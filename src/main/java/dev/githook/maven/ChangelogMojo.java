package dev.githook.maven;

import dev.githook.changelog.Changelog;
import dev.githook.changelog.Version;
import dev.githook.files.Disk;
import dev.githook.files.Rewrite;
import dev.githook.git.Repository;
import dev.githook.plan.State;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Adds what is new since the last release to the top of CHANGELOG.md, and keeps the rest of the file as it is. */
@Mojo(name = "changelog", requiresProject = false, aggregator = true, threadSafe = true)
public class ChangelogMojo extends HistoryMojo {
    /** Rebuild the sections of all releases. The title and what stands above it stay, and a copy of the old file is kept. */
    @Parameter(property = "githook.all")
    private Boolean all;

    @Override
    void run() throws IOException {
        State state = recovered();
        Repository repository = state.repository();
        Changelog.Setup setup = setup(repository);
        String head = repository.commit("HEAD").orElseThrow(() -> new UserError("there are no commits yet"));
        Changelog changelog = new Changelog(
                repository, setup, head, Changelog.tags(repository, head, setup.tagFormat(), reporter()), reporter());
        boolean rebuilds = flag("all", all);
        Optional<Version> upcoming =
                hasPom() ? Version.parse(project.getVersion().replace("-SNAPSHOT", "")) : Optional.empty();
        List<Rewrite> rewrites = changelog.update(upcoming, rebuilds);
        for (Rewrite rewrite : rewrites) {
            String name = repository.show(rewrite.file());
            String kept = rebuilds && Files.exists(rewrite.file())
                    ? "; the old one is "
                            + repository.show(state.save(rewrite.file(), Instant.now(), Disk.name(rewrite.file())))
                    : "";
            rewrite.apply();
            reporter().info("wrote " + name + kept);
        }
        if (rewrites.isEmpty()) {
            reporter().info("the changelog has nothing to gain");
        }
        reporter().info("left out " + Printable.count(changelog.unconventional(rebuilds), "unconventional commit"));
    }
}
