package dev.githook.builtin.content;

import dev.githook.text.UserError;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads the parsers of the package {@code base.syntax}, together with the libraries that they need and a hook's JVM lacks. */
public final class ParserLibraries extends URLClassLoader {
    private static final String PACKAGE = "dev.githook.base.syntax.";

    /** A jar with other content has another name, so the resident JVM can keep a loader for as long as it runs. */
    private static final Map<List<String>, ParserLibraries> LOADERS = new ConcurrentHashMap<>();

    private ParserLibraries(List<String> jars) {
        super(urls(jars), ParserLibraries.class.getClassLoader());
    }

    /** A new object of one of the package's classes, as an interface that it has. */
    public static <T> T create(String className, Class<T> type, List<String> jars) {
        try {
            ClassLoader loader = LOADERS.computeIfAbsent(jars, ParserLibraries::new);
            return loader.loadClass(PACKAGE + className)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new UserError("a jar that this check needs is gone; run: mvn githook:install", e);
        }
    }

    /** The parent has the package too, but a class from there would not see the libraries. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(PACKAGE)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }

    private static URL[] urls(List<String> jars) {
        List<URL> urls = new ArrayList<>(List.of(
                ParserLibraries.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String jar : jars) {
            try {
                urls.add(Path.of(jar).toUri().toURL());
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        }
        return urls.toArray(new URL[0]);
    }
}
