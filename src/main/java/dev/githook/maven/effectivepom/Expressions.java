package dev.githook.maven.effectivepom;

import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.io.File;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.jspecify.annotations.Nullable;

/** Maven's evaluator for the expressions in a goal's settings, with the properties of a {@link Reactor}'s build. */
final class Expressions extends PluginParameterExpressionEvaluator {
    private static final Pattern OF_MAVENS_OBJECTS = Pattern.compile(
            "(basedir|executedProject|localRepository|mojo|mojoExecution|plugin|pom|project|reactorProjects|repositorySystemSession|session|settings)([./].*)?");

    private final Reactor reactor;
    private final MavenSession session;
    private final Map<String, String> earlierByName = new HashMap<>();
    private final Map<String, Boolean> hasValueByName = new LinkedHashMap<>();
    private final Set<String> optional = new HashSet<>();
    private final Set<String> unfinished = new HashSet<>();

    /** The module is the session's current project. */
    Expressions(Reactor reactor, MavenSession session, MojoDescriptor goal) {
        super(session, new MojoExecution(goal));
        this.reactor = reactor;
        this.session = session;
    }

    /** Adds a property that an earlier goal sets. */
    void set(String name, String value) {
        earlierByName.put(name, value);
    }

    /** The properties that have been asked for, and whether each had a value. */
    Map<String, Boolean> asked() {
        return hasValueByName;
    }

    /** The value of a property that a goal looks at by itself, and that most projects leave unset. */
    Optional<String> optional(String expression) {
        if (!hasValueByName.containsKey(name(expression))) {
            optional.add(name(expression));
        }
        return value(expression);
    }

    /** Whether the POM uses the property, and so expects it to have a value. */
    boolean isInSettings(String name) {
        return !optional.contains(name);
    }

    boolean hasUsedAnEarlierGoal() {
        return !Collections.disjoint(hasValueByName.keySet(), earlierByName.keySet());
    }

    /** The value of a text. One of Maven's objects is given by its name, after {@link PluginSettings#OBJECT}. */
    Optional<String> text(String text) {
        optional.removeIf(name -> text.contains("${" + name + "}"));
        return value(text);
    }

    private Optional<String> value(String text) {
        try {
            Object value = text.contains("$") ? evaluate(text) : text;
            boolean isPlain = value instanceof String
                    || value instanceof File
                    || value instanceof Boolean
                    || value instanceof Number;
            return Optional.ofNullable(value).map(any -> isPlain ? any.toString() : PluginSettings.OBJECT + name(text));
        } catch (ExpressionEvaluationException e) {
            throw new UserError(Reason.of(e), e);
        }
    }

    /** Maven calls this again for each expression in a longer text. */
    @Override
    public @Nullable Object evaluate(@Nullable String text, @Nullable Class<?> type)
            throws ExpressionEvaluationException {
        String name = text == null ? "" : name(text);
        if (name.isEmpty()) {
            return super.evaluate(text, type);
        }
        if (name.matches("session\\.(executionRootDirectory|topDirectory|request\\.baseDirectory)")) {
            return reactor.root().toString();
        }
        boolean isOfMaven = OF_MAVENS_OBJECTS.matcher(name).matches()
                && !session.getUserProperties().containsKey(name)
                && !earlierByName.containsKey(name);
        Object value = isOfMaven ? super.evaluate(text, type) : property(name);
        if (!isOfMaven || value == null) {
            hasValueByName.put(name, value != null);
        }
        return value;
    }

    private @Nullable Object property(String name) throws ExpressionEvaluationException {
        String value = reactor.properties()
                .getProperty(
                        name,
                        earlierByName.getOrDefault(
                                name,
                                session.getCurrentProject().getProperties().getProperty(name)));
        if (value == null || !value.contains("${") || !unfinished.add(name)) {
            return value;
        }
        try {
            return evaluate(value);
        } finally {
            unfinished.remove(name);
        }
    }

    private static String name(String text) {
        return text.startsWith("${") && text.indexOf('}') == text.length() - 1
                ? text.substring(2, text.length() - 1)
                : "";
    }
}
