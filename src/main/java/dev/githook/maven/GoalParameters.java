package dev.githook.maven;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.ConfigurationError;
import dev.githook.maven.effectivepom.MavenXml;
import dev.githook.text.Lines;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private static final Map<Class<?>, Object> EMPTY_BY_TYPE =
            Map.of(String.class, "", boolean.class, false, List.class, List.of());

    private GoalParameters() {}

    public static void complete(Object goal, MavenBuild build, OwnerProject owner) {
        ConfigElement configuration = PluginDeclaration.configurationOf(owner.project());
        for (Field field : fields(goal)) {
            String name = field.getName();
            String typed = build.session().getUserProperties().getProperty(PREFIX + name);
            try {

                if (field.getType() == boolean.class) {
                    String text = typed != null ? typed : setByMaven(name, build);
                    field.set(
                            goal,
                            text == null ? configuration.child(name).flag(field.getBoolean(goal)) : parse(name, text));
                } else if (field.getType() == List.class) {
                    field.set(goal, list(name, typed, build, configuration));
                } else if (typed != null) {
                    field.set(goal, typed);
                } else if (Objects.toString(field.get(goal), "").isEmpty()
                        && !configuration.child(name).isEmpty()) {
                    field.set(goal, configuration.child(name).value());
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** A record with the goal's parameters of the same names. One that this goal does not have is empty or false. */
    public static <R extends Record> R of(Object goal, Class<R> type) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        try {
            List<Object> values = new ArrayList<>();
            for (RecordComponent component : components) {
                Optional<Field> field = fields(goal).stream()
                        .filter(one -> one.getName().equals(component.getName()))
                        .findFirst();
                values.add(field.isPresent() ? field.get().get(goal) : EMPTY_BY_TYPE.get(component.getType()));
            }
            return type.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof UserError error ? error : new IllegalStateException(e);
        }
    }

    private static List<Field> fields(Object goal) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> level = goal.getClass(); level != null; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && EMPTY_BY_TYPE.containsKey(field.getType())) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    /** Maven would split a glob such as <code>*.{a,b}</code> at its comma. */
    private static List<String> list(
            String name, @Nullable String typed, MavenBuild build, ConfigElement configuration) {
        String text = typed != null ? typed : setByMaven(name, build);
        ConfigElement own =
                MavenXml.element(build.execution().getConfiguration()).child(name);
        return text != null
                ? Lines.items(text)
                : own.children().isEmpty()
                        ? configuration.child(name).items()
                        : own.children().stream().map(ConfigElement::value).toList();
    }

    private static boolean parse(String name, String text) {
        try {
            return ConfigElement.parseFlag(text);
        } catch (UserError e) {
            throw new ConfigurationError(PREFIX + name + ": " + Reason.of(e));
        }
    }

    private static @Nullable String setByMaven(String name, MavenBuild build) {
        String expression = MavenXml.element(
                        build.execution().getConfiguration() == null
                                ? null
                                : build.execution().getConfiguration().getChild(name))
                .text();
        try {
            Object value = expression.isEmpty()
                    ? null
                    : new PluginParameterExpressionEvaluator(build.session(), build.execution()).evaluate(expression);
            return value == null || value.toString().isBlank()
                    ? null
                    : value.toString().strip();
        } catch (ExpressionEvaluationException e) {
            throw new UserError(PREFIX + name + ": " + Reason.of(e), e);
        }
    }
}
