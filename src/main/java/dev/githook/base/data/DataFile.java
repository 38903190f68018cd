package dev.githook.base.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.githook.base.config.ConfigurationError;
import dev.githook.base.syntax.JsonSyntax;
import dev.githook.base.syntax.YamlSyntax;
import dev.githook.text.DataLimits;
import dev.githook.text.Encoding;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.schema.JsonSchema;

/** Reads a JSON, YAML or JavaScript file as one kind of tree. An error names the file, the line and the cause. */
public final class DataFile {
    private static final int LARGEST = 2 << 20;

    /** Aliases can multiply a small file. */
    static final int MOST_VALUES = 200_000;

    private final String name;
    private int values;

    private DataFile(String name) {
        this.name = name;
    }

    /** {@code name} is what errors call the file. */
    public static Data read(Path file, String name) throws IOException {
        if (Files.size(file) > LARGEST) {
            throw new ConfigurationError(name + ": the file is larger than " + Printable.size(LARGEST));
        }
        byte[] bytes = Files.readAllBytes(file);
        String text = Encoding.decode(bytes, UTF_8);
        int undecoded = text.indexOf(0) >= 0 ? 1 : Encoding.firstUndecodedLine(bytes);
        if (undecoded > 0) {
            throw new ConfigurationError(name + ":" + undecoded + ": the file is not UTF-8; save it as UTF-8");
        }
        if (isJavaScript(name)) {
            return new Data(JavaScriptData.parse(text, name));
        }
        return new Data(new DataFile(name).parse(text));
    }

    public static boolean isJavaScript(String name) {
        return name.matches(".*\\.[cm]?[jt]s");
    }

    private JsonElement parse(String text) {
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("/")) {
            try {
                // Gson reads leniently, which takes in comments and tabs. It has a limit for nesting.
                return JsonParser.parseString(text);
            } catch (JsonParseException mayBeYaml) {
                // YAML allows a trailing comma.
            }
        }
        String problem = new YamlSyntax().apply(text);
        if (!problem.isEmpty()) {
            String cause = name.endsWith(".json") ? new JsonSyntax().apply(text) : problem;
            throw new ConfigurationError(name + ":"
                    + Printable.line((cause.isEmpty() ? problem : cause)
                            .replaceFirst(":", ": the file is neither JSON nor YAML: ")));
        }
        try {
            return tree(
                    new Compose(LoadSettings.builder()
                                    .setSchema(new JsonSchema())
                                    .setMaxAliasesForCollections(DataLimits.MOST_ALIASES)
                                    .build())
                            .composeString(text)
                            .orElse(null),
                    0);
        } catch (YamlEngineException e) {
            throw new ConfigurationError(name + ": the file is neither JSON nor YAML: "
                    + Printable.line(Reason.of(e).replaceAll("\\s+", " ")));
        }
    }

    /** Converts a YAML node. Every scalar but null becomes a text, because only the caller knows which type it expects. */
    private JsonElement tree(@Nullable Node node, int depth) {
        if (node == null) {
            return JsonNull.INSTANCE;
        }
        values++;
        if (depth > DataLimits.DEEPEST || values > MOST_VALUES) {
            throw new ConfigurationError(name + ":"
                    + node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1)
                    + ": its aliases make it too large or endless");
        }
        if (node instanceof SequenceNode sequence) {
            JsonArray array = new JsonArray();
            sequence.getValue().forEach(item -> array.add(tree(item, depth + 1)));
            return array;
        }
        if (node instanceof MappingNode mapping) {
            JsonObject object = new JsonObject();
            for (NodeTuple entry : mapping.getValue()) {
                String key = new Data(tree(entry.getKeyNode(), depth + 1)).text();
                Data value = new Data(tree(entry.getValueNode(), depth + 1));
                if (key.equals("<<")) {
                    mergeInto(object, value);
                } else {
                    object.add(key, value.json());
                }
            }
            return object;
        }
        if (!(node instanceof ScalarNode scalar)
                || (scalar.isPlain() && scalar.getValue().matches("|~|null|Null|NULL"))) {
            return JsonNull.INSTANCE;
        }
        return new JsonPrimitive(textOf(scalar));
    }

    /** Applies YAML's merge key {@code <<}: the object gets each key of the merged mappings that it does not have yet. */
    private static void mergeInto(JsonObject object, Data mappings) {
        for (Data mapping : mappings.items()) {
            for (String key : mapping.keys()) {
                object.asMap().putIfAbsent(key, mapping.get(key).json());
            }
        }
    }

    /** The scalar's text. Unquoted booleans and infinity are spelled as in JavaScript. */
    private static String textOf(ScalarNode scalar) {
        String text = scalar.getValue();
        if (scalar.isPlain() && text.matches("(?i)true|false")) {
            return text.toLowerCase(Locale.ROOT);
        }
        if (scalar.isPlain() && text.matches("(?i)\\.inf")) {
            return "Infinity";
        }
        return text;
    }
}
