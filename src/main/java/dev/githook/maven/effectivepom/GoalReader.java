package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModulePaths;
import dev.githook.builtin.buildplugin.PluginSettings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/** Works out the value of each parameter of a goal in one module, as Maven would set it. */
record GoalReader(
        BuildPlugin plugin, MojoDescriptor goal, MavenProject module, Expressions expressions, ModulePaths paths) {
    /** A parameter's default, and what the project has given it instead. */
    private record Value(Optional<ConfigElement.Xml> fallback, Optional<ConfigElement.Xml> given) {}

    /**
     * Reads the goal's settings.
     *
     * @param arguments gives the arguments that run the goal through Maven. It is called after all parameters are read,
     *     because the arguments depend on the properties that the parameters use.
     */
    GoalSettings read(ConfigElement configuration, Supplier<String> arguments) {
        List<Value> values = new ArrayList<>();
        Set<String> lists = new HashSet<>();
        for (var parameter : goal.getParameters()) {
            String name = parameter.getName();
            PlexusConfiguration declared = goal.getMojoConfiguration().getChild(name);
            if (parameter.getType().matches(".*\\[]|java\\.util\\..*")) {
                lists.add(name);
            }
            ConfigElement given = configuration.child(name);
            if (!given.isPresent() && parameter.getAlias() != null) {
                given = configuration.child(parameter.getAlias());
            }
            values.add(value(name, declared, given, lists.contains(name)));
        }
        GoalSettings settings = new GoalSettings(
                new GoalSettings.Goal(
                        plugin,
                        arguments.get(),
                        goal.getParameterMap().keySet(),
                        lists,
                        module.getModules(),
                        name -> expressions.optional("${" + name + "}").orElse("")),
                paths);
        for (Value value : values) {
            value.fallback().ifPresent(settings::put);
            value.given().ifPresent(settings::give);
        }
        return settings;
    }

    /** Adds the facts from which the worker builds a Maven project for the goal: directories, packaging and encoding. */
    void describeProject(GoalSettings settings, List<EarlierGoals.Added> added) {
        settings.add(PluginSettings.Fact.MOJO_CLASS, goal.getImplementation());
        settings.add(PluginSettings.Fact.VERSION, goal.getPluginDescriptor().getVersion());
        settings.add(PluginSettings.Fact.PACKAGING, module.getPackaging().equals("pom") ? "pom" : "jar");
        settings.add(
                PluginSettings.Fact.ENCODING, module.getProperties().getProperty("project.build.sourceEncoding", ""));
        String build = paths.inCopy(module.getBuild().getDirectory());
        settings.add(
                PluginSettings.Fact.BUILD_DIRECTORY,
                build.equals(ModulePaths.NOWHERE) ? PluginSettings.MODULE + "/target" : build);
        settings.add(
                PluginSettings.Fact.SOURCE_DIRECTORY,
                settings.sources(module.getBuild().getSourceDirectory()));
        settings.add(
                PluginSettings.Fact.TEST_SOURCE_DIRECTORY,
                settings.sources(module.getBuild().getTestSourceDirectory()));
        // The first source root is the source directory above. Maven 4 lets a POM name more.
        module.getCompileSourceRoots().stream()
                .skip(1)
                .forEach(root -> settings.add(PluginSettings.Fact.SOURCE_ROOT, settings.sources(root)));
        module.getTestCompileSourceRoots().stream()
                .skip(1)
                .forEach(root -> settings.add(PluginSettings.Fact.TEST_SOURCE_ROOT, settings.sources(root)));
        module.getResources()
                .forEach(resource -> settings.add(PluginSettings.Fact.RESOURCE, describe(resource, settings)));
        module.getTestResources()
                .forEach(resource -> settings.add(PluginSettings.Fact.TEST_RESOURCE, describe(resource, settings)));
        for (EarlierGoals.Added directory : added) {
            boolean isResource = directory.kind() == PluginSettings.Fact.RESOURCE
                    || directory.kind() == PluginSettings.Fact.TEST_RESOURCE;
            if (isResource) {
                settings.add(directory.kind(), describe(directory.resource(), settings));
            } else {
                settings.add(
                        directory.kind(), settings.sources(directory.resource().getDirectory()));
            }
        }
    }

    /** The POM wins over the parameter's property, and that over its default. An expression without a value counts as none. */
    private Value value(String name, PlexusConfiguration declared, ConfigElement inPom, boolean isList) {
        String expression = Objects.toString(declared.getValue(null), "");
        String defaultValue = Objects.toString(declared.getAttribute("default-value", null), "");
        Optional<ConfigElement.Xml> fallback = plain(name, expressions.optional(defaultValue));
        if (fallback.isEmpty() && isList && !expression.isEmpty()) {
            // Maven gives a list parameter that has a property an empty collection, not null.
            fallback = Optional.of(ConfigElement.Xml.of(name, ""));
        }
        // An empty element such as <java/> is a setting too, unless the parameter has a property or a default.
        boolean isEmptySetting = inPom.isPresent() && inPom.isEmpty() && expression.isEmpty() && defaultValue.isEmpty();
        if (!inPom.children().isEmpty() || isEmptySetting) {
            return new Value(fallback, Optional.of(evaluated(name, inPom.xml())));
        }
        if (inPom.isEmpty()) {
            return new Value(fallback, plain(name, expressions.optional(expression)));
        }
        return new Value(fallback, plain(name, expressions.text(inPom.xml().text())));
    }

    private static Optional<ConfigElement.Xml> plain(String name, Optional<String> value) {
        return value.filter(text -> !text.isEmpty()).map(text -> ConfigElement.Xml.of(name, text));
    }

    /** A resource as three lines: its directory, its includes and its excludes. */
    private String describe(Resource resource, GoalSettings settings) {
        String directory;
        if (paths.isAboveTheModule(resource.getDirectory())) {
            // Many modules have the top directory as a resource, to package the licence file. If that directory
            // counted, every staged file would belong to all of those modules.
            directory = ModulePaths.NOWHERE;
        } else {
            directory = settings.sources(resource.getDirectory());
        }
        return directory + "\n" + String.join(",", resource.getIncludes()) + "\n"
                + String.join(",", resource.getExcludes());
    }

    private ConfigElement.Xml evaluated(String name, ConfigElement.Xml element) {
        if (plugin.isVerbatim(name)) {
            return element;
        }
        List<Setting> attributes = element.attributes().stream()
                .filter(attribute -> !attribute.name().startsWith("combine."))
                .toList();
        return new ConfigElement.Xml(
                name,
                expressions.text(element.text()).orElse(""),
                attributes,
                element.children().stream()
                        .map(child -> evaluated(child.name(), child))
                        .toList());
    }
}
