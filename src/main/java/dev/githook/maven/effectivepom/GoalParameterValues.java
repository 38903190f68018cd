package dev.githook.maven.effectivepom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.UserError;
import java.io.File;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * The value of each parameter of a goal in one module, as Maven would set it. A -D option of the present build does not
 * count: {@code -Dspotless.skip} is for that build, and must not switch a hook off.
 */
final class GoalParameterValues {
    private final MavenProject module;
    private final PluginParameterExpressionEvaluator evaluator;
    private final Map<String, ConfigElement.Xml> valuesByName = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    private final List<Setting> directories;
    private boolean usesPropertyOfAnotherGoal;

    /** {@code directories} are the module's {@link DirectoryProperties}. */
    GoalParameterValues(
            MavenSession session,
            MavenProject module,
            List<Setting> directories,
            MojoDescriptor goal,
            ConfigElement configuration) {
        this.directories = directories;
        MavenSession inModule = session.clone();
        inModule.setCurrentProject(module);
        this.module = module;
        this.evaluator = new PluginParameterExpressionEvaluator(inModule, new MojoExecution(goal));
        for (var parameter : goal.getParameters()) {
            String name = parameter.getName();
            ConfigElement given = configuration.child(name).isPresent() || parameter.getAlias() == null
                    ? configuration.child(name)
                    : configuration.child(parameter.getAlias());
            PlexusConfiguration declared = goal.getMojoConfiguration().getChild(name);
            String property = module.getProperties()
                    .getProperty(Objects.toString(declared.getValue(null), "").replaceAll("^\\$\\{|}$", ""));
            names.add(name);
            // An empty element such as <java/> is a setting too.
            if (given.isPresent() && (!given.isEmpty() || declared.getAttribute("default-value", null) == null)) {
                valuesByName.put(name, evaluated(name, given.xml()));
            } else {
                String text = property != null ? property : declared.getAttribute("default-value", "");
                evaluate(text.isEmpty() && !parameter.isEditable() ? declared.getValue("") : text)
                        .filter(value -> !value.isEmpty())
                        .ifPresentOrElse(value -> set(name, value), () -> {
                            // Maven gives such a parameter an empty collection, not null.
                            if (declared.getValue(null) != null
                                    && parameter.getType().matches(".*\\[]|java\\.util\\..*")) {
                                set(name, "");
                            }
                        });
            }
        }
    }

    /** Whether a value has a property that is not in the POM, so that an earlier goal of the build must set it. */
    boolean usesPropertyOfAnotherGoal() {
        return usesPropertyOfAnotherGoal;
    }

    ConfigElement element(String name) {
        return ConfigElement.root(xml()).child(name);
    }

    String text(String name) {
        return element(name).text();
    }

    /** Does nothing if this version of the goal has no such parameter. */
    void set(String name, String text) {
        put(new ConfigElement.Xml(name, text, List.of(), List.of()));
    }

    void put(ConfigElement.Xml element) {
        if (names.contains(element.name())) {
            valuesByName.put(element.name(), element);
        }
    }

    void remove(String name) {
        valuesByName.remove(name);
    }

    ConfigElement.Xml xml() {
        return new ConfigElement.Xml("configuration", "", List.of(), List.copyOf(valuesByName.values()));
    }

    private ConfigElement.Xml evaluated(String name, ConfigElement.Xml element) {
        // Inline Checkstyle rules have expressions of their own, which Maven leaves alone.
        if (name.equals("checkstyleRules")) {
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
        if (!expression.isEmpty() && ModuleProjects.isSwitch(expression)) {
            return Optional.ofNullable(module.getProperties().getProperty(expression));
        }
        try {
            Object value = evaluator.evaluate(text);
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
