package dev.githook.builtin.worker;

import dev.githook.base.config.ConfigElement;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.io.File;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.ClassWorld;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.codehaus.plexus.component.configurator.BasicComponentConfigurator;
import org.codehaus.plexus.component.configurator.ComponentConfigurationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Creates a plugin's own mojo, configures it with Maven's own configurator, and executes it. */
final class GoalExecution implements ExpressionEvaluator {
    private static final ClassRealm REALM =
            new ClassWorld("worker", ClassLoader.getSystemClassLoader()).getClassRealm("worker");

    /** Where the paths in a part of the configuration lead. */
    private enum PathsIn {
        COPY,
        /** For a program of the project that a step starts. It needs its real paths. */
        WORK_TREE
    }

    private final GoalPaths paths;
    private final MavenProject project;
    private final Components components;
    private final Set<File> programs = new HashSet<>();

    GoalExecution(GoalPaths paths, RecordedResolver resolver, PrintStream log) {
        this.paths = paths;
        this.project = new ProjectModel(paths).project();
        this.components = new Components(paths, project, resolver, log);
    }

    void execute() throws MojoExecutionException, MojoFailureException {
        Mojo mojo;
        try {
            mojo = configuredMojo();
        } catch (ReflectiveOperationException | ComponentConfigurationException e) {
            throw new NeedsMaven("its goal could not be configured", e);
        }
        mojo.setLog(components.log());
        mojo.execute();
    }

    private Mojo configuredMojo() throws ReflectiveOperationException, ComponentConfigurationException {
        Class<?> type = Class.forName(paths.settings().get(PluginSettings.Fact.MOJO_CLASS));
        PlexusConfiguration configuration = configuration(paths.settings().configuration(), PathsIn.COPY);
        try {
            Mojo mojo = (Mojo) components.create(type);
            new BasicComponentConfigurator().configureComponent(mojo, configuration, this, REALM);
            return mojo;
        } catch (ComponentConfigurationException | LinkageError e) {
            if (!isLinkageError(e)) {
                throw e;
            }
            // The plugin's jars hide a library that the configurator needs. The isolated configurator is not tried
            // first, because it loads its classes without the class-data archive.
            Mojo mojo = (Mojo) components.create(type);
            IsolatedConfigurator.configure(mojo, configuration, this, REALM);
            return mojo;
        }
    }

    private static boolean isLinkageError(@Nullable Throwable failure) {
        return failure != null && (failure instanceof LinkageError || isLinkageError(failure.getCause()));
    }

    @Override
    public @Nullable Object evaluate(@Nullable String expression) {
        if (expression == null || !expression.startsWith(PluginSettings.OBJECT)) {
            return expression;
        }
        return switch (expression.substring(PluginSettings.OBJECT.length())) {
            case "project" -> project;
            case "session" -> components.session();
            case "plugin" -> new ProjectModel(paths).descriptor();
            case "project.compileSourceRoots" -> project.getCompileSourceRoots();
            case "project.testCompileSourceRoots" -> project.getTestCompileSourceRoots();
            case "project.resources", "project.build.resources" -> project.getResources();
            case "project.testResources", "project.build.testResources" -> project.getTestResources();
            case "project.remotePluginRepositories", "project.remoteProjectRepositories" -> new ArrayList<>();
            case "repositorySystemSession" -> components.repositorySession();
            default -> null;
        };
    }

    /** Maven's configurator calls this for every parameter that is a file or a directory. */
    @Override
    public File alignToBaseDirectory(File file) {
        if (programs.contains(file)) {
            return paths.copy().real(paths.module()).resolve(file.toPath()).toFile();
        }
        return paths.copy().confine(paths.module().resolve(file.toPath())).toFile();
    }

    private PlexusConfiguration configuration(ConfigElement.Xml element, PathsIn pathsIn) {
        XmlPlexusConfiguration configuration = new XmlPlexusConfiguration(element.name());
        if (!element.text().isEmpty()) {
            if (pathsIn == PathsIn.WORK_TREE) {
                String value = paths.fillAsInBuild(element.text());
                configuration.setValue(value);
                programs.add(new File(value));
            } else {
                configuration.setValue(paths.fill(element.text()));
            }
        }
        PathsIn forChildren = paths.settings().plugin().isProgram(element) ? PathsIn.WORK_TREE : pathsIn;
        element.attributes().forEach(attribute -> configuration.setAttribute(attribute.name(), attribute.value()));
        for (ConfigElement.Xml child : element.children()) {
            if (evaluate(child.text()) != null) {
                configuration.addChild(configuration(child, forChildren));
            }
        }
        return configuration;
    }
}
