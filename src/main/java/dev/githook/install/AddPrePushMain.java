package dev.githook.install;

import dev.githook.base.project.Drift;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.project.Project;
import dev.githook.base.shell.Exit;
import dev.githook.plan.Plan;
import dev.githook.run.HookMain;
import java.io.IOException;
import java.nio.file.Files;

/**
 * Where {@code commit-msg} and {@code post-rewrite} enter Java. It runs the hook like any other. It then adds the
 * pre-push script if the POM has changed and the hook has not refreshed, as in a merge or a rebase. The new POM may have
 * a first pre-push job, and no other hook runs between a pull and a push.
 *
 * <p>The script is not there all the time, because Git LFS can then not install its own.
 */
record AddPrePushMain(HookMain hook) implements Exit.Program {
    public static void main(String[] args) {
        HookMain hook = HookMain.of(args);
        Exit.with(hook.console(), new AddPrePushMain(hook));
    }

    @Override
    public boolean passes() throws IOException {
        boolean passes = hook.passes();
        GithookDirectory githookDir = hook.call().githookDir();
        for (Plan plan : new PlanStore(githookDir).readOwn()) {
            if (mayHaveNewJobs(plan.project(), githookDir)) {
                new Installer(githookDir, plan.project().version(), hook.console()).addPrePush();
            }
        }
        return passes;
    }

    private static boolean mayHaveNewJobs(Project project, GithookDirectory githookDir) throws IOException {
        return switch (Drift.of(project, githookDir)) {
            case NONE -> false;
            case CHANGED -> true;
            // The POM may have moved, or may get the plugin from a parent now.
            case PLUGIN_GONE ->
                !Files.exists(githookDir.repository().top().resolve(project.pom()))
                        || Drift.mayInherit(project, githookDir);
        };
    }
}
