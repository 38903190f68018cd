package dev.githook.maven;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.ConfigurationError;
import dev.githook.maven.effectivepom.MavenXml;
import dev.githook.text.Lines;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * Completes a goal's text, list and boolean parameters after Maven has set them. The first of these wins:
 *
 * <ol>
 *   <li>{@code -Dgithook.name} exactly as it was typed; Maven would trim it and look for <code>${...}</code> in it
 *   <li>the value that Maven set
 *   <li>the configuration of the project that owns the hooks, which includes that of its {@code install} execution
 * </ol>
 *
 * Maven takes any word but "true" for false. Here such a word is an error.
 */
public final class GoalParameters {
    static final String PREFIX = "githook.";

    private final Object goal;
    private final MavenBuild build;
    private final ConfigElement ofOwner;

    private GoalParameters(Object goal, MavenBuild build, ConfigElement ofOwner) {
        this.goal = goal;
        this.build = build;
        this.ofOwner = ofOwner;
    }

    /** Touches only the fields that the goal's descriptor declares as parameters, which Maven sets by reflection too. */
    public static void complete(Object goal, MavenBuild build, OwnerProject owner) {
        GoalParameters parameters = new GoalParameters(goal, build, PluginDeclaration.configurationOf(owner.project()));
        Set<String> declared = MavenBuild.parameterNames(build.execution().getMojoDescriptor());
        for (Class<?> level = goal.getClass(); level != null; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (declared.contains(field.getName())) {
                    parameters.complete(field);
                }
            }
        }
    }

    private void complete(Field field) {
        String name = field.getName();
        field.setAccessible(true);
        try {
            if (field.getType() == boolean.class) {
                field.set(goal, flag(name, field.getBoolean(goal)));
            } else if (field.getType() == List.class) {
                field.set(goal, list(name));
            } else if (field.getType() == String.class) {
                field.set(goal, text(name, (String) field.get(goal)));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean flag(String name, boolean byDefault) {
        Optional<String> text = typed(name).or(() -> setByMaven(name));
        if (text.isEmpty()) {
            return ofOwner.child(name).flag(byDefault);
        }
        try {
            return ConfigElement.parseFlag(text.get());
        } catch (UserError e) {
            throw new ConfigurationError(PREFIX + name + ": " + Reason.of(e));
        }
    }

    /** Maven's own value is of no use, since it splits a glob such as <code>*.{a,b}</code> at its comma. */
    private List<String> list(String name) {
        Optional<String> text = typed(name).or(() -> setByMaven(name));
        if (text.isPresent()) {
            return Lines.items(text.get());
        }
        ConfigElement ofExecution =
                MavenXml.element(build.execution().getConfiguration()).child(name);
        if (ofExecution.children().isEmpty()) {
            return ofOwner.child(name).items();
        }
        return ofExecution.children().stream().map(ConfigElement::value).toList();
    }

    /** It stays null if nobody has set it, for a goal that tells an empty text from none. */
    private @Nullable String text(String name, @Nullable String fromMaven) {
        Optional<String> typed = typed(name);
        if (typed.isPresent()) {
            return typed.get();
        }
        boolean isUnset = fromMaven == null || fromMaven.isEmpty();
        if (isUnset && !ofOwner.child(name).isEmpty()) {
            return ofOwner.child(name).value();
        }
        return fromMaven;
    }

    private Optional<String> typed(String name) {
        return Optional.ofNullable(build.session().getUserProperties().getProperty(PREFIX + name));
    }

    /** The text from which Maven has made the field's value. */
    private Optional<String> setByMaven(String name) {
        var configuration = build.execution().getConfiguration();
        if (configuration == null) {
            return Optional.empty();
        }
        String expression = MavenXml.element(configuration.getChild(name)).text();
        if (expression.isEmpty()) {
            return Optional.empty();
        }
        try {
            Object value =
                    new PluginParameterExpressionEvaluator(build.session(), build.execution()).evaluate(expression);
            return Optional.ofNullable(value).map(any -> any.toString().strip()).filter(text -> !text.isEmpty());
        } catch (ExpressionEvaluationException e) {
            throw new UserError(PREFIX + name + ": " + Reason.of(e), e);
        }
    }
}
