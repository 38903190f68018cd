package dev.githook.base.syntax;

import dev.githook.text.DataLimits;
import dev.githook.text.Printable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Gives "line:problem" for YAML that is not valid or has a key twice, and else the empty string. It builds no objects,
 * so any tag and any number of documents pass, and aliases are never expanded.
 */
public final class YamlSyntax implements UnaryOperator<String> {
    /** Spring Boot's parent POM replaces these before anything reads the file. */
    private static final Pattern MAVEN_PLACEHOLDER = Pattern.compile("@([\\w.-]+)@");

    /** A mapping or a list that has begun. */
    private static final class Open {
        final boolean isMapping;
        final Set<String> keys = new HashSet<>();
        int nodes;

        Open(boolean isMapping) {
            this.isMapping = isMapping;
        }
    }

    @Override
    public String apply(String text) {
        Deque<Open> open = new ArrayDeque<>();
        Set<Anchor> anchors = new HashSet<>();
        int aliases = 0;
        try {
            for (Event event : events(withoutMavenPlaceholders(text))) {
                if (event instanceof AliasEvent) {
                    aliases++;
                }
                if (aliases > DataLimits.MOST_ALIASES) {
                    return line(event.getStartMark()) + ":it has more than " + DataLimits.MOST_ALIASES + " aliases";
                }
                if (event instanceof NodeEvent node) {
                    Optional<String> problem = visit(node, open, anchors);
                    if (problem.isPresent()) {
                        return line(event.getStartMark()) + ":" + problem.get();
                    }
                }
                if (event instanceof CollectionEndEvent) {
                    open.pop();
                }
            }
            return "";
        } catch (MarkedYamlEngineException e) {
            return line(e.getProblemMark()) + ":" + e.getProblem().replaceAll("\\s+", " ");
        } catch (ReaderException e) {
            int at = text.indexOf(e.getCodePoint());
            return text.substring(0, at + 1).lines().count() + ":YAML does not allow the character U+"
                    + HexFormat.of().withUpperCase().toHexDigits((char) e.getCodePoint());
        } catch (YamlEngineException e) {
            return "0:" + String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
        }
    }

    static Iterable<Event> events(String text) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        return new Parse(settings).parseString(text);
    }

    /** The text keeps its length. */
    static String withoutMavenPlaceholders(String text) {
        return MAVEN_PLACEHOLDER.matcher(text).replaceAll("_$1_");
    }
    /** Records the node in {@code open} and {@code anchors}, and returns what is wrong with it. */
    private static Optional<String> visit(NodeEvent node, Deque<Open> open, Set<Anchor> anchors) {
        if (node instanceof AliasEvent alias && !anchors.contains(alias.getAlias())) {
            return Optional.of("the alias *" + alias.getAlias() + " has no anchor");
        }
        node.getAnchor().ifPresent(anchors::add);
        Open parent = open.peek();
        if (parent != null && parent.isMapping) {
            // In a mapping, keys and values alternate.
            boolean isKey = parent.nodes % 2 == 0;
            parent.nodes++;
            if (isKey && node instanceof ScalarEvent key && !key.getValue().equals("<<")) {
                boolean isNew = parent.keys.add(identity(key));
                if (!isNew) {
                    return Optional.of("the key " + Printable.quoted(key.getValue()) + " is there twice");
                }
            }
        }
        if (node instanceof CollectionStartEvent) {
            open.push(new Open(node instanceof MappingStartEvent));
        }
        return open.size() > DataLimits.DEEPEST ? Optional.of(DataLimits.TOO_DEEP) : Optional.empty();
    }

    /** A text that is equal for equal keys. In YAML, 1 and "1" are two keys, but a and "a" are one. */
    private static String identity(ScalarEvent key) {
        boolean isText = !key.isPlain() || !key.getValue().matches("[-+]?[\\d.]+|true|false|null");
        return (isText ? "text " : "plain ") + key.getValue();
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(found -> found.getLine() + 1).orElse(0);
    }
}
