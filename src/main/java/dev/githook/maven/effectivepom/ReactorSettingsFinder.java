package dev.githook.maven.effectivepom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Fingerprint;
import dev.githook.base.project.ProjectFiles;
import dev.githook.base.shell.Sh;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.InstalledSettings;
import dev.githook.builtin.buildplugin.ModulePaths;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        return BuildPlugins.ALL.stream()
                .filter(plugin -> modules.stream().anyMatch(module -> module.getPlugin(plugin.key) != null))
                .map(plugin -> plugin.job)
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
        InstalledSettings installed = new InstalledSettings(store, BuildPlugins.ALL, projectFiles);
        List<ReactorSettings.Use> uses = new ArrayList<>();
        Map<String, PluginSettings> used = new LinkedHashMap<>();
        projectFiles.keepModules();
        for (MavenProject module : modules) {
            for (MavenProject source = module;
                    source != null && source.getFile() != null;
                    source = source.getParent()) {
                projectFiles.watch(source.getFile().toPath().toRealPath());
            }
            for (BuildPlugin plugin : BuildPlugins.ofJob(job)) {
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
            throw new UserError("no module has " + BuildPlugins.ofJob(job).get(0).key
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
        return Optional.ofNullable(module.getPlugin(plugin.key))
                .or(() -> Optional.ofNullable(module.getPluginManagement())
                        .filter(management -> !isInBuild)
                        .map(management -> management.getPluginsAsMap().get(plugin.key)));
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
        MojoDescriptor goal = Optional.ofNullable(descriptor.getMojo(plugin.goal))
                .orElseThrow(() -> new UserError(descriptor.getId() + " has no goal " + plugin.goal));
        MavenSession inModule = maven.session().clone();
        inModule.setCurrentProject(module);
        List<Setting> directories =
                new DirectoryProperties(module, requireNonNull(modules), projectFiles.directory()).find();
        Set<String> names = new LinkedHashSet<>();
        for (Map.Entry<String, ConfigElement> configuration : configurationsByGoal(
                        plugin, declared, descriptor.getId() + ":" + plugin.goal)
                .entrySet()) {
            ModulePaths paths = new ModulePaths(
                    module.getBasedir().toPath(),
                    Path.of(module.getBuild().getDirectory()),
                    projectFiles,
                    installed.copiesByPath());
            GoalSettings read = new GoalReader(plugin, goal, inModule, directories, paths)
                    .read(configuration.getValue(), configuration.getKey());
            for (PluginSettings settings :
                    read.text("skip").equals("true") ? List.<PluginSettings>of() : plugin.prepare(read)) {
                String name = Fingerprint.of(settings.format()
                                + declared.getDependencies()
                                + Runtime.version().feature()
                                + System.getProperty("maven.home"))
                        + ".settings";
                if (!resolvedByName.containsKey(name)) {
                    Optional<PluginSettings> known =
                            settings.whyMaven().isEmpty() ? installed.find(name) : Optional.of(settings);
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

    /** The distinct settings of the executions, each by what runs it on Maven's command line. */
    private static Map<String, ConfigElement> configurationsByGoal(BuildPlugin plugin, Plugin declared, String goal) {
        List<BuildPlugin.Execution> all = declared.getExecutions().stream()
                .map(execution ->
                        new BuildPlugin.Execution(execution.getGoals(), MavenXml.configuration(execution, declared)))
                .toList();
        Map<String, ConfigElement> configurations = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            PluginExecution execution = declared.getExecutions().get(i);
            if ((plugin.counts(all.get(i), all) || execution.getId().equals("default-cli"))
                    && !"none".equals(execution.getPhase())
                    && seen.add(all.get(i).configuration().toString())) {
                configurations.put(
                        Sh.quote(goal + "@" + execution.getId()), all.get(i).configuration());
            }
        }
        return configurations.isEmpty()
                ? Map.of(Sh.quote(goal), MavenXml.element(declared.getConfiguration()))
                : configurations;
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
