package dev.githook.maven.goal;

import dev.githook.base.files.Disk;
import dev.githook.base.git.GitConfig;
import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.install.Installer;
import dev.githook.maven.OwnerProject;
import java.io.IOException;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Removes this plugin's hooks and restores the hooks and git settings that were there before. */
@Mojo(name = "uninstall", requiresProject = false, aggregator = true, threadSafe = true)
public class UninstallMojo extends GithookMojo {
    /** A bare repository to remove the hooks from. */
    @Parameter(property = "githook.gitDir")
    private String gitDir = "";

    @Override
    void run(OwnerProject owner) throws IOException {
        if (gitDir.isEmpty()) {
            fromWorkTree(owner);
        } else {
            GithookDirectory onServer = new GithookDirectory(Repository.bare(build.path(gitDir), System.getenv()));
            new Installer(onServer, build.pluginVersion(), reporter).uninstall(Optional.empty());
        }
    }

    private void fromWorkTree(OwnerProject owner) throws IOException {
        GithookDirectory githookDir = owner.recovered();
        String pom = Disk.slashed(githookDir.repository().top().relativize(owner.pom()));
        new Installer(githookDir, build.pluginVersion(), reporter).uninstall(Optional.of(pom));
        if (willInstallAgain(owner)) {
            reporter.info("the POM still has the plugin, so the next build installs the hooks again. To prevent that"
                    + " in this clone, run: git config githook.enabled false. For the whole team, remove the plugin"
                    + " from the POM");
        }
    }

    private static boolean willInstallAgain(OwnerProject owner) {
        return owner.hasPlugin() && !GitConfig.read(owner.repository().git()).isFalse("githook.enabled");
    }
}
