package dev.githook.text;

import java.util.List;
import java.util.Optional;

/**
 * A part of a structured file: a YAML key or list item, or an XML element or attribute.
 *
 * @param name empty for an item of a list
 * @param value the text that it has itself; empty if it has only children
 * @param from the value stands somewhere from this index of the file's text up to {@code to}
 */
public record SettingNode(String name, String value, int from, int to, List<SettingNode> children) {
    /** Parses a text. */
    @FunctionalInterface
    public interface Parser {
        /** Nothing if the text is not valid. */
        Optional<SettingNode> parse(String text);
    }
}
