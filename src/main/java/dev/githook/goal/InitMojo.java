package dev.githook.goal;

import dev.githook.files.Disk;
import dev.githook.git.Repository;
import dev.githook.maven.HookInstallation;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.maven.PomEditor;
import dev.githook.message.Linter;
import dev.githook.pom.XmlFile;
import dev.githook.setup.ProjectScan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Adds this plugin to the root POM, installs the hooks, and tells what else in the project could run from them. */
@Mojo(name = "init", aggregator = true, threadSafe = true)
public class InitMojo extends GithookMojo {
    /** If core.hooksPath names a directory outside .git: make git run this repository's own hooks, which then run that directory's. */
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

    @Override
    void run(OwnerProject owner) throws IOException {
        OwnerProject project = editor.projectToEdit(owner);
        XmlFile pom = XmlFile.read(project.pom());
        Path directory = Disk.parent(project.pom());
        Optional<Repository> repository = project.repositoryIfAny();
        ProjectScan scan =
                new ProjectScan(directory, repository.map(Repository::top).orElse(directory), editor.plugins(project));
        // A commitlint file with an error in it stops the goal here, before the POM is touched.
        Linter linter = planner.linter(project, "");
        XmlFile edited = editor.pluginBlock(project).addTo(pom, scan.configuration());
        installation.inWorkTree(
                editor.save(project, pom, edited, "added the plugin"), new HookInstallation.Options(takeOver, strict));
        scan.advice().forEach(reporter::info);
        repository.ifPresent(found -> reporter.info(ProjectScan.history(found, linter)));
    }
}
