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
    /** An expression that starts at one of Maven's objects, such as {@code project.build.directory}. */
    private static final Pattern MAVEN_OBJECT =
            Pattern.compile("(basedir|executedProject|localRepository|mojo|mojoExecution|plugin|pom|project"
                    + "|reactorProjects|repositorySystemSession|session|settings)([./].*)?");

    /** The expressions for the directory in which the build was started. */
    private static final String START_DIRECTORY =
            "session\\.(executionRootDirectory|topDirectory|request\\.baseDirectory)";

    private final Reactor reactor;
    private final MavenSession session;
    private final Map<String, String> earlierByName = new HashMap<>();
    private final Map<String, Boolean> hasValueByName = new LinkedHashMap<>();
    private final Set<String> optional = new HashSet<>();
    private final Set<String> beingEvaluated = new HashSet<>();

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
        Optional<String> name = name(expression);
        if (name.isPresent() && !hasValueByName.containsKey(name.get())) {
            optional.add(name.get());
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
            if (value == null) {
                return Optional.empty();
            }
            boolean isPlain = value instanceof String
                    || value instanceof File
                    || value instanceof Boolean
                    || value instanceof Number;
            if (isPlain) {
                return Optional.of(value.toString());
            }
            return Optional.of(PluginSettings.OBJECT + name(text).orElse(""));
        } catch (ExpressionEvaluationException e) {
            throw new UserError(Reason.of(e), e);
        }
    }

    /** Maven calls this again for each expression in a longer text. */
    @Override
    public @Nullable Object evaluate(@Nullable String text, @Nullable Class<?> type)
            throws ExpressionEvaluationException {
        Optional<String> singleName = Optional.ofNullable(text).flatMap(Expressions::name);
        if (singleName.isEmpty()) {
            return super.evaluate(text, type);
        }
        String name = singleName.get();
        if (name.matches(START_DIRECTORY)) {
            return reactor.root().toString();
        }
        boolean isMavenObject = MAVEN_OBJECT.matcher(name).matches()
                && !session.getUserProperties().containsKey(name)
                && !earlierByName.containsKey(name);
        if (isMavenObject) {
            Object value = super.evaluate(text, type);
            if (value == null) {
                // It may be a property that an earlier goal sets, with a name like project.build.sourceEncoding.
                hasValueByName.put(name, false);
            }
            return value;
        }
        Object value = property(name);
        hasValueByName.put(name, value != null);
        return value;
    }

    /** The build's user and system properties win over those that earlier goals set, and these win over the POM's. */
    private @Nullable Object property(String name) throws ExpressionEvaluationException {
        String inPom = session.getCurrentProject().getProperties().getProperty(name);
        String value = reactor.properties().getProperty(name, earlierByName.getOrDefault(name, inPom));
        if (value == null || !value.contains("${")) {
            return value;
        }
        if (beingEvaluated.contains(name)) {
            return value; // The property refers to itself. Evaluating it again would never end.
        }
        beingEvaluated.add(name);
        try {
            return evaluate(value);
        } finally {
            beingEvaluated.remove(name);
        }
    }

    /** The name in a text of the form {@code ${name}}. Empty for any other text. */
    private static Optional<String> name(String text) {
        boolean isOneExpression = text.startsWith("${") && text.indexOf('}') == text.length() - 1;
        if (!isOneExpression || text.equals("${}")) {
            return Optional.empty();
        }
        return Optional.of(text.substring(2, text.length() - 1));
    }
}
