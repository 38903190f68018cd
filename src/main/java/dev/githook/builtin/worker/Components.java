package dev.githook.builtin.worker;

import dev.githook.base.files.Disk;
import dev.githook.base.files.Fingerprint;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.LocalRepository;
import org.jspecify.annotations.Nullable;

/** Gives a mojo the few components that it would get from Maven's container. */
record Components(GoalPaths paths, MavenProject project, RecordedResolver resolver, PrintStream out) {
    /** An instance with components in its constructor and in its fields. */
    Object create(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = shortestConstructor(type);
        Class<?>[] needed = constructor.getParameterTypes();
        Object[] arguments = new Object[needed.length];
        for (int i = 0; i < needed.length; i++) {
            arguments[i] = find(needed[i]);
        }
        constructor.setAccessible(true);
        Object instance = constructor.newInstance(arguments);
        injectFields(instance);
        return instance;
    }

    private static Constructor<?> shortestConstructor(Class<?> type) {
        Constructor<?> shortest = type.getDeclaredConstructors()[0];
        for (Constructor<?> other : type.getDeclaredConstructors()) {
            if (other.getParameterCount() < shortest.getParameterCount()) {
                shortest = other;
            }
        }
        return shortest;
    }

    private void injectFields(Object instance) throws ReflectiveOperationException {
        for (Class<?> type = instance.getClass();
                type != null && type != AbstractMojo.class;
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) || Modifier.isFinal(field.getModifiers())) {
                    continue;
                }
                Object component = find(field.getType());
                if (component != null) {
                    field.setAccessible(true);
                    field.set(instance, component);
                }
            }
        }
    }

    Log log() {
        return proxy(Log.class, this::log);
    }

    RepositorySystemSession repositorySession() {
        return proxy(RepositorySystemSession.class, (self, method, arguments) -> {
            if (method.getName().equals("getLocalRepository")) {
                return new LocalRepository(paths.settings().get(PluginSettings.Fact.LOCAL_REPOSITORY));
            }
            return falseOrNull(method);
        });
    }

    /** It is made with the only constructor that Maven 3.6 to 4 share, which needs no container. */
    @SuppressWarnings({"deprecation", "NullAway"})
    MavenSession session() {
        MavenSession session = new MavenSession(
                null, repositorySession(), new DefaultMavenExecutionRequest(), new DefaultMavenExecutionResult());
        session.setProjects(List.of(project));
        return session;
    }

    /** Most of these types are on the plugin's class path only, so they are known by name. */
    private @Nullable Object find(Class<?> type) throws ReflectiveOperationException {
        return switch (type.getName()) {
            case "org.apache.maven.project.MavenProject" -> project;
            case "org.apache.maven.execution.MavenSession" -> session();
            case "org.eclipse.aether.RepositorySystem" ->
                proxy(type, (self, method, arguments) -> resolver.answer(method, arguments));
            case "org.codehaus.plexus.resource.ResourceManager" -> proxy(type, this::resource);
            case "org.sonatype.plexus.build.incremental.BuildContext", "org.codehaus.plexus.build.BuildContext" ->
                proxy(type, Components::buildContext);
            case "org.codehaus.plexus.logging.Logger" -> proxy(type, this::log);
            default -> {
                Optional<String> own = paths.settings().plugin().component(type.getName());
                if (own.isEmpty()) {
                    yield null;
                }
                yield create(Class.forName(own.get()));
            }
        };
    }

    private @Nullable Object log(Object self, Method method, Object[] arguments) {
        if (Set.of("warn", "error", "info").contains(method.getName())) {
            for (Object argument : arguments) {
                out.println(argument instanceof Throwable failure ? failure.getMessage() : argument);
            }
        }
        if (method.getName().matches("is(Info|Warn|Error)Enabled")) {
            return true;
        }
        return falseOrNull(method);
    }

    /** Files in the repository have got absolute paths at install time. Any other name is a resource in a jar. */
    private @Nullable Object resource(Object self, Method method, Object[] arguments) throws Exception {
        if (!method.getName().startsWith("getResourceAs")) {
            return falseOrNull(method);
        }
        String name = (String) arguments[0];
        Path file = new File(name).toPath();
        if (!file.isAbsolute() || !Files.isRegularFile(file)) {
            file = extractFromClassPath(name);
        }
        if (method.getReturnType() == File.class) {
            return file.toFile();
        }
        return Files.newInputStream(file);
    }

    /** Copies a resource into the build directory, and returns the copy. */
    private Path extractFromClassPath(String name) throws Exception {
        try (InputStream content = ClassLoader.getSystemResourceAsStream(name.replaceFirst("^/", ""))) {
            if (content == null) {
                throw Class.forName("org.codehaus.plexus.resource.loader.ResourceNotFoundException")
                        .asSubclass(Exception.class)
                        .getConstructor(String.class)
                        .newInstance(name);
            }
            Path directory = Files.createDirectories(Path.of(project.getBuild().getDirectory()));
            Path file =
                    directory.resolve("resource-" + Fingerprint.of(name) + "-" + Disk.name(new File(name).toPath()));
            Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
            return file;
        }
    }

    private static @Nullable Object buildContext(Object self, Method method, Object[] arguments) throws IOException {
        return switch (method.getName()) {
            case "hasDelta" -> true;
            case "newFileOutputStream" -> new FileOutputStream((File) arguments[0]);
            default -> falseOrNull(method);
        };
    }

    private static @Nullable Object falseOrNull(Method method) {
        return method.getReturnType() == boolean.class ? false : null;
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
