package dev.githook.maven.effectivepom;

import static java.util.Objects.requireNonNull;

import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModulePaths;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.InvalidPluginDescriptorException;
import org.apache.maven.plugin.PluginDescriptorParsingException;
import org.apache.maven.plugin.PluginNotFoundException;
import org.apache.maven.plugin.PluginResolutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.version.DefaultPluginVersionRequest;
import org.apache.maven.plugin.version.PluginVersionResolutionException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystemSession;

/**
 * Finds where the goals of a job run, and with which settings. If the build runs one, its executions decide. If not, the
 * team calls the goal by hand, which reaches every module.
 *
 * @param earlierCopies the copies of generated files that the installed plan has
 */
record GoalCalls(MavenParts maven, Reactor reactor, ProjectFiles projectFiles, Map<String, String> earlierCopies) {
    private static final String BY_HAND = "default-cli";

    /** A plugin in one module. */
    private record LoadedPlugin(
            BuildPlugin plugin,
            MavenProject module,
            Plugin declared,
            PluginDescriptor descriptor,
            SiblingModules siblings) {
        MojoDescriptor goal(String name) {
            return Optional.ofNullable(descriptor.getMojo(name))
                    .orElseThrow(() -> new UserError(descriptor.getId() + " has no goal " + name));
        }
    }

    private record CallAtStep(BuildStep step, GoalCall call) {}

    /** In the order of a build. */
    List<GoalCall> of(String job) throws IOException {
        List<BuildPlugin> plugins = BuildPlugins.ofJob(job);
        // A plugin that is only in <pluginManagement> is used only if the build has no other plugin for this job.
        if (plugins.stream().anyMatch(reactor::isInBuild)) {
            plugins.removeIf(plugin -> !reactor.isInBuild(plugin));
        }
        List<CallAtStep> all = new ArrayList<>();
        for (BuildPlugin plugin : plugins) {
            all.addAll(of(plugin));
        }
        boolean areAllInBuild = all.stream().noneMatch(atStep -> atStep.call().isByHand());
        List<GoalCall> calls = new ArrayList<>();
        for (MavenProject module : reactor.modules()) {
            Stream<CallAtStep> inModule =
                    all.stream().filter(atStep -> atStep.call().module().equals(module));
            if (areAllInBuild) {
                inModule = inModule.sorted(Comparator.comparing(CallAtStep::step, BuildStep.orderIn(module)));
            }
            inModule.forEach(atStep -> calls.add(atStep.call()));
        }
        return calls;
    }

    private List<CallAtStep> of(BuildPlugin plugin) throws IOException {
        List<LoadedPlugin> modules = new ArrayList<>();
        Map<String, SiblingModules> siblingsByDependencies = new HashMap<>();
        for (MavenProject module : reactor.modules()) {
            Optional<Plugin> declared = Optional.ofNullable(module.getPlugin(plugin.key))
                    .or(() -> Optional.ofNullable(module.getPluginManagement())
                            .map(management -> management.getPluginsAsMap().get(plugin.key)));
            if (declared.isPresent()) {
                String key = declared.get().getDependencies().toString();
                if (!siblingsByDependencies.containsKey(key)) {
                    siblingsByDependencies.put(
                            key, SiblingModules.among(declared.get().getDependencies(), reactor, projectFiles));
                }
                modules.add(load(plugin, module, declared.get(), requireNonNull(siblingsByDependencies.get(key))));
            }
        }
        List<CallAtStep> calls = new ArrayList<>();
        for (LoadedPlugin loaded : modules) {
            for (List<BuildStep> steps : executions(loaded)) {
                calls.add(callAtStep(loaded, steps));
            }
        }
        if (isOnlyRunByHand(plugin, calls)) {
            calls.clear();
            for (LoadedPlugin loaded : modules) {
                calls.add(callAtStep(loaded, List.of(byHand(loaded))));
            }
        }
        return calls;
    }

    private static boolean isOnlyRunByHand(BuildPlugin plugin, List<CallAtStep> callsInBuild) {
        if (plugin.isLinter()) {
            return callsInBuild.isEmpty();
        }
        // A team that skips the formatter in its build may still format by hand.
        return callsInBuild.stream().allMatch(atStep -> atStep.call().isSkipped());
    }

