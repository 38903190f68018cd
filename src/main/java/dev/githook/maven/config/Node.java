package dev.githook.maven.config;

import dev.githook.plan.Setting;
import dev.githook.text.Lines;
import dev.githook.text.Names;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** An element of the configuration, present or not, that knows its place and so can say where a mistake is. */
public final class Node {
    private final String place;
    private final Xpp3Dom element;
    private final boolean present;

    private Node(String place, Xpp3Dom element, boolean present) {
        this.place = place;
        this.element = element;
        this.present = present;
    }

    public static Node root(@Nullable Object configuration) {
        return configuration instanceof Xpp3Dom element
                ? new Node("", element, true)
                : new Node("", new Xpp3Dom("configuration"), false);
    }

    public String name() {
        return element.getName();
    }

    public boolean isPresent() {
        return present;
    }

    public Node child(String name) {
        Xpp3Dom child = element.getChild(name);
        return new Node(place + "<" + name + ">", child == null ? new Xpp3Dom(name) : child, child != null);
    }

    public List<Node> children() {
        return Stream.of(element.getChildren())
                .map(child -> new Node(place + "<" + child.getName() + ">", child, true))
                .toList();
    }

    /** The children, of which each name may occur once. */
    List<Node> namedChildren() {
        Set<String> names = new HashSet<>();
        for (Node child : children()) {
            if (!names.add(child.name())) {
                throw child.error("it is there twice; remove or rename one");
            }
        }
        return children();
    }

    /** The children's names and texts. An attribute {@code key} gives a name that XML would not allow. */
    public List<Setting> settings() {
        requireNoText();
        return namedChildren().stream()
                .map(child -> new Setting(child.attribute("key").orElse(child.name()), child.value()))
                .toList();
    }

    /** Throws unless the element is made of these fields. */
    public Node allowing(Collection<String> fields) {
        for (Node child : namedChildren()) {
            if (!fields.contains(child.name())) {
                throw child.error(Names.unknown("element", child.name(), fields));
            }
        }
        return this;
    }

    Node allowingAttributes(String... names) {
        for (String name : element.getAttributeNames()) {
            if (!name.startsWith("combine.")
                    && !name.startsWith("xml")
                    && !List.of(names).contains(name)) {
                throw error(
                        names.length == 0
                                ? "it takes no attributes; write <" + name + "> as a child"
                                : Names.unknown("attribute", name, List.of(names)));
            }
        }
        return this;
    }

    Node requireNoText() {
        if (!text().isEmpty()) {
            throw error("it takes child elements, not the text " + Printable.quoted(text()));
        }
        return this;
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(element.getAttribute(name));
    }

    /** The element's own text, whatever children it has. */
    public String text() {
        return Objects.toString(element.getValue(), "").strip();
    }

    /** The text of an element that may have no children. */
    public String value() {
        if (element.getChildCount() > 0) {
            throw error("it takes text, not <" + element.getChild(0).getName() + ">");
        }
        return text();
    }

    /** A list, written with commas or as one child for each item. */
    public List<String> items() {
        return items(Lines::items);
    }

    /** A list, written as text that {@code split} understands or as one child for each item. */
    public List<String> items(Function<String, List<String>> split) {
        return Stream.concat(split.apply(text()).stream(), children().stream().map(Node::value))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean flag(boolean fallback) {
        return value().isEmpty() ? fallback : flag(value());
    }

    boolean flag(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw error("write true or false, not " + Printable.quoted(text));
        }
        return Boolean.parseBoolean(text);
    }

    <E extends Enum<E>> E choice(E[] choices, E fallback) {
        return value().isEmpty() ? fallback : check(() -> Names.parse(choices, value(), "value"));
    }

    /** Gives this element's place to any error of the computation. */
    public <T> T check(Supplier<T> computation) {
        try {
            return computation.get();
        } catch (Mistake placed) {
            throw placed;
        } catch (UserError e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** The element as XML. */
    @Override
    public String toString() {
        return element.toString();
    }

    public Mistake error(String problem) {
        return new Mistake(place + ": " + problem);
    }
}
