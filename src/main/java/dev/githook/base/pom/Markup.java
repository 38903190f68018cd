package dev.githook.base.pom;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import java.util.ArrayList;
import java.util.List;

/** An element to be written: its text or its children. */
public record Markup(String name, List<Setting> attributes, String text, List<Markup> children) {
    public static Markup text(String name, String text) {
        return new Markup(name, List.of(), text, List.of());
    }

    public static Markup of(String name, Markup... children) {
        return of(name, List.of(children));
    }

    public static Markup of(String name, List<Markup> children) {
        return new Markup(name, List.of(), "", children);
    }

    public Markup withAttribute(String attribute, String value) {
        List<Setting> all = new ArrayList<>(attributes);
        all.add(new Setting(attribute, value));
        return new Markup(name, all, text, children);
    }

    /** The element as Maven would read it from a POM. */
    public ConfigElement.Xml toXml() {
        return new ConfigElement.Xml(
                name, text, attributes, children.stream().map(Markup::toXml).toList());
    }

    /** This element inside those of a path such as {@code build/plugins}. */
    public Markup within(List<String> path) {
        if (path.isEmpty()) {
            return this;
        }
        int last = path.size() - 1;
        return of(path.get(last), this).within(path.subList(0, last));
    }

    /** The element with LF line ends. Its first line is not indented; the others start with {@code indent}. */
    public String render(String indent, String step) {
        StringBuilder out = new StringBuilder("<" + name);
        for (Setting attribute : attributes) {
            String value = escape(attribute.value()).replace("\"", "&quot;");
            out.append(' ').append(attribute.name()).append("=\"").append(value).append('"');
        }
        if (text.isEmpty() && children.isEmpty()) {
            return out.append("/>").toString();
        }
        out.append('>').append(escape(text));
        for (Markup child : children) {
            out.append('\n').append(indent).append(step).append(child.render(indent + step, step));
        }
        if (!children.isEmpty()) {
            out.append('\n').append(indent);
        }
        return out.append("</").append(name).append('>').toString();
    }

    /** Whether an element of a file has the same text and the same children, in any order. */
    public boolean matches(Element element) {
        return text.equals(element.text())
                && children.size() == element.children().size()
                && children.stream()
                        .allMatch(child ->
                                element.find(child.name).filter(child::matches).isPresent());
    }

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;");
    }
}
