package dev.githook.maven.effectivepom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.project.ProjectFiles;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.builtin.buildplugin.WorkerCommand;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.InvalidPluginDescriptorException;
import org.apache.maven.plugin.PluginDescriptorParsingException;
import org.apache.maven.plugin.PluginNotFoundException;
import org.apache.maven.plugin.PluginResolutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Finds a built-in job's plugins in every module, and resolves each distinct set of settings once. */
public final class ReactorSettingsFinder implements ReactorSettings.Finder {
    /** The parts of Maven that this needs. */
    public record Maven(
            MavenSession session,
            ProjectBuilder builder,
            BuildPluginManager plugins,
            RepositorySystem resolver,
            Path ownJar) {}

    private final Maven maven;
    private final Path store;
    private final Map<String, PluginSettings> resolvedByName = new HashMap<>();
    private @Nullable List<MavenProject> modules;

    public ReactorSettingsFinder(Maven maven, Path store) {
        this.maven = maven;
        this.store = store;
    }

    /** The built-in jobs whose plugins any module of the reactor has. */
    public static List<String> jobsFor(List<MavenProject> modules) {
        return Stream.of(BuildPlugin.values())
                .filter(plugin -> modules.stream().anyMatch(module -> module.getPlugin(plugin.key()) != null))
                .map(BuildPlugin::job)
                .distinct()
                .toList();
    }

    @Override
    public ReactorSettings find(String job, ProjectFiles projectFiles) throws IOException {
        try {
            ReactorSettings settings = resolve(job, projectFiles);
            settings.throughMaven()
                    .forEach(reason -> projectFiles.notes().add(job + " runs through Maven for " + reason));
            return settings;
        } catch (UserError e) {
            String reason = Printable.clip(Printable.line(String.valueOf(e.getMessage())), 400);
            projectFiles.notes().add(job + " is skipped on commits, because it could not be set up: " + reason);
            return ReactorSettings.unavailable(reason);
        }
    }

    private ReactorSettings resolve(String job, ProjectFiles projectFiles) throws IOException {
        modules = modules == null ? ModuleProjects.of(projectFiles.pom(), maven.session(), maven.builder()) : modules;
        InstalledSettings installed = new InstalledSettings(store, projectFiles);
        List<ReactorSettings.Use> uses = new ArrayList<>();
        Map<String, PluginSettings> used = new LinkedHashMap<>();
        projectFiles.keepModules();
        for (MavenProject module : modules) {
            for (MavenProject source = module;
                    source != null && source.getFile() != null;
                    source = source.getParent()) {
                projectFiles.watch(source.getFile().toPath().toRealPath());
            }
            for (BuildPlugin plugin : BuildPlugin.ofJob(job)) {
                Optional<Plugin> declared = declared(plugin, module, job);
                for (String fileName : declared.isEmpty()
                        ? List.<String>of()
                        : resolve(plugin, declared.get(), module, projectFiles, installed)) {
                    PluginSettings settings = requireNonNull(resolvedByName.get(fileName));
                    String name = projectFiles
                            .storeFiles()
                            .add(fileName, settings.format().getBytes(UTF_8));
                    used.put(name, settings);
                    uses.add(new ReactorSettings.Use(
                            projectFiles.fromTop(module.getBasedir().toPath().toRealPath()),
                            name,
                            settings.all(PluginSettings.Fact.OUTSIDE_DIRECTORY)));
                }
            }
        }
        if (uses.isEmpty()) {
            throw new UserError("no module has " + BuildPlugin.ofJob(job).get(0).key()
                    + " with anything to do; is it skipped, or in a profile that is not active?");
        }
        Set<String> stored = new LinkedHashSet<>(used.keySet());
        for (PluginSettings settings : used.values()) {
            stored.addAll(settings.jars());
            stored.add(WorkerCommand.archiveName(settings.classPath()));
            settings.copies().forEach(copy -> stored.add(copy.value()));
        }
        return new ReactorSettings(
                uses,
                used.values().stream()
                        .flatMap(settings -> settings.globs().stream())
                        .distinct()
                        .toList(),
                List.copyOf(stored),
                used.values().stream()
                        .filter(settings -> !settings.whyMaven().isEmpty())
                        .map(settings -> String.join(",", settings.globs()) + ": " + settings.whyMaven())
                        .distinct()
                        .toList(),
                "");
    }

    /**
     * A plugin that is only managed runs when it is called by hand. It counts if the build has none of the job's
     * plugins.
     */
    private Optional<Plugin> declared(BuildPlugin plugin, MavenProject module, String job) {
        boolean isInBuild = jobsFor(requireNonNull(modules)).contains(job);
        return Optional.ofNullable(module.getPlugin(plugin.key()))
                .or(() -> Optional.ofNullable(module.getPluginManagement())
                        .filter(management -> !isInBuild)
                        .map(management -> management.getPluginsAsMap().get(plugin.key())));
    }

