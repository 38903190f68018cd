package dev.githook.run;

import dev.githook.base.git.Repository;
import dev.githook.base.project.GithookDirectory;
import dev.githook.base.shell.CodePage;
import dev.githook.base.shell.Console;
import dev.githook.base.shell.Jvm;
import dev.githook.base.shell.Sh;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.run.task.JobContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens the wizard from {@code prepare-commit-msg}, in a JVM that has the terminal library on its class path. */
record WizardLaunch(GithookDirectory githookDir, Console console) {
    /** Whether git may go on: the wizard has written a message, or it was not the moment to ask. */
    boolean letsGitGoOn(Plan plan, List<String> arguments) throws IOException {
        Repository repository = githookDir.repository();
        boolean isPlainCommit = arguments.size() == 1
                || (arguments.size() == 2 && arguments.get(1).equals("template"));
        boolean opensEditor = !":".equals(repository.git().environment().get("GIT_EDITOR"));
        if (!isPlainCommit
                || !opensEditor
                || !console.isTerminal()
                || repository.isRebasing()
                || repository.isMerging()) {
            return true;
        }
        List<String> classPath =
                new ArrayList<>(List.of(new File(System.getProperty("java.class.path")).getAbsolutePath()));
        plan.wizard()
                .jars()
                .forEach(jar -> classPath.add(githookDir.store().resolve(jar).toString()));
        try (JobContext context = JobContext.open(githookDir, console, List.of(), "")) {
            Path planFile = Files.writeString(context.scratch().resolve("plan"), PlanFile.format(plan));
            List<String> command = CodePage.current()
                    .command(
                            Jvm.forTerminal(classPath),
                            "dev.githook.run.wizard.WizardMain",
                            List.of(planFile.toString(), "--into", arguments.get(0)),
                            repository.top(),
                            context.scratch());
            String script = "(: </dev/tty) 2>/dev/null || exit 0\nexec " + Sh.words(command) + " </dev/tty\n";
            return Sh.succeeds(context.sh("wizard", script), repository.top());
        }
    }
}
