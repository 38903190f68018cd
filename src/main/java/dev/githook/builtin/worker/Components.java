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
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        for (Constructor<?> other : type.getDeclaredConstructors()) {
            constructor = other.getParameterCount() < constructor.getParameterCount() ? other : constructor;
        }
        Class<?>[] needed = constructor.getParameterTypes();
        Object[] arguments = new Object[needed.length];
        for (int i = 0; i < needed.length; i++) {
            arguments[i] = find(needed[i]);
        }
        constructor.setAccessible(true);
        Object instance = constructor.newInstance(arguments);
        for (Class<?> level = type; level != null && level != AbstractMojo.class; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                Object component =
                        (field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0 ? find(field.getType()) : null;
                if (component != null) {
                    field.setAccessible(true);
                    field.set(instance, component);
                }
            }
        }
        return instance;
    }

    Log log() {
        return proxy(Log.class, this::log);
    }

    RepositorySystemSession repositorySession() {
        return proxy(
                RepositorySystemSession.class,
                (self, method, arguments) -> method.getName().equals("getLocalRepository")
                        ? new LocalRepository(paths.settings().get(PluginSettings.Fact.LOCAL_REPOSITORY))
                        : nothing(method));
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
                yield own.isPresent() ? create(Class.forName(own.get())) : null;
            }
        };
    }

    private @Nullable Object log(Object self, Method method, Object[] arguments) {
        if (Set.of("warn", "error", "info").contains(method.getName())) {
            for (Object argument : arguments) {
                out.println(argument instanceof Throwable failure ? failure.getMessage() : argument);
            }
        }
        return method.getName().matches("is(Info|Warn|Error)Enabled") ? (Object) true : nothing(method);
    }

    /** Files in the repository have got absolute paths at install time. Any other name is a resource in a jar. */
    private @Nullable Object resource(Object self, Method method, Object[] arguments) throws Exception {
        if (!method.getName().startsWith("getResourceAs")) {
            return nothing(method);
        }
        String name = (String) arguments[0];
        Path file = new File(name).toPath();
        if (!file.isAbsolute() || !Files.isRegularFile(file)) {
            try (InputStream content = ClassLoader.getSystemResourceAsStream(name.replaceFirst("^/", ""))) {
                if (content == null) {
                    throw Class.forName("org.codehaus.plexus.resource.loader.ResourceNotFoundException")
                            .asSubclass(Exception.class)
                            .getConstructor(String.class)
                            .newInstance(name);
                }
                file = Files.createDirectories(Path.of(project.getBuild().getDirectory()))
                        .resolve("resource-" + Fingerprint.of(name) + "-" + Disk.name(file));
                Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return method.getReturnType() == File.class ? file.toFile() : Files.newInputStream(file);
    }

    private static @Nullable Object buildContext(Object self, Method method, Object[] arguments) throws IOException {
        return switch (method.getName()) {
            case "hasDelta" -> true;
            case "newFileOutputStream" -> new FileOutputStream((File) arguments[0]);
            default -> nothing(method);
        };
    }

    private static @Nullable Object nothing(Method method) {
        return method.getReturnType() == boolean.class ? false : null;
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
