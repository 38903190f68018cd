package dev.githook.maven.goal;

import dev.githook.maven.HookInstallation;
import dev.githook.maven.OwnerProject;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Makes the repository's git hooks match the POM. Hooks that were there are backed up and keep running. */
@Mojo(name = "install", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public class InstallMojo extends GithookMojo {
    /** Leave the hooks as they are. */
    @Parameter(property = "githook.skip")
    private boolean skip;

    /** A bare repository to install the message rules into as pre-receive, with the POM's server-side hooks. */
    @Parameter(property = "githook.gitDir")
    private String gitDir = "";

    /**
     * If core.hooksPath names a directory outside .git: make git run this repository's own hooks, which then run that
     * directory's.
     */
    @Parameter(property = "githook.takeOver")
    private boolean takeOver;

    /** Fail the build when the hooks cannot be installed, instead of warning. */
    @Parameter(property = "githook.strict")
    private boolean strict;

    /** Has no effect, since a build outside a repository only warns. The older githook-maven-plugin had it. */
    @Parameter
    @SuppressWarnings("UnusedVariable") // declared so that a POM may have it
    private boolean skipRepositoryCheck;

    @Inject
    private HookInstallation installation;

    @Override
    void run(OwnerProject owner) throws IOException {
        if (skip) {
            return;
        }
        switch (installation.claimDuty(owner)) {
            case NOTHING -> {}
            case CHECK_CONFIGURATION -> installation.checkConfiguration(owner);
            case INSTALL -> install(owner);
        }
    }

    private void install(OwnerProject owner) throws IOException {
        HookInstallation.Options options = new HookInstallation.Options(takeOver, strict);
        if (gitDir.isEmpty()) {
            installation.inWorkTree(owner, options);
        } else {
            installation.onServer(owner, build.path(gitDir), options);
        }
    }

    @Override
    boolean hasNothingToDo() {
        return build.isHandledWithItsParent();
    }

    @Override
    boolean isOptional() {
        return !build.isByHand() && !strict;
    }
}
