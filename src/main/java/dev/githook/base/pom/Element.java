package dev.githook.base.pom;

import dev.githook.text.Lines;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element of an {@link XmlFile}.
 *
 * @param position its index among its parent's elements, after those of its ancestors; empty for the root
 * @param startTag as it is written, with the attributes
 * @param text its own text, trimmed
 * @param comments the comments inside it, and one that follows it on the same line
 */
public record Element(
        String name, List<Integer> position, String startTag, String text, String comments, List<Element> children) {
    /** The first element at a path such as {@code build/plugins}. */
    public Optional<Element> find(String path) {
        return all(path).stream().findFirst();
    }

    /** Every element at the path. */
    public List<Element> all(String path) {
        List<Element> found = List.of(this);
        for (String step : Lines.split(path, '/')) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    /** The text at the path, or the empty string. */
    public String textAt(String path) {
        return find(path).map(Element::text).orElse("");
    }

    /** This element and all below it. */
    public Stream<Element> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Element::tree));
    }

    public boolean isRoot() {
        return position.isEmpty();
    }
}
