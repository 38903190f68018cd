package dev.githook.maven;

import dev.githook.files.Disk;
import dev.githook.maven.config.Node;
import dev.githook.maven.config.PlanReader;
import dev.githook.maven.config.Site;
import dev.githook.plan.Action;
import dev.githook.plan.Job;
import dev.githook.plan.Plan;
import dev.githook.plan.PlanFile;
import dev.githook.plan.Project;
import dev.githook.plan.State;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/** A goal that resolves the whole configuration. Its parameters are declared here and read by {@link PlanReader}. */
@SuppressWarnings("UnusedVariable")
abstract class PlanningMojo extends GithookMojo {
    /**
     * The hooks, each an element named as in githooks(5). Its text is one shell job, or its children are jobs with
     * the fields run, script, maven, tool, args, mainClass, jvmArgs, glob, exclude, onChange, skip, branches,
     * directory, env, timeout, hint and interactive.
     */
    @Parameter
    private PlexusConfiguration hooks;

    /** A committed folder, relative to the POM, whose files are named after hooks and run as jobs, such as .husky. */
    @Parameter
    private PlexusConfiguration hooksDirectory;

    /**
     * The commit-message check: skip, preset, types, scopes, rules, ignores, defaultIgnores, ignoreAuthors,
     * headerPattern, issuePrefixes, helpUrl, configFile and checkOnPush.
     */
    @Parameter
    private PlexusConfiguration commitMessage;

    /** Repository-local git settings, each an element such as pull.rebase. Uninstall restores the earlier values. */
    @Parameter
    private PlexusConfiguration gitConfig;

    /** What a commit or push does when the POM has changed since the hooks were installed: refresh (default) or warn. */
    @Parameter
    private PlexusConfiguration onDrift;

    /** The commit wizard: onCommit, types, questions and skipQuestions. */
    @Parameter
    private PlexusConfiguration wizard;

    /** The owner's place in the work tree. Its parent POMs in that tree are watched for changes. */
    final Site site(Path top) throws IOException {
        Site site = new Site(top, pom());
        Owners.parents(owner()).stream()
                .filter(parent -> parent.getFile() != null)
                .forEach(parent -> site.watch(Owners.pom(parent)));
        return site;
    }

    final Plan plan(Site site, State state) throws IOException {
        return plan(configuration(), site, state.repository().isBare(), knownTools(state));
    }

    Plan plan(Node configuration, Site site, boolean server, List<Action.Tool> known) throws IOException {
        List<Node> inherited = new ArrayList<>(Owners.parents(owner()).stream()
                .map(Declaration::configurationOf)
                .toList());
        Collections.reverse(inherited);
        return new PlanReader(configuration, inherited, site, artifacts(known), server).read(build());
    }

    static List<Action.Tool> knownTools(State state) throws IOException {
        List<Action.Tool> tools = new ArrayList<>();
        for (Path file : state.planFiles()) {
            for (Job job : PlanFile.readIfWhole(file).map(Plan::jobs).orElse(List.of())) {
                if (job.action() instanceof Action.Tool tool) {
                    tools.add(tool);
                }
            }
        }
        return tools;
    }

    final PlanReader.Build build() {
        List<String> options = new ArrayList<>();
        File settings = session.getRequest().getUserSettingsFile();
        if (settings != null
                && !settings.toPath().equals(Path.of(System.getProperty("user.home"), ".m2", "settings.xml"))) {
            options.add(Project.SETTINGS + Disk.slashed(settings.toPath().toAbsolutePath()));
        }
        String repository = session.getUserProperties()
                .getProperty("maven.repo.local", session.getSystemProperties().getProperty("maven.repo.local"));
        if (repository != null) {
            options.add("-Dmaven.repo.local=" + Disk.slashed(Path.of(repository).toAbsolutePath()));
        }
        List<String> profiles = new ArrayList<>(session.getRequest().getActiveProfiles());
        // Settings may switch on a profile that exists nowhere, which Maven 4 would refuse on a command line.
        Set<String> defined =
                new HashSet<>(session.getSettings().getProfilesAsMap().keySet());
        Stream.concat(Stream.of(owner()), Owners.parents(owner()).stream())
                .flatMap(source -> source.getModel().getProfiles().stream())
                .forEach(profile -> defined.add(profile.getId()));
        profiles.retainAll(defined);
        session.getRequest().getInactiveProfiles().stream()
                .filter(defined::contains)
                .forEach(profile -> profiles.add("!" + profile));
        return new PlanReader.Build(
                plugin().getVersion(), session.getSystemProperties().getProperty("maven.home", ""), options, profiles);
    }
}
