package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.builtin.adapter.BuildPlugins;
import dev.githook.builtin.buildplugin.BuildPlugin;
import dev.githook.builtin.buildplugin.GoalSettings;
import dev.githook.builtin.buildplugin.ModulePaths;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * Works out the value of each parameter of a goal in one module, as Maven would set it. A -D option of the present build
 * does not count: {@code -Dspotless.skip} is for that build, and must not switch a hook off.
 */
final class GoalReader {
    private final BuildPlugin plugin;
    private final MojoDescriptor goal;
    private final MavenSession session;
    private final MavenProject module;
    private final List<Setting> directories;
    private final ModulePaths paths;

    /** Whether a value has a property that is not in the POM, so that an earlier goal of the build must set it. */
    private boolean usesPropertyOfAnotherGoal;

    /** The module is the session's current project, and {@code directories} are its {@link DirectoryProperties}. */
    GoalReader(
            BuildPlugin plugin,
            MojoDescriptor goal,
            MavenSession session,
            List<Setting> directories,
            ModulePaths paths) {
        this.plugin = plugin;
        this.goal = goal;
        this.session = session;
        this.module = session.getCurrentProject();
        this.directories = directories;
        this.paths = paths;
    }

    /** {@code mavenGoal} names the goal, and any execution, on Maven's command line. */
    GoalSettings read(ConfigElement configuration, String mavenGoal) {
        List<ConfigElement.Xml> values = values(configuration);
        GoalSettings settings = new GoalSettings(
                plugin,
                (usesPropertyOfAnotherGoal ? "initialize " : "") + mavenGoal,
                goal.getParameterMap().keySet(),
                paths);
        values.forEach(settings::put);
        addFacts(settings);
        mapDirectories(settings);
        return settings;
    }

    private List<ConfigElement.Xml> values(ConfigElement configuration) {
        List<ConfigElement.Xml> values = new ArrayList<>();
        for (var parameter : goal.getParameters()) {
            String name = parameter.getName();
            ConfigElement given = configuration.child(name).isPresent() || parameter.getAlias() == null
                    ? configuration.child(name)
                    : configuration.child(parameter.getAlias());
            PlexusConfiguration declared = goal.getMojoConfiguration().getChild(name);
            String property = module.getProperties()
                    .getProperty(Objects.toString(declared.getValue(null), "").replaceAll("^\\$\\{|}$", ""));
            // An empty element such as <java/> is a setting too.
            if (given.isPresent() && (!given.isEmpty() || declared.getAttribute("default-value", null) == null)) {
                values.add(evaluated(name, given.xml()));
            } else {
                String text = property != null ? property : declared.getAttribute("default-value", "");
                evaluate(text.isEmpty() && !parameter.isEditable() ? declared.getValue("") : text)
                        .filter(value -> !value.isEmpty())
                        .ifPresentOrElse(value -> values.add(ConfigElement.Xml.of(name, value)), () -> {
                            // Maven gives such a parameter an empty collection, not null.
                            if (declared.getValue(null) != null
                                    && parameter.getType().matches(".*\\[]|java\\.util\\..*")) {
                                values.add(ConfigElement.Xml.of(name, ""));
                            }
                        });
            }
        }
        return values;
    }

    private void addFacts(GoalSettings settings) {
        settings.add(PluginSettings.Fact.MOJO_CLASS, goal.getImplementation());
        settings.add(PluginSettings.Fact.VERSION, goal.getPluginDescriptor().getVersion());
        settings.add(PluginSettings.Fact.PACKAGING, module.getPackaging().equals("pom") ? "pom" : "jar");
        settings.add(
                PluginSettings.Fact.ENCODING, module.getProperties().getProperty("project.build.sourceEncoding", ""));
        settings.add(
                PluginSettings.Fact.BUILD_DIRECTORY,
                PluginSettings.MODULE + "/"
                        + Path.of(module.getBuild().getDirectory()).getFileName());
        settings.add(
                PluginSettings.Fact.SOURCE_DIRECTORY,
                settings.sources(module.getBuild().getSourceDirectory()));
        settings.add(
                PluginSettings.Fact.TEST_SOURCE_DIRECTORY,
                settings.sources(module.getBuild().getTestSourceDirectory()));
        module.getResources().forEach(resource -> settings.add(PluginSettings.Fact.RESOURCE, describe(resource)));
        module.getTestResources()
                .forEach(resource -> settings.add(PluginSettings.Fact.TEST_RESOURCE, describe(resource)));
        settings.add(
                PluginSettings.Fact.LOCAL_REPOSITORY,
                session.getRepositorySession().getLocalRepository().getBasedir().toString());
    }

