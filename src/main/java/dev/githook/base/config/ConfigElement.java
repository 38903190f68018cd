package dev.githook.base.config;

import dev.githook.text.EnumNames;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An element of the configuration, present or not, that knows its place and so can say where a mistake is. */
public final class ConfigElement {
    /** The element as Maven has read it. */
    public record Xml(String name, String text, List<Setting> attributes, List<Xml> children) {
        public static Xml of(String name, String text) {
            return new Xml(name, text, List.of(), List.of());
        }

        public static Xml of(String name, List<Xml> children) {
            return new Xml(name, "", List.of(), children);
        }

        /** Whether it, or an element at any depth in it, passes the test. */
        public boolean hasAny(Predicate<Xml> test) {
            return test.test(this) || children.stream().anyMatch(child -> child.hasAny(test));
        }

        /** Gives each text that is not empty a new value, from its element's name and the text. */
        public Xml mapTexts(BinaryOperator<String> mapping) {
            return new Xml(
                    name,
                    text.isEmpty() ? "" : mapping.apply(name, text),
                    attributes,
                    children.stream().map(child -> child.mapTexts(mapping)).toList());
        }

        public Xml mapChildren(UnaryOperator<Xml> mapping) {
            return new Xml(
                    name, text, attributes, children.stream().map(mapping).toList());
        }
    }

    private final String place;
    private final Xml xml;
    private final boolean present;

    private ConfigElement(String place, Xml xml, boolean present) {
        this.place = place;
        this.xml = xml;
        this.present = present;
    }

    public static ConfigElement root(Xml configuration) {
        return new ConfigElement("", configuration, true);
    }

    /** The configuration of a POM that has none. */
    public static ConfigElement absent() {
        return absent("", "configuration");
    }

    private static ConfigElement absent(String place, String name) {
        return new ConfigElement(place, new Xml(name, "", List.of(), List.of()), false);
    }

    public String name() {
        return xml.name();
    }

    public Xml xml() {
        return xml;
    }

    public boolean isPresent() {
        return present;
    }

    /** Whether it has neither text nor children. */
    public boolean isEmpty() {
        return text().isEmpty() && xml.children().isEmpty();
    }

    /** The child with this name; of several, the last. */
    public ConfigElement child(String name) {
        ConfigElement found = absent(place + "<" + name + ">", name);
        for (Xml child : xml.children()) {
            if (child.name().equals(name)) {
                found = new ConfigElement(found.place, child, true);
            }
        }
        return found;
    }

    public List<ConfigElement> children() {
        return xml.children().stream()
                .map(child -> new ConfigElement(place + "<" + child.name() + ">", child, true))
                .toList();
    }

    /** The children, of which each name may occur once. */
    public List<ConfigElement> namedChildren() {
        Set<String> names = new HashSet<>();
        for (ConfigElement child : children()) {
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
    public ConfigElement allowing(Collection<String> fields) {
        for (ConfigElement child : namedChildren()) {
            if (!fields.contains(child.name())) {
                throw child.error(EnumNames.unknown("element", child.name(), fields));
            }
        }
        return this;
    }

    public ConfigElement allowingAttributes(String... names) {
        for (Setting attribute : xml.attributes()) {
            String name = attribute.name();
            if (!name.startsWith("combine.")
                    && !name.startsWith("xml")
                    && !List.of(names).contains(name)) {
                if (names.length == 0) {
                    throw error("it takes no attributes; write <" + name + "> as a child");
                }
                throw error(EnumNames.unknown("attribute", name, List.of(names)));
            }
        }
        return this;
    }

    public ConfigElement requireNoText() {
        if (!text().isEmpty()) {
            throw error("it takes child elements, not the text " + Printable.quoted(text()));
        }
        return this;
    }

    public Optional<String> attribute(String name) {
        return Setting.find(xml.attributes(), name);
    }

    /** The element's own text, whatever children it has. */
    public String text() {
        return xml.text().strip();
    }

    /** The text of an element that may have no children. */
    public String value() {
        if (!xml.children().isEmpty()) {
            throw error("it takes text, not <" + xml.children().get(0).name() + ">");
        }
        return text();
    }

    /** A list, written with commas or as one child for each item. */
    public List<String> items() {
        return items(Lines::items);
    }

    /** A list, written as text that {@code split} understands or as one child for each item. */
    public List<String> items(Function<String, List<String>> split) {
        return Stream.concat(split.apply(text()).stream(), children().stream().map(ConfigElement::value))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean flag(boolean fallback) {
        return value().isEmpty() ? fallback : flag(value());
    }

    public boolean flag(String text) {
        return check(() -> parseFlag(text));
    }

    public <E extends Enum<E>> E choice(E[] choices, E fallback) {
        return value().isEmpty() ? fallback : check(() -> EnumNames.parse(choices, value(), "value"));
    }

    /** Gives this element's place to any error of the computation. */
    public <T> T check(Supplier<T> computation) {
        try {
            return computation.get();
        } catch (ConfigurationError | ArtifactUnavailable complete) {
            throw complete;
        } catch (UserError e) {
            throw error(Reason.of(e));
        }
    }

    /** All that the element says, for comparing. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("<" + name());
        for (Setting attribute : xml.attributes()) {
            text.append(' ').append(attribute.name()).append('=').append(attribute.value());
        }
        return text.append('>').append(xml.text()).append(children()).toString();
    }

    public ConfigurationError error(String problem) {
        return new ConfigurationError(place + ": " + problem);
    }

    /** Anything but true or false is an error, because a guess could do what the user meant to prevent. */
    public static boolean parseFlag(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new UserError("write true or false, not " + Printable.quoted(text));
        }
        return Boolean.parseBoolean(text);
    }
}
