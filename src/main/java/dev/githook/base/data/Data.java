package dev.githook.base.data;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;

/** A value of a data file. What is absent, or of another kind than is asked for, reads as empty. */
public record Data(JsonElement json) {
    public static final Data NONE = new Data(JsonNull.INSTANCE);

    public boolean isPresent() {
        return !json.isJsonNull();
    }

    public boolean isMapping() {
        return json.isJsonObject();
    }

    public boolean isText() {
        return json.isJsonPrimitive();
    }

    public Data get(String key) {
        return json instanceof JsonObject object && object.has(key) ? new Data(object.get(key)) : NONE;
    }

    public List<String> keys() {
        return json instanceof JsonObject object ? List.copyOf(object.keySet()) : List.of();
    }

    public String text() {
        return isText() ? json.getAsString() : "";
    }

    /** The tools of Python and Go read YAML 1.1, which has more words for true and false. */
    public boolean flag(boolean fallback) {
        return isText() ? text().matches("(?i)true|yes|on") : fallback;
    }

    /** The items of a list; any other value is a list of one. */
    public List<Data> items() {
        if (json instanceof JsonArray array) {
            return array.asList().stream().map(Data::new).toList();
        }
        return isPresent() ? List.of(this) : List.of();
    }

    public List<String> texts() {
        return items().stream().map(Data::text).toList();
    }
}
