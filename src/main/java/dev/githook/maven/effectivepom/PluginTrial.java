package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.git.Git;
import dev.githook.base.project.ProjectFiles;
import dev.githook.base.shell.ArchiveUse;
import dev.githook.builtin.buildplugin.CopyRepository;
import dev.githook.builtin.buildplugin.ModuleCopy;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.builtin.buildplugin.Wire;
import dev.githook.builtin.buildplugin.WorkerCommand;
import dev.githook.builtin.buildplugin.WorkerProcess;
import dev.githook.builtin.worker.ResolverRequests;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.PluginResolutionException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.ClassWorld;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.slf4j.LoggerFactory;

/** Runs a goal once in a worker, on no files. That shows whether it works without Maven, and which jars it asks for. */
record PluginTrial(MavenParts maven, ProjectFiles projectFiles, GoalCall call) {
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    /** Maven's own jars that no goal of ours needs. One of them would also take over the logging. */
    private static final Pattern NOT_NEEDED = Pattern.compile(
            ".*(wagon|slf4j-(provider|simple|wrapper)|maven-logging|logback|jansi|jline|http|commons-|transport|connector|cipher|sec-dispatcher|mvnd|jcl-over).*");

    /** SLF4J bindings that a plugin may bring. A build ignores them, and old versions do not work with Maven's SLF4J. */
    private static final Pattern OTHER_LOGGING = Pattern.compile("slf4j-(jdk14|log4j12|reload4j)-.*");

    /** {@code siblings} is the name in the store of a jar that stands for the {@link SiblingModules}. */
    PluginSettings run(PluginSettings settings, Optional<String> siblings) throws IOException {
        LoggerFactory.getLogger("githook")
                .debug("githook: trying {} without Maven", call.descriptor().getId());
        List<Path> jars = classPath(call.descriptor());
        List<String> missing = call.paths().missing();
        List<Setting> artifacts = new ArrayList<>();
        Instant deadline = Instant.now().plus(TIMEOUT);
        BooleanSupplier isLate = () -> Instant.now().isAfter(deadline);

        try (ModuleCopy copy =
                        new ModuleCopy(projectFiles.top(), call.directory(), Map.of(), CopyRepository.empty(settings));
                WorkerProcess worker = new WorkerProcess(
                        new WorkerCommand(
                                workerClassPath(jars, siblings, copy),
                                Optional.of(copy.temporary().resolve(".start")),
                                projectFiles.top(),
                                projectFiles.directory(),
                                List.of(),
                                new Git(projectFiles.top(), System.getenv()),
                                settings.all(PluginSettings.Fact.JVM_OPTION)),
                        0,
                        ArchiveUse.crashLog(copy.temporary()),
                        List.of())) {
            Path store = copy.temporary().resolve(".store");
            Optional<PluginSettings> fetching = settings.plugin().toFetchJars(settings);
            Path file = writeTrial(fetching.orElse(settings), store, missing);
            List<String> answer = worker.ask(copy.request(Wire.TRY, file, "UNIX"), isLate);
            while (answer.get(0).equals(Wire.RESOLVE)) {
                String request = answer.get(1);
                List<Path> fetched = fetch(request);
                if (Setting.find(artifacts, request).isEmpty()) {
                    projectFiles.classPath(fetched).forEach(jar -> artifacts.add(new Setting(request, jar)));
                }
                answer = worker.ask(
                        Stream.concat(Stream.of(Wire.RESOLVE), fetched.stream().map(Path::toString))
                                .toList(),
                        isLate);
            }
            // The trial uses an empty file in place of each missing one, and the goal may fail on that. Such a
            // failure is ignored, unless the trial had to find out which jars the goal fetches.
            boolean works = answer.get(0).equals(Wire.PASSED)
                    || (answer.get(0).equals(Wire.FAILED) && !missing.isEmpty() && fetching.isEmpty());
            List<String> classPath = projectFiles.classPath(jars);
            siblings.ifPresent(jar -> classPath.add(1, jar));
            if (!works) {
                return settings.throughMaven(reason(answer.get(2)));
            }
            return settings.resolved(classPath, artifacts);
        }
    }

    private static String reason(String failure) {
        if (failure.isBlank()) {
            return "it failed without Maven, and gave no reason";
        }
        if (failure.contains("UnsupportedClassVersionError")) {
            return "it needs a newer JDK than Java " + Runtime.version().feature() + ", with which this build runs";
        }
        return "it did not run without Maven (" + Printable.clip(Printable.line(failure.replace('\n', ' ')), 300) + ")";
    }

    private List<String> workerClassPath(List<Path> jars, Optional<String> siblings, ModuleCopy copy)
            throws IOException {
        List<Path> all = new ArrayList<>(jars);
        if (siblings.isPresent()) {
            all.add(
                    1,
                    Files.write(
                            copy.temporary().resolve(".modules.jar"),
                            projectFiles.storeFiles().content(siblings.get()).orElseThrow()));
        }
        all.add(0, maven.ownJar());
        return all.stream().map(Path::toString).toList();
    }

    private Path writeTrial(PluginSettings settings, Path store, List<String> missing) throws IOException {
        Path empty = Files.writeString(Files.createDirectories(store).resolve("empty.properties"), "");
        for (Setting copy : settings.copies()) {
            Optional<byte[]> content = projectFiles.storeFiles().content(copy.value());
            Files.write(store.resolve(copy.value()), content.orElse(new byte[0]));
        }
        ConfigElement.Xml configuration =
                settings.configuration().mapTexts((name, text) -> missing.contains(text) ? empty.toString() : text);
        return Files.writeString(
                store.resolve("settings"),
                settings.withConfiguration(configuration).format());
    }

    /** The plugin with its dependencies, then what Maven itself would give it. */
    private List<Path> classPath(PluginDescriptor descriptor) {
        try {
            List<Path> jars = new ArrayList<>(files(maven.plugins()
                    .getPluginRealm(maven.sessionIn(call.module()), descriptor)
                    .getURLs()));
            jars.removeIf(jar -> OTHER_LOGGING.matcher(Disk.name(jar)).matches());
            if (MavenProject.class.getClassLoader() instanceof URLClassLoader core) {
                files(core.getURLs()).stream()
                        .filter(jar -> !NOT_NEEDED.matcher(Disk.name(jar)).matches())
                        .sorted()
                        .forEach(jars::add);
            }
            jars.addAll(
                    files(ClassWorld.class.getProtectionDomain().getCodeSource().getLocation()));
            return jars.stream().filter(Files::isRegularFile).distinct().toList();
        } catch (PluginResolutionException | PluginManagerException e) {
            throw new UserError(Lines.first(Reason.of(e)), e);
        }
    }

    private static List<Path> files(URL... urls) {
        List<Path> files = new ArrayList<>();
        for (URL url : urls) {
            try {
                files.add(Path.of(url.toURI()));
            } catch (URISyntaxException notEscaped) {
                files.add(new File(url.getPath()).toPath());
            }
        }
        return files;
    }

    private List<Path> fetch(String request) {
        CollectRequest collect =
                ResolverRequests.parse(request).setRepositories(call.module().getRemotePluginRepositories());
        try {
            return maven
                    .resolver()
                    .resolveDependencies(maven.session().getRepositorySession(), new DependencyRequest(collect, null))
                    .getArtifactResults()
                    .stream()
                    .map(result -> result.getArtifact().getFile().toPath().toAbsolutePath())
                    .toList();
        } catch (DependencyResolutionException e) {
            throw new UserError(Lines.first(Reason.of(e)), e);
        }
    }
}