    private String describe(Resource resource) {
        String directory = paths.inCopy(resource.getDirectory());
        // Many modules take a licence from the top. That must not bring every staged file to all of them.
        return (directory.startsWith(PluginSettings.MODULE) ? directory : ModulePaths.NOWHERE) + "\n"
                + String.join(",", resource.getIncludes()) + "\n" + String.join(",", resource.getExcludes());
    }

    private void mapDirectories(GoalSettings settings) {
        for (var parameter : goal.getParameters()) {
            if (parameter.getName().matches("(?i).*(director(y|ies)|dir|outputFile|cacheFile|rulesFiles)")
                    // Checkstyle's includeTestSourceDirectory is a switch.
                    && !parameter.getType().matches("(?i).*boolean")
                    && settings.element(parameter.getName()).isPresent()) {
                ConfigElement.Xml value = settings.element(parameter.getName()).xml();
                boolean isList = parameter.getType().matches(".*\\[]|java\\.util\\..*");
                boolean isSources = parameter.getName().matches("(?i)(.*source)?director(y|ies)");
                settings.put((isList ? withItems(value) : value)
                        .mapTexts((name, text) -> text.startsWith(PluginSettings.OBJECT)
                                ? text
                                : isSources ? settings.sources(text) : paths.inCopy(text)));
            }
        }
    }

    /** Maven takes the text of a list for items with commas between them. */
    private static ConfigElement.Xml withItems(ConfigElement.Xml list) {
        if (!list.children().isEmpty() || !list.text().contains(",")) {
            return list;
        }
        return new ConfigElement.Xml(
                list.name(),
                "",
                list.attributes(),
                Lines.split(list.text(), ',').stream()
                        .map(item -> ConfigElement.Xml.of("item", item))
                        .toList());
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
                evaluate(element.text()).orElse(""),
                attributes,
                element.children().stream()
                        .map(child -> evaluated(child.name(), child))
                        .toList());
    }

    private Optional<String> evaluate(String text) {
        String filled = text;
        for (Setting directory : directories) {
            filled = filled.replace("${" + directory.name() + "}", directory.value());
        }
        Optional<String> value = evaluateAsMaven(filled);
        usesPropertyOfAnotherGoal |= !filled.equals(text)
                || value.filter(result -> !result.startsWith(PluginSettings.OBJECT) && result.contains("${"))
                        .isPresent();
        return value;
    }

    private Optional<String> evaluateAsMaven(String text) {
        if (!text.contains("$")) {
            return Optional.of(text);
        }
        String expression = text.matches("\\$\\{[^}]*}") ? text.substring(2, text.length() - 1) : "";
        if (!expression.isEmpty() && BuildPlugins.isSwitch(expression)) {
            return Optional.ofNullable(module.getProperties().getProperty(expression));
        }
        try {
            Object value = new PluginParameterExpressionEvaluator(session, new MojoExecution(goal)).evaluate(text);
            boolean isPlain = value instanceof String
                    || value instanceof File
                    || value instanceof Boolean
                    || value instanceof Number;
            return value == null
                    ? Optional.empty()
                    : Optional.of(isPlain ? value.toString() : PluginSettings.OBJECT + expression);
        } catch (ExpressionEvaluationException e) {
            throw new UserError(String.valueOf(e.getMessage()), e);
        }
    }
}
