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
        return new Data(isJavaScript(name) ? JavaScriptData.parse(text, name) : new DataFile(name).parse(text));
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

    /** Every scalar but null is a text. Those who read the tree know what they expect. */
    private JsonElement tree(@Nullable Node node, int depth) {
        if (node != null && (depth > DataLimits.DEEPEST || ++values > MOST_VALUES)) {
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
                    value.items()
                            .forEach(merged -> merged.keys()
                                    .forEach(inherited -> object.asMap()
                                            .putIfAbsent(
                                                    inherited,
                                                    merged.get(inherited).json())));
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
        String text = scalar.getValue();
        return new JsonPrimitive(
                !scalar.isPlain()
                        ? text
                        : text.matches("(?i)true|false")
                                ? text.toLowerCase(Locale.ROOT)
                                : text.matches("(?i)\\.inf") ? "Infinity" : text);
    }
}
