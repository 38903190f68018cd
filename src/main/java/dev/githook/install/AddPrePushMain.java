package dev.githook.install;

import dev.githook.base.git.Repository;
import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Exit;
import dev.githook.plan.Plan;
import dev.githook.run.HookCall;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/**
 * Adds the pre-push script when the POM has changed. The new POM may have a first pre-push job, and no other hook runs
 * between a pull and a push. The script is not there all the time, because Git LFS needs its place to upload files.
 */
final class AddPrePushMain {
    private AddPrePushMain() {}

    public static void main(String[] args) {
        Console console = new Console(new FileOutputStream(FileDescriptor.err), false, System.getenv());
        Exit.with(console, () -> {
            GithookDirectory githookDir = new GithookDirectory(
                    Repository.around(HookCall.of(args).directory().toRealPath(), System.getenv()));
            for (Plan plan : new PlanStore(githookDir).readOwn()) {
                if (Drift.of(plan.project(), githookDir) != Drift.NONE) {
                    new Installer(githookDir, plan.project().version(), console).addPrePush();
                }
            }
            return true;
        });
    }
}
