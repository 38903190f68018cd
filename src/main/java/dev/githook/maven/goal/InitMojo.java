package dev.githook.maven.goal;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.SharedElement;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Repository;
import dev.githook.base.pom.XmlFile;
import dev.githook.base.project.ProjectFiles;
import dev.githook.maven.HookInstallation;
import dev.githook.maven.OtherInstallers;
import dev.githook.maven.OwnerProject;
import dev.githook.maven.Planner;
import dev.githook.maven.PomEditor;
import dev.githook.maven.RolloutWarnings;
import dev.githook.maven.effectivepom.Reactor;
import dev.githook.maven.init.PluginSurvey;
import dev.githook.message.Linter;
import dev.githook.plan.job.Hook;
import dev.githook.setup.PomChanges;
import dev.githook.setup.ProjectScan;
import dev.githook.setup.RecentCommits;
import dev.githook.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    @Inject
    private RolloutWarnings rolloutWarnings;

    @Override
    void run(OwnerProject owner) throws IOException {
        OwnerProject project = editor.projectToEdit(owner);
        XmlFile pom = XmlFile.read(project.pom());
        ConfigElement existing = project.configuration();
        Optional<Repository> repository = project.repositoryIfAny();
        Reactor reactor = editor.reactor(project);
        PluginSurvey survey = new PluginSurvey(reactor, reporter);
        if (repository.isPresent()) {
            survey.tryJobs(project, planner, build);
        }
        ProjectFiles files = project.files(repository.map(Repository::top).orElse(Disk.parent(project.pom())));
        PomChanges pomChanges =
                new ProjectScan(files, existing, survey.jobs(), OtherInstallers.in(reactor.modules())).adopt();
        // An error in a commitlint file or in a new job stops the goal here, before the POM is touched.
        planner.check(project, pomChanges.alone());
        ConfigElement rules = existing.child("commitMessage").isPresent() ? existing : pomChanges.alone();
        Linter linter = planner.linter(project, rules, "");
        survey.tell(pomChanges, existing);
        pomChanges.notes().forEach(reporter::info);
        pomChanges.warnings().forEach(reporter::warn);

        byte[] unformatted = pomChanges
                .addTo(editor.pluginBlock(project).addTo(pom), existing)
                .bytes();
        XmlFile edited = XmlFile.of(pom.path(), survey.formatted(pom, unformatted));
        boolean isInstalled = false;
        if (dryRun) {
            reporter.info("would change " + pom.path() + ":");
            pom.linesAddedIn(edited).forEach(line -> getLog().info(Printable.block(line)));
        } else {
            isInstalled = installation.inWorkTree(
                    editor.save(project, pom, edited, "added the plugin"),
                    new HookInstallation.Options(takeOver, strict));
        }

        boolean checksMessages = !rules.child("commitMessage").child("skip").flag(false);
        List<String> checks = new ArrayList<>();
        if (checksMessages) {
            repository.ifPresent(found -> RecentCommits.of(found, linter).tell(reporter));
            checks.add("the commit rules");
        }
        checks.addAll(jobs(List.of(existing, pomChanges.alone()), survey));
        String when = isInstalled ? "runs now: " : "will run once the hooks are installed: ";
        if (checks.isEmpty()) {
            reporter.info(when + "nothing");
        } else {
            reporter.info(when + Printable.line(String.join("; ", checks)));
        }
        pomChanges.summary().forEach(reporter::info);
        if (!pomChanges.cleanUpSteps().isEmpty()) {
            reporter.info("to clean up, in this order:");
            pomChanges.cleanUpSteps().forEach(step -> reporter.info("  " + step));
        }
        if (survey.jobs().stream().anyMatch(job -> pomChanges.hasBuiltIn(job.id()))) {
            reporter.info("to prove that the jobs give the same result as your build, run: mvn githook:compare");
        }
        rolloutWarnings.print(project);
    }

    /** For each hook, the jobs that can run. */
    private static List<String> jobs(List<ConfigElement> configurations, PluginSurvey survey) {
        List<String> parts = new ArrayList<>();
        for (Hook hook : Hook.values()) {
            List<String> ids = configurations.stream()
                    .map(configuration -> SharedElement.HOOKS.in(configuration).child(hook.id()))
                    .flatMap(element -> element.text().isEmpty() ? element.children().stream() : Stream.of(element))
                    .filter(job -> !job.name().equals("skip")
                            && !job.child("skip").text().equals("true"))
                    .map(ConfigElement::name)
                    .filter(survey::canRun)
                    .distinct()
                    .toList();
            if (!ids.isEmpty()) {
                parts.add("on " + hook.id() + ", " + String.join(", ", ids));
            }
        }
        return parts;
    }
}
