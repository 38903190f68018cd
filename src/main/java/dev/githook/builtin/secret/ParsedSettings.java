package dev.githook.builtin.secret;

import dev.githook.text.SettingNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** The values with a secret's name in properties, YAML and XML, as a program that reads the file would get them. */
final class ParsedSettings {
    /** A name keeps this many characters of the names around it. */
    private static final int LONGEST_NAME = 200;

    /** Only so much of a value is kept. YAML's aliases and nested elements could make a small file stand for a huge text. */
    private static final int LONGEST_VALUE = 10_000;

    private final String text;
    private final List<NamedValue> values = new ArrayList<>();
    private final Set<String> knownValues = new HashSet<>();

    private ParsedSettings(String text) {
        this.text = text;
    }

    /** None if the file has another format, or does not parse. */
    static List<NamedValue> in(String text, FileKind.Format format, SettingNode.Parser yaml) {
        ParsedSettings settings = new ParsedSettings(text);
        switch (format) {
            case PROPERTIES -> settings.addProperties();
            case YAML -> yaml.parse(text).ifPresent(root -> settings.addTree(root, ""));
            case XML -> XmlSettings.parse(text).ifPresent(root -> settings.addTree(root, ""));
            case CODE, LINES -> {}
        }
        return settings.values;
    }

    /** The JDK's reader tells no places, so it gets one setting at a time. */
    private void addProperties() {
        for (int start = 0; start < text.length(); ) {
            int end = endOfProperty(start);
            Properties one = new Properties();
            try {
                one.load(new StringReader(text.substring(start, end)));
            } catch (IOException | IllegalArgumentException badEscape) {
                one.clear(); // The search by line still sees it.
            }
            for (String name : one.stringPropertyNames()) {
                add(name, one.getProperty(name), start, end);
            }
            start = end + 1;
        }
    }

    /** A backslash at the end of a line continues the setting, unless it is escaped itself. */
    private int endOfProperty(int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != '\n') {
            if (text.charAt(at) == '\\') {
                at += text.startsWith("\r\n", at + 1) ? 2 : 1;
            }
            at++;
        }
        return Math.min(at, text.length());
    }

    /**
     * Many formats give a setting its name and its value as two parts: {@code <property name="a" value="b"/>}, or the
     * {@code name} and {@code value} of a variable in Kubernetes. The value then gets that name.
     */
    private void addTree(SettingNode node, String parentName) {
        String name = joined(parentName, node.name());
        Optional<String> label = labelOf(node);
        add(label.map(text -> joined(name, text)).orElse(name), node.value(), node.from(), node.to());
        if (label.isPresent() && !SecretNames.isSecret(label.get())) {
            add(name, node.value(), node.from(), node.to()); // As in <password name="main">
        }
        for (SettingNode child : node.children()) {
            if (label.isPresent() && endsWith(child.name(), "value")) {
                addTree(new SettingNode(label.get(), child.value(), child.from(), child.to(), child.children()), name);
            } else {
                addTree(child, name);
            }
        }
    }

    private static Optional<String> labelOf(SettingNode node) {
        for (SettingNode child : node.children()) {
            boolean isLabel = endsWith(child.name(), "name")
                    || child.name().equals("key")
                    || child.name().equals("ParameterKey");
            if (isLabel && !child.value().isEmpty() && child.value().length() <= LONGEST_NAME) {
                return Optional.of(child.value());
            }
        }
        return Optional.empty();
    }

    private static boolean endsWith(String name, String word) {
        return name.regionMatches(true, name.length() - word.length(), word, 0, word.length());
    }

    private static String joined(String parentName, String name) {
        String whole = name.isEmpty()
                ? parentName
                : parentName + "." + name.substring(Math.max(0, name.length() - LONGEST_NAME));
        return whole.substring(Math.max(0, whole.length() - LONGEST_NAME));
    }

    private void add(String name, String value, int from, int to) {
        if (value.isEmpty() || !SecretNames.isSecret(name)) {
            return;
        }
        String start = value.substring(0, Math.min(LONGEST_VALUE, value.length()));
        boolean isNew = knownValues.add(from + " " + start);
        if (isNew) {
            values.add(NamedValue.within(text, from, Math.min(to, from + 2 * LONGEST_VALUE), name, start));
        }
    }
}
