package dev.githook.maven.effectivepom;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.project.ProjectFiles;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.InstalledSettings;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.builtin.buildplugin.Route;
import dev.githook.builtin.buildplugin.WorkerCommand;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Finds a built-in job's plugins in every module, and gives each distinct set of settings its jars and its trial. */
public final class ReactorSettingsFinder implements ReactorSettings.Finder {
    private final MavenParts maven;
    private final Path store;
    private final Set<String> jobsWithoutWork = new HashSet<>();
    private @Nullable Reactor plain;

    public ReactorSettingsFinder(MavenParts maven, Path store) {
        this.maven = maven;
        this.store = store;
    }

    @Override
    public ReactorSettings find(ReactorSettings.Request request, ProjectFiles projectFiles) throws IOException {
        String job = request.job();
        try {
            if (request.isOptional() && !isInProject(job, projectFiles)) {
                return ReactorSettings.NONE;
            }
            ReactorSettings settings = resolve(job, request.viaMaven(), projectFiles);
            boolean alwaysNeedsMaven =
                    BuildPlugins.ofJob(job).get(0).forkedGoal().isPresent();
            if (!request.viaMaven() && !alwaysNeedsMaven) {
                settings.throughMaven()
                        .forEach(reason -> projectFiles.notes().add(job + " runs through Maven for " + reason));
            }
            return settings;
        } catch (UserError e) {
            if (request.isOptional() && !hasWork(job)) {
                return ReactorSettings.NONE;
            }
            String reason = Printable.clip(Printable.line(Reason.of(e)), 400);
            projectFiles.notes().add(job + " is skipped on commits, because it could not be set up: " + reason);
            return ReactorSettings.unavailable(reason);
        }
    }

    /** The calls of a job's goals, with those that are skipped. */
    public List<GoalCall> calls(String job, ProjectFiles projectFiles) throws IOException {
        return calls(job, projectFiles, new InstalledSettings(store, BuildPlugins.ALL, projectFiles));
    }

    /** Those of a plain build. If that cannot read the POMs or has no such plugin, those of the present build. */
    private List<GoalCall> calls(String job, ProjectFiles projectFiles, InstalledSettings installed)
            throws IOException {
        List<GoalCall> calls = calls(job, plain(projectFiles), projectFiles, installed);
        if (!calls.stream().allMatch(GoalCall::isSkipped)) {
            return calls;
        }
        Reactor asBuilt = Reactor.asBuilt(projectFiles.pom(), maven.session(), maven.builder());
        return calls(job, asBuilt, projectFiles, installed);
    }

    /** A plugin that only a parent POM manages is not the project's own. */
    private boolean isInProject(String job, ProjectFiles projectFiles) throws IOException {
        watch(plain(projectFiles), projectFiles); // A module may add the plugin later.
        return plain(projectFiles).jobs().contains(job);
    }

    private Reactor plain(ProjectFiles projectFiles) throws IOException {
        if (plain == null) {
            try {
                plain = Reactor.plain(projectFiles.pom(), maven.session(), maven.builder());
            } catch (UserError needsTheOptionsOfThisBuild) {
                plain = Reactor.asBuilt(projectFiles.pom(), maven.session(), maven.builder());
            }
        }
        return plain;
    }

    private static void watch(Reactor reactor, ProjectFiles projectFiles) throws IOException {
        reactor.config().files().forEach(projectFiles::watch);
        for (MavenProject module : reactor.modules()) {
            for (MavenProject source = module;
                    source != null && source.getFile() != null;
                    source = source.getParent()) {
                projectFiles.watch(source.getFile().toPath().toRealPath());
            }
            ProfileFiles.of(module, reactor.config().base()).forEach(projectFiles::watch);
        }
    }

    private List<GoalCall> calls(String job, Reactor reactor, ProjectFiles projectFiles, InstalledSettings installed)
            throws IOException {
        watch(reactor, projectFiles);
        return new GoalCalls(maven, reactor, projectFiles, installed.copiesByPath()).of(job);
    }

    private ReactorSettings resolve(String job, boolean viaMaven, ProjectFiles projectFiles) throws IOException {
        InstalledSettings installed = new InstalledSettings(store, BuildPlugins.ALL, projectFiles);
        PluginTrials trials = new PluginTrials(maven, projectFiles, installed);
        List<ReactorSettings.Use> uses = new ArrayList<>();
        Map<String, PluginSettings> used = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        projectFiles.keepModules();
        for (GoalCall call : calls(job, projectFiles, installed)) {
            if (call.isSkipped()) {
                continue;
            }
            for (PluginSettings read : call.plugin().prepare(call.settings())) {
                // One execution often formats, and another checks the same.
                boolean isNew = seen.add(call.directory()
                        + read.plugin().id
                        + read.globs()
                        + read.configuration()
                        + read.ratchetFrom().orElse("")
                        + read.facts());
                if (!isNew) {
                    continue;
                }
                PluginSettings settings = withResultFile(read, call, projectFiles.top());
                if (viaMaven) {
                    settings = settings.throughMaven("the job has <viaMaven>");
                }
                PluginTrials.Named named = trials.resolve(settings, call);
                String name = projectFiles
                        .storeFiles()
                        .add(named.fileName(), named.settings().format().getBytes(UTF_8));
                used.put(name, named.settings());
                uses.add(new ReactorSettings.Use(
                        call.directory(), name, read.all(PluginSettings.Fact.OUTSIDE_DIRECTORY)));
            }
        }
        if (uses.isEmpty()) {
            jobsWithoutWork.add(job);
            throw new UserError("no module has " + BuildPlugins.ofJob(job).get(0).key
                    + " with anything to do; is it skipped, or in a profile that is not active?");
        }
        return summary(uses, used);
    }

    /** False once {@link #find} has seen that every module skips the job's plugins or gives them nothing to do. */
    public boolean hasWork(String job) {
        return !jobsWithoutWork.contains(job);
    }

    private static PluginSettings withResultFile(PluginSettings settings, GoalCall call, Path top) {
        return call.resultFile(top)
                .map(file -> settings.withFact(PluginSettings.Fact.RESULT_FILE_IN_BUILD, file))
                .orElse(settings);
    }

    private static ReactorSettings summary(List<ReactorSettings.Use> uses, Map<String, PluginSettings> settingsByName) {
        Set<String> stored = new LinkedHashSet<>(settingsByName.keySet());
        Set<String> globs = new LinkedHashSet<>();
        Set<String> throughMaven = new LinkedHashSet<>();
        Set<String> awaitedFiles = new LinkedHashSet<>();
        String year = ReactorSettings.thisYear();
        boolean hasYear = false;
        for (PluginSettings settings : settingsByName.values()) {
            stored.addAll(settings.jars());
            stored.add(WorkerCommand.archiveName(settings.classPath()));
            settings.copies().forEach(copy -> stored.add(copy.value()));
            globs.addAll(settings.globs());
            awaitedFiles.addAll(settings.all(PluginSettings.Fact.AWAITED_FILE));
            if (settings.route() instanceof Route.ThroughMaven route) {
                throughMaven.add(String.join(",", settings.globs()) + ": " + route.reason());
            }
            hasYear |= settings.configuration().hasAny(element -> element.text().contains(year));
        }
        return new ReactorSettings(
                uses,
                List.copyOf(globs),
                List.copyOf(stored),
                List.copyOf(throughMaven),
                List.copyOf(awaitedFiles),
                "",
                hasYear ? year : "");
    }
}