    /** For each execution that a build runs and that counts, its steps. */
    private static List<List<BuildStep>> executions(LoadedPlugin loaded) {
        Plugin declared = loaded.declared();
        if (loaded.module().getPlugin(loaded.plugin().key) == null) {
            return List.of();
        }
        List<List<BuildStep>> bound = declared.getExecutions().stream()
                .map(execution -> execution.getGoals().stream()
                        .filter(goal -> loaded.descriptor().getMojo(goal) != null)
                        .map(goal -> BuildStep.of(
                                declared, execution, goal, loaded.goal(goal).getPhase()))
                        .filter(BuildStep::isInBuild)
                        .toList())
                .filter(steps -> !steps.isEmpty())
                .toList();
        List<BuildPlugin.Execution> all =
                bound.stream().map(GoalCalls::asExecution).toList();
        return bound.stream()
                .filter(steps -> loaded.plugin().counts(asExecution(steps), all))
                .toList();
    }

    private static BuildPlugin.Execution asExecution(List<BuildStep> steps) {
        return new BuildPlugin.Execution(
                steps.stream().map(BuildStep::goal).toList(), steps.get(0).configuration());
    }

    /** The step for a goal that is called on the command line. It is placed in the later of the default phases of the goal and its check goal, so that it sees what earlier goals have added by then. */
    private static BuildStep byHand(LoadedPlugin loaded) {
        BuildPlugin plugin = loaded.plugin();
        PluginExecution execution = executionNamed(BY_HAND, loaded.declared());
        int phase = Math.max(
                BuildStep.index(loaded.goal(plugin.goal).getPhase()),
                BuildStep.index(loaded.goal(plugin.checkGoal).getPhase()));
        return new BuildStep(loaded.declared(), execution, plugin.goal, phase);
    }

    /** The call for one execution. If the execution only checks the format, the call is still to the goal that formats, with that execution's settings. It is then skipped only if the check is skipped. */
    private CallAtStep callAtStep(LoadedPlugin loaded, List<BuildStep> steps) throws IOException {
        BuildPlugin plugin = loaded.plugin();
        BuildStep first = steps.get(0);
        GoalCall call = call(loaded, new BuildStep(first.plugin(), first.execution(), plugin.goal, first.phase()));
        boolean runs = !call.isSkipped()
                && steps.stream()
                        .anyMatch(step -> plugin.isLinter() || step.goal().equals(plugin.goal));
        for (BuildStep step : steps) {
            boolean isFormatCheck = !plugin.isLinter() && step.goal().equals(plugin.checkGoal);
            if (!runs && isFormatCheck) {
                GoalCall check = call(loaded, step);
                runs = !check.isSkipped();
            }
        }
        if (runs && call.isSkipped()) {
            call.settings().checkOnlyInMaven();
        }
        return new CallAtStep(
                first,
                new GoalCall(
                        plugin,
                        call.module(),
                        call.directory(),
                        call.descriptor(),
                        call.siblings(),
                        call.settings(),
                        call.paths(),
                        !runs,
                        call.placeInBuild()));
    }