    /** Returns the names of the settings, one for each execution with settings of its own. */
    private Set<String> resolve(
            BuildPlugin plugin,
            Plugin declared,
            MavenProject module,
            ProjectFiles projectFiles,
            InstalledSettings installed)
            throws IOException {
        PluginDescriptor descriptor = descriptor(declared, module);
        MojoDescriptor goal = Optional.ofNullable(descriptor.getMojo(plugin.goal()))
                .orElseThrow(() -> new UserError(descriptor.getId() + " has no goal " + plugin.goal()));
        List<PluginExecution> executions = declared.getExecutions().stream()
                .filter(execution -> plugin.isRunBy(execution.getGoals())
                        || (plugin == BuildPlugin.CHECKSTYLE
                                && CheckstyleSettings.isReportThatCounts(execution, declared))
                        || execution.getId().equals("default-cli"))
                .toList();
        Map<String, ConfigElement> configurationsByGoal = new LinkedHashMap<>();
        String mavenGoal = descriptor.getId() + ":" + plugin.goal();
        for (PluginExecution execution : executions) {
            ConfigElement configuration = MavenXml.configuration(execution, declared);
            if (!"none".equals(execution.getPhase())
                    && configurationsByGoal.values().stream()
                            .noneMatch(other -> other.toString().equals(configuration.toString()))) {
                configurationsByGoal.put(Sh.quote(mavenGoal + "@" + execution.getId()), configuration);
            }
        }
        if (configurationsByGoal.isEmpty()) {
            configurationsByGoal.put(Sh.quote(mavenGoal), MavenXml.element(declared.getConfiguration()));
        }
        List<Setting> directories =
                new DirectoryProperties(module, requireNonNull(modules), projectFiles.directory()).find();
        Set<String> names = new LinkedHashSet<>();
        for (Map.Entry<String, ConfigElement> configuration : configurationsByGoal.entrySet()) {
            ModulePaths paths = new ModulePaths(module, projectFiles, installed.copiesByPath());
            GoalParameterValues values =
                    new GoalParameterValues(maven.session(), module, directories, goal, configuration.getValue());
            String mavenGoals = (values.usesPropertyOfAnotherGoal() ? "initialize " : "") + configuration.getKey();
            GoalSettings prepared = new GoalSettings(plugin, goal, mavenGoals, module, values, paths, projectFiles);
            prepared.add(
                    PluginSettings.Fact.LOCAL_REPOSITORY,
                    maven.session()
                            .getRepositorySession()
                            .getLocalRepository()
                            .getBasedir()
                            .toString());
            for (PluginSettings settings :
                    values.text("skip").equals("true") ? List.<PluginSettings>of() : adapt(prepared)) {
                String name = Fingerprint.of(settings.format()
                                + declared.getDependencies()
                                + Runtime.version().feature()
                                + System.getProperty("maven.home"))
                        + ".settings";
                if (!resolvedByName.containsKey(name)) {
                    Optional<PluginSettings> known =
                            settings.whyMaven().isEmpty() ? installed.find(name) : Optional.of(settings);
                    MavenSession inModule = maven.session().clone();
                    inModule.setCurrentProject(module);
                    resolvedByName.put(
                            name,
                            known.isPresent()
                                    ? known.get()
                                    : new PluginTrial(
                                                    inModule,
                                                    maven.plugins(),
                                                    maven.resolver(),
                                                    maven.ownJar(),
                                                    projectFiles)
                                            .resolve(settings, descriptor, module, paths.missing()));
                }
                names.add(name);
            }
        }
        return names;
    }

    private static List<PluginSettings> adapt(GoalSettings goal) {
        return switch (goal.plugin()) {
            case SPOTLESS -> SpotlessSettings.of(goal);
            case CHECKSTYLE -> CheckstyleSettings.of(goal);
            case SPRING_JAVAFORMAT, FMT, COVEO_FMT, FORMATTER, IMPSORT -> {
                goal.locateFiles("config\\w*File", false);
                goal.values().set("forkMode", "never");
                goal.values().set("failOnUnknownFolder", "false");
                // The formatter plugin also takes web files, each kind unless it is told to skip it.
                boolean isJavaOnly = goal.plugin() != BuildPlugin.FORMATTER
                        && goal.values().text("filesNamePattern").matches("|.*\\.java");
                yield List.of(goal.finish(
                        isJavaOnly
                                ? List.of("*.java")
                                : goal.plugin() == BuildPlugin.FORMATTER
                                        ? List.of("*.{java,js,html,xml,json,css}")
                                        : List.of("*"),
                        "",
                        ""));
            }
        };
    }

    private PluginDescriptor descriptor(Plugin declared, MavenProject module) {
        if (declared.getVersion() == null) {
            throw new UserError(declared.getKey() + " has no <version>");
        }
        try {
            return maven.plugins()
                    .loadPlugin(
                            declared,
                            module.getRemotePluginRepositories(),
                            maven.session().getRepositorySession());
        } catch (PluginNotFoundException
                | PluginResolutionException
                | PluginDescriptorParsingException
                | InvalidPluginDescriptorException e) {
            throw new UserError(Lines.first(String.valueOf(e.getMessage())), e);
        }
    }
}
