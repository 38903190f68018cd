package dev.githook.install;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.plan.Plan;
import dev.githook.run.staged.JournalRecovery;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Uninstalls without Maven, which no longer finds a vendored plugin after the team has removed it from the POM. */
final class UninstallMain {
    private UninstallMain() {}

    /** Takes the path of the project's POM from the top of the work tree. */
    public static void main(String[] args) {
        Console console = new Console(new FileOutputStream(FileDescriptor.err), false, System.getenv());
        Exit.with(console, () -> {
            GithookDirectory githookDir =
                    new GithookDirectory(Repository.around(Path.of("").toRealPath(), System.getenv()));
            JournalRecovery.run(githookDir, console);
            Optional<String> pom = Stream.of(args).findFirst();
            Optional<Plan> plan = new PlanStore(githookDir).readAll().stream().findFirst();
            // The version goes into the scripts that other projects of the repository still need.
            String version = plan.map(any -> any.project().version()).orElse("unknown");
            new Installer(githookDir, version, console).uninstall(pom);
            return true;
        });
    }
}
