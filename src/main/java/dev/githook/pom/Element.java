package dev.githook.pom;

import dev.githook.text.Lines;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element and its place in the file's text.
 *
 * @param start the index of its {@code <}
 * @param contentStart the index after its start tag
 * @param contentEnd the index of its end tag; for {@code <a/>}, the same as {@code contentStart} and {@code end}
 * @param text its own text, trimmed
 */
public record Element(
        String name, int start, int contentStart, int contentEnd, int end, String text, List<Element> children) {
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

    boolean isSelfClosing() {
        return contentStart == end;
    }
}
