package dev.githook.maven.goal;

import dev.githook.base.pom.XmlFile;
import dev.githook.maven.HookInstallation;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.maven.PomEditor;
import dev.githook.message.Linter;
import dev.githook.setup.Adoption;
import dev.githook.setup.ProjectScan;
import dev.githook.text.Printable;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Adds this plugin to the root POM, with jobs for the build's formatters and for another hook manager's entries, and
 * installs the hooks.
 */
@Mojo(name = "init", aggregator = true, threadSafe = true)
public class InitMojo extends GithookMojo {
    /**
     * If core.hooksPath names a directory outside .git: make git run this repository's own hooks, which then run that
     * directory's.
     */
    @Parameter(property = "githook.takeOver")
    private boolean takeOver;

    /** Fail the build when the hooks cannot be installed, instead of warning. */
    @Parameter(property = "githook.strict")
    private boolean strict;

    /** Show the change to the POM, and write nothing. */
    @Parameter(property = "githook.dryRun")
    private boolean dryRun;

    @Inject
    private PomEditor editor;

    @Inject
    private Planner planner;

    @Inject
    private HookInstallation installation;

    @Override
    void run(OwnerProject owner) throws IOException {
        OwnerProject project = editor.projectToEdit(owner);
        XmlFile pom = XmlFile.read(project.pom());
        // An error in a commitlint file or in a new job stops the goal here, before the POM is touched.
        Linter linter = planner.linter(project, "");
        ProjectScan scan = editor.scan(project);
        Adoption adoption = scan.adopt();
        planner.check(project, adoption.alone());
        XmlFile edited = adoption.addTo(editor.pluginBlock(project).addTo(pom), project.configuration());
        if (dryRun) {
            reporter.info("would change " + pom.path() + ":");
            pom.linesAddedIn(edited).forEach(line -> getLog().info(Printable.block(line)));
        } else {
            installation.inWorkTree(
                    editor.save(project, pom, edited, "added the plugin"),
                    new HookInstallation.Options(takeOver, strict));
        }
        adoption.notes().forEach(reporter::info);
        adoption.warnings().forEach(reporter::warn);
        project.repositoryIfAny()
                .ifPresent(repository -> ProjectScan.history(repository, linter).forEach(reporter::info));
        if (!scan.builtIns().isEmpty()) {
            reporter.info("to prove that the jobs give the same result as your build, run: mvn githook:compare");
        }
    }
}
