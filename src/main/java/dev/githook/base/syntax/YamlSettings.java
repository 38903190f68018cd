package dev.githook.base.syntax;

import dev.githook.text.DataLimits;
import dev.githook.text.SettingNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML with the place of each value. It builds no objects, and follows an alias only to a plain value. */
public final class YamlSettings implements SettingNode.Parser {
    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Override
    public Optional<SettingNode> parse(String text) {
        // The parser counts code points, and Java counts two characters for an emoji.
        String sameLength = YamlSyntax.withoutMavenPlaceholders(text).replaceAll("[^\\x00-\\uffff]", "??");
        try {
            Iterator<Event> events = YamlSyntax.events(sameLength).iterator();
            Map<Anchor, SettingNode> scalarsByAnchor = new HashMap<>();
            List<SettingNode> documents = new ArrayList<>();
            while (events.hasNext()) {
                if (events.next() instanceof NodeEvent root) {
                    documents.add(node("", root, events, scalarsByAnchor, 0));
                }
            }
            return Optional.of(new SettingNode("", "", 0, 0, documents));
        } catch (YamlEngineException | TooDeep e) {
            return Optional.empty();
        }
    }

    /** Reads the node that starts with the event {@code first}. */
    private static SettingNode node(
            String name, Event first, Iterator<Event> events, Map<Anchor, SettingNode> scalarsByAnchor, int depth) {
        if (depth > DataLimits.DEEPEST) {
            throw new TooDeep();
        }
        if (first instanceof ScalarEvent scalar) {
            SettingNode leaf = leaf(name, scalar);
            scalar.getAnchor().ifPresent(anchor -> scalarsByAnchor.put(anchor, leaf));
            return leaf;
        }
        if (first instanceof AliasEvent alias) {
            SettingNode anchored =
                    scalarsByAnchor.getOrDefault(alias.getAlias(), new SettingNode("", "", 0, 0, List.of()));
            return new SettingNode(name, anchored.value(), anchored.from(), anchored.to(), List.of());
        }
        List<SettingNode> children = new ArrayList<>();
        for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
            SettingNode child = node("", next, events, scalarsByAnchor, depth + 1);
            if (first instanceof MappingStartEvent) {
                child = node(child.value(), events.next(), events, scalarsByAnchor, depth + 1); // That was the key.
            }
            children.add(child);
        }
        return new SettingNode(name, "", 0, 0, children);
    }

    /** A value with a tag of its own, as in {@code !Ref Name} or {@code !vault …}, keeps the tag. It is not the value itself. */
    private static SettingNode leaf(String name, ScalarEvent scalar) {
        String tag = scalar.getTag()
                .filter(text -> text.startsWith("!"))
                .map(text -> text + " ")
                .orElse("");
        return new SettingNode(
                name,
                tag + scalar.getValue(),
                scalar.getStartMark().orElseThrow().getIndex(),
                scalar.getEndMark().orElseThrow().getIndex(),
                List.of());
    }
}
