package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.git.Repository;
import dev.githook.install.Installer;
import dev.githook.plan.State;
import java.io.IOException;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Removes this plugin's hooks and restores the hooks and git settings that were there before. */
@Mojo(name = "uninstall", requiresProject = false, aggregator = true, threadSafe = true)
public class UninstallMojo extends GithookMojo {
    /** A bare repository to remove the hooks from. */
    @Parameter(property = "githook.gitDir")
    private String gitDir;

    @Override
    void run() throws IOException {
        String bare = option("gitDir", gitDir);
        State state = bare.isEmpty() ? recovered() : new State(Repository.bare(path(bare), System.getenv()));
        Optional<String> pom = bare.isEmpty()
                ? Optional.of(Disk.slashed(state.repository().top().relativize(pom())))
                : Optional.empty();
        new Installer(state, plugin().getVersion(), reporter()).uninstall(pom);
    }
}
