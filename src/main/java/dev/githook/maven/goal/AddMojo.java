package dev.githook.maven.goal;

import dev.githook.base.pom.XmlFile;
import dev.githook.maven.HookInstallation;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.maven.PomEditor;
import dev.githook.maven.RolloutWarnings;
import dev.githook.plan.job.Hook;
import dev.githook.setup.NewJob;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Adds a shell job or a built-in job to the POM, and installs it. */
@Mojo(name = "add", aggregator = true, threadSafe = true)
public class AddMojo extends GithookMojo {
    /** The hook that gets the job. Default: pre-commit; for pmd, pre-push; for issue-from-branch, prepare-commit-msg. */
    @Parameter(property = "githook.hook")
    private String hook = "";

    /** The job's id. Without a command, it names a built-in job, such as secrets. Default: the first words of the command. */
    @Parameter(property = "githook.id")
    private String id = "";

    /** The shell text to run. */
    @Parameter(property = "githook.run")
    private String run = "";

    /** Run the job only when a file matches one of these comma-separated patterns. */
    @Parameter(property = "githook.glob")
    private String glob = "";

    /** Overwrite the job with this id, or without an id the hook's only job. */
    @Parameter(property = "githook.replace")
    private boolean replace;

    /**
     * If core.hooksPath names a directory outside .git: make git run this repository's own hooks, which then run that
     * directory's.
     */
    @Parameter(property = "githook.takeOver")
    private boolean takeOver;

    /** Fail the build when the hooks cannot be installed, instead of warning. */
    @Parameter(property = "githook.strict")
    private boolean strict;

    @Inject
    private PomEditor editor;

    @Inject
    private Planner planner;

    @Inject
    private HookInstallation installation;

    @Inject
    private RolloutWarnings rolloutWarnings;

    @Override
    void run(OwnerProject owner) throws IOException {
        OwnerProject project = editor.projectToEdit(owner);
        XmlFile pom = XmlFile.read(project.pom());
        NewJob job = NewJob.of(
                hook.isEmpty() ? NewJob.usualHook(id, run) : Hook.named(hook),
                id,
                run,
                glob,
                replace,
                project.configuration());
        // Reading the job alone finds its errors before the POM is touched.
        planner.check(project, job.alone());
        XmlFile edited = job.addTo(editor.pluginBlock(project).addTo(pom), editor.inherits(project, job), replace);
        String whatChanged =
                (replace ? "wrote the " : "added the ") + job.hook().id() + " job " + job.id();
        installation.inWorkTree(
                editor.save(project, pom, edited, whatChanged), new HookInstallation.Options(takeOver, strict));
        if (!project.hasPlugin()) {
            rolloutWarnings.print(project);
        }
    }
}
