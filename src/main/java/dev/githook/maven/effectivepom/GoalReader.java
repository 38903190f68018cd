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

    /** {@code arguments} is asked for what runs the goal through Maven, once the properties that it needs are known. */
    GoalSettings read(ConfigElement configuration, Supplier<String> arguments) {
        List<Value> values = new ArrayList<>();
        Set<String> lists = new HashSet<>();
        for (var parameter : goal.getParameters()) {
            String name = parameter.getName();
            PlexusConfiguration declared = goal.getMojoConfiguration().getChild(name);
            if (parameter.getType().matches(".*\\[]|java\\.util\\..*")) {
                lists.add(name);
            }
            ConfigElement given = configuration.child(name).isPresent() || parameter.getAlias() == null
                    ? configuration.child(name)
                    : configuration.child(parameter.getAlias());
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

    /** Adds what the goal may ask of the project. */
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
        // Maven 4 lets a POM name more than one.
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
            settings.add(
                    directory.kind(),
                    isResource
                            ? describe(directory.resource(), settings)
                            : settings.sources(directory.resource().getDirectory()));
        }
    }

    /** The POM wins over the parameter's property, and that over its default. An expression without a value counts as none. */
    private Value value(String name, PlexusConfiguration declared, ConfigElement inPom, boolean isList) {
        String expression = Objects.toString(declared.getValue(null), "");
        String defaultValue = Objects.toString(declared.getAttribute("default-value", null), "");
        Optional<ConfigElement.Xml> fallback = plain(name, expressions.optional(defaultValue))
                // Maven gives such a parameter an empty collection, not null.
                .or(() -> Optional.of(ConfigElement.Xml.of(name, "")).filter(empty -> isList && !expression.isEmpty()));
        if (!inPom.children().isEmpty()
                || (inPom.isPresent() && inPom.isEmpty() && (expression + defaultValue).isEmpty())) {
            // An empty element such as <java/> is a setting too.
            return new Value(fallback, Optional.of(evaluated(name, inPom.xml())));
        }
        return new Value(
                fallback,
                plain(
                        name,
                        inPom.isEmpty()
                                ? expressions.optional(expression)
                                : expressions.text(inPom.xml().text())));
    }

    private static Optional<ConfigElement.Xml> plain(String name, Optional<String> value) {
        return value.filter(text -> !text.isEmpty()).map(text -> ConfigElement.Xml.of(name, text));
    }

    private String describe(Resource resource, GoalSettings settings) {
        // Many modules take a licence from the top. That must not bring every staged file to all of them.
        String directory = paths.isAboveTheModule(resource.getDirectory())
                ? ModulePaths.NOWHERE
                : settings.sources(resource.getDirectory());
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
