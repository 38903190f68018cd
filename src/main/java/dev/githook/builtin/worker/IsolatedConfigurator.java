package dev.githook.builtin.worker;

import dev.githook.text.Lines;
import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.codehaus.plexus.component.configurator.BasicComponentConfigurator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * Maven's configurator with Maven's own Guava. In a build, a plugin's jars cannot hide Maven's. In a worker they share
 * one class path, where the plugin's come first, and some plugins bring a Guava that is too old for the configurator.
 */
final class IsolatedConfigurator extends URLClassLoader {
    private static final String CONFIGURATOR = "org.codehaus.plexus.component.configurator.";
    private static final IsolatedConfigurator LOADER = new IsolatedConfigurator();

    private IsolatedConfigurator() {
        super(mavensJarsFirst(), ClassLoader.getSystemClassLoader());
    }

    static void configure(
            Object mojo, PlexusConfiguration configuration, ExpressionEvaluator evaluator, ClassRealm realm)
            throws ReflectiveOperationException {
        Class<?> type = LOADER.loadClass(BasicComponentConfigurator.class.getName());
        type.getMethod(
                        "configureComponent",
                        Object.class,
                        PlexusConfiguration.class,
                        ExpressionEvaluator.class,
                        ClassRealm.class)
                .invoke(type.getConstructor().newInstance(), mojo, configuration, evaluator, realm);
    }

    private static URL[] mavensJarsFirst() {
        List<URL> jars = new ArrayList<>();
        for (String jar : Lines.split(System.getProperty("java.class.path"), File.pathSeparatorChar)) {
            try {
                jars.add(0, new File(jar).toURI().toURL());
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        }
        return jars.toArray(URL[]::new);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!isOwn(name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    /** The evaluator is the caller's, so its types are shared. */
    private static boolean isOwn(String name) {
        return name.startsWith("com.google.")
                || name.startsWith("org.eclipse.sisu.")
                || (name.startsWith(CONFIGURATOR) && !name.startsWith(CONFIGURATOR + "expression."));
    }
}
