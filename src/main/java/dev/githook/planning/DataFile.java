package dev.githook.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.githook.config.ConfigurationError;
import dev.githook.text.Encoding;
import dev.githook.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads a JSON or YAML file, whichever it turns out to be, as one kind of tree. */
final class DataFile {
    private DataFile() {}

    static JsonObject read(Path file, String name) throws IOException {
        String text = Encoding.decode(Files.readAllBytes(file), UTF_8);
        if (text.indexOf('\ufffd') >= 0 || text.indexOf(0) >= 0) {
            throw new ConfigurationError(name + ": the file is not UTF-8; save it as UTF-8");
        }
        try {
            if (parse(text) instanceof JsonObject object) {
                return object;
            }
            throw new ConfigurationError(name + ": the file must hold a mapping with \"extends\" or \"rules\"");
        } catch (YamlEngineException e) {
            throw new ConfigurationError(name + ": the file is neither JSON nor YAML: "
                    + Printable.line(String.valueOf(e.getMessage()).replaceAll("\\s+", " ")));
        }
    }

    private static JsonElement parse(String text) {
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("/")) {
            try {
                // Gson reads leniently, which takes in comments and tabs.
                return JsonParser.parseString(text);
            } catch (JsonParseException mayBeYaml) {
                // YAML allows a trailing comma, and says better where a mistake is.
            }
        }
        Object tree =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(text);
        return new GsonBuilder().serializeSpecialFloatingPointValues().create().toJsonTree(tree);
    }
}
