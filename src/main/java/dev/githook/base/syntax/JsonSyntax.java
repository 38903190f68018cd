package dev.githook.base.syntax;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.githook.text.DataLimits;
import dev.githook.text.Printable;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives "line:problem" for JSON that is not valid or has a key twice, and else the empty string. */
public final class JsonSyntax implements UnaryOperator<String> {
    private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

    @Override
    public String apply(String text) {
        JsonReader json = new JsonReader(new StringReader(text));
        json.setStrictness(Strictness.STRICT);
        Deque<Set<String>> keys = new ArrayDeque<>();
        try {
            for (JsonToken token = json.peek(); token != JsonToken.END_DOCUMENT; token = json.peek()) {
                if (token == JsonToken.NAME) {
                    String key = json.nextName();
                    if (!keys.element().add(key)) {
                        return line(json.toString()) + ":the key " + Printable.quoted(key) + " is there twice";
                    }
                } else if (keys.size() > DataLimits.DEEPEST) {
                    return line(json.toString()) + ":" + DataLimits.TOO_DEEP;
                } else {
                    skip(token, json, keys);
                }
            }
            return "";
        } catch (IOException e) {
            String message = String.valueOf(e.getMessage());
            Matcher place = PLACE.matcher(message);
            String cause = explain(message.replaceFirst("(?s) at line \\d+.*", ""));
            return line(message) + ":" + cause + (place.find() ? " (column " + place.group(2) + ")" : "");
        }
    }

    private static String explain(String ofGson) {
        return switch (ofGson) {
            case "Expected name" -> "a key is missing; JSON has no trailing commas";
            case "Unterminated object" -> "a comma or a } is missing";
            case "Unterminated array" -> "a comma or a ] is missing";
            default ->
                ofGson.startsWith("Use JsonReader")
                        ? "unexpected text; JSON has no comments, single quotes or trailing commas"
                        : ofGson;
        };
    }

    private static void skip(JsonToken token, JsonReader json, Deque<Set<String>> keys) throws IOException {
        switch (token) {
            case BEGIN_OBJECT -> json.beginObject();
            case BEGIN_ARRAY -> json.beginArray();
            case END_OBJECT -> json.endObject();
            case END_ARRAY -> json.endArray();
            // Skipping a string would not check its escapes.
            case STRING -> {
                String unused = json.nextString();
            }
            default -> json.skipValue();
        }
        if (token == JsonToken.BEGIN_OBJECT || token == JsonToken.BEGIN_ARRAY) {
            keys.push(new HashSet<>());
        } else if (token == JsonToken.END_OBJECT || token == JsonToken.END_ARRAY) {
            keys.pop();
        }
    }

    private static String line(String description) {
        Matcher place = PLACE.matcher(description);
        return place.find() ? place.group(1) : "0";
    }
}