    private GoalCall call(LoadedPlugin loaded, BuildStep step) throws IOException {
        MavenProject module = loaded.module();
        MojoDescriptor goal = loaded.goal(step.goal());
        Expressions expressions = new Expressions(reactor, maven.sessionIn(module), goal);
        EarlierGoals earlier = new EarlierGoals(module, reactor, step, expressions, projectFiles);
        ModulePaths paths = new ModulePaths(
                module.getBasedir().toPath(),
                Path.of(module.getBuild().getDirectory()),
                parentDirectories(module),
                projectFiles,
                earlierCopies);
        Optional<GoalSettings> forked = forkedSettings(loaded, step);
        Supplier<String> arguments = () -> {
            if (forked.isPresent()) {
                // The phases up to compiling run the earlier goals, and build the sibling modules.
                return reactor.mavenOptions() + loaded.plugin().argumentsThatCompile(forked.get()) + " "
                        + step.argument();
            }
            return reactor.mavenOptions()
                    + earlier.arguments()
                    + step.argument()
                    + loaded.siblings().arguments();
        };
        GoalReader reader = new GoalReader(loaded.plugin(), goal, module, expressions, paths);
        GoalSettings settings = reader.read(step.configuration(), arguments);

        forked.ifPresent(settings::setForked);
        earlier.whyMaven().or(loaded.siblings()::whyMaven).ifPresent(settings::needMaven);
        reader.describeProject(settings, earlier.added());
        settings.mapPaths();
        if (!paths.missing().isEmpty() && forked.isEmpty()) {
            settings.awaitFilesFrom(earlier.argumentsThatCopyFiles());
        }
        if (loaded.plugin()
                .readsHistoryWith(loaded.declared().getDependencies().stream()
                        .map(one -> one.getGroupId() + ":" + one.getArtifactId())
                        .toList())) {
            settings.add(PluginSettings.Fact.NEEDS_REPOSITORY, PluginSettings.WITH_HISTORY);
        }
        settings.add(
                PluginSettings.Fact.LOCAL_REPOSITORY,
                maven.session()
                        .getRepositorySession()
                        .getLocalRepository()
                        .getBasedir()
                        .toString());
        reactor.config().jvmOptions().forEach(option -> settings.add(PluginSettings.Fact.JVM_OPTION, option));
        loaded.siblings().directories().forEach(directory -> settings.add(PluginSettings.Fact.SIBLING, directory));
        return new GoalCall(
                loaded.plugin(),
                module,
                projectFiles.fromTop(module.getBasedir().toPath().toRealPath()),
                loaded.descriptor(),
                loaded.siblings(),
                settings,
                paths,
                loaded.plugin().isSkipped(settings, step.goal()),
                step.execution().getId().equals(BY_HAND) ? OptionalInt.empty() : OptionalInt.of(step.placeIn(module)));
    }

    /** A forked goal gets the plugin's own configuration, and that of an execution whose id is the goal's name. */
    private Optional<GoalSettings> forkedSettings(LoadedPlugin loaded, BuildStep step) throws IOException {
        Optional<String> goal = loaded.plugin().forkedGoal();
        if (goal.isEmpty() || goal.get().equals(step.goal())) {
            return Optional.empty();
        }
        PluginExecution execution = executionNamed(goal.get(), loaded.declared());
        return Optional.of(call(loaded, new BuildStep(step.plugin(), execution, goal.get(), step.phase()))
                .settings());
    }

    /** An execution that no build runs, with the configuration that the POM has for this id. */
    private static PluginExecution executionNamed(String id, Plugin declared) {
        PluginExecution execution = new PluginExecution();
        execution.setId(id);
        Optional.ofNullable(declared.getExecutionsAsMap().get(id))
                .ifPresent(given -> execution.setConfiguration(given.getConfiguration()));
        return execution;
    }

    private static List<Path> parentDirectories(MavenProject module) throws IOException {
        List<Path> directories = new ArrayList<>();
        for (MavenProject parent = module.getParent();
                parent != null && parent.getFile() != null;
                parent = parent.getParent()) {
            directories.add(parent.getBasedir().toPath().toRealPath());
        }
        return directories;
    }

    private LoadedPlugin load(BuildPlugin plugin, MavenProject module, Plugin declared, SiblingModules siblings) {
        RepositorySystemSession session = maven.session().getRepositorySession();
        Plugin outside = declared.clone();
        outside.setDependencies(siblings.otherDependencies());
        try {
            if (outside.getVersion() == null) {
                outside.setVersion(maven.versions()
                        .get()
                        .resolve(new DefaultPluginVersionRequest(outside, session, module.getRemotePluginRepositories())
                                .setPom(module.getModel()))
                        .getVersion());
            }
            return new LoadedPlugin(
                    plugin,
                    module,
                    declared,
                    maven.plugins().loadPlugin(outside, module.getRemotePluginRepositories(), session),
                    siblings);
        } catch (PluginNotFoundException
                | PluginResolutionException
                | PluginDescriptorParsingException
                | InvalidPluginDescriptorException
                | PluginVersionResolutionException e) {
            throw new UserError(Lines.first(Reason.of(e)), e);
        }
    }
}
