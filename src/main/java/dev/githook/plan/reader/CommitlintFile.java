package dev.githook.plan.reader;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.githook.base.config.ConfigurationError;
import dev.githook.message.Level;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.message.RuleSetting;
import dev.githook.message.UserPattern;
import dev.githook.message.ValueKind;
import dev.githook.text.Printable;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A commitlint configuration, or the output of {@code commitlint --print-config json}. */
final class CommitlintFile {
    private final String name;
    private final JsonObject root;

    CommitlintFile(String name, JsonObject root) {
        this.name = name;
        this.root = root;
    }

    String name() {
        return name;
    }

    List<Preset> presets() {
        List<Preset> presets = new ArrayList<>();
        for (String base : strings(root.get("extends"), "extends")) {
            if (base.equals("@commitlint/config-conventional")) {
                presets.add(Preset.ANGULAR);
            } else if (base.equals("@commitlint/config-angular")) {
                presets.add(Preset.ANGULAR_STRICT);
            } else if (!root.has("formatter")) {
                // Printed configurations have a formatter, and every inherited rule spelled out.
                throw error(
                        "extends",
                        Printable.quoted(base)
                                + " is neither @commitlint/config-conventional nor @commitlint/config-angular; write its rules into a file: npx commitlint --print-config json");
            }
        }
        if (presets.isEmpty() && object(root, "rules").isEmpty()) {
            throw error("rules", "the file has neither \"extends\" nor \"rules\"; add one, or delete the file");
        }
        return presets;
    }

    void addRulesTo(RuleSet rules) {
        for (Map.Entry<String, JsonElement> rule : object(root, "rules").entrySet()) {
            try {
                rules.put(setting(rule.getKey(), rule.getValue(), rules));
            } catch (ConfigurationError placed) {
                throw placed;
            } catch (UserError e) {
                throw error("rules." + rule.getKey(), Reason.of(e));
            }
        }
    }

    /** A policy with all that the file sets besides rules. */
    Policy options() {
        JsonElement parser = root.get("parserPreset");
        JsonObject options = parser != null && parser.isJsonObject()
                ? object(parser.getAsJsonObject(), "parserOpts")
                : new JsonObject();
        List<String> prefixes = strings(options.get("issuePrefixes"), "issuePrefixes").stream()
                .filter(prefix -> !prefix.isEmpty())
                .toList();
        String helpUrl = String.join("", strings(root.get("helpUrl"), "helpUrl"));
        return new Policy(
                List.of(),
                List.of(),
                !strings(root.get("defaultIgnores"), "defaultIgnores").contains("false"),
                List.of(),
                headerPattern(options),
                prefixes.isEmpty() ? List.of("#") : prefixes,
                helpUrl.contains("conventional-changelog/commitlint") ? "" : helpUrl);
    }

    private RuleSetting setting(String rule, JsonElement entry, RuleSet rules) {
        JsonArray parts = entry.isJsonArray() ? entry.getAsJsonArray() : new JsonArray();
        int level = parts.isEmpty() ? -1 : List.of("0", "1", "2").indexOf(String.join("", strings(parts.get(0), rule)));
        if (level < 0 || (level > 0 && parts.size() < 2) || parts.size() > 3) {
            throw new UserError("write [level, when, value] with a level of 0, 1 or 2, as in [2, \"always\", 72]");
        }
        boolean always = parts.size() < 2 || RuleSet.isAlways(String.join("", strings(parts.get(1), rule)));
        if (level == 0) {
            return new RuleSetting(
                    rule, Level.OFF, rules.find(rule).map(RuleSetting::always).orElse(always), List.of());
        }
        Level weight = level == 1 ? Level.WARNING : Level.ERROR;
        ValueKind kind = rules.kindOf(rule);
        JsonElement value = parts.size() < 3 || kind == ValueKind.NONE ? new JsonArray() : parts.get(2);
        if (!value.isJsonObject()) {
            List<String> values = strings(value, rule);
            // JSON has no Infinity, so a printed configuration shows an endless limit as null.
            boolean isEndless = kind == ValueKind.NUMBER && (value.isJsonNull() || values.equals(List.of("Infinity")));
            return new RuleSetting(rule, isEndless ? Level.OFF : weight, always, isEndless ? List.of() : values);
        }
        JsonObject details = value.getAsJsonObject();
        List<RuleSetting.TypeScopes> byType = object(details, "scopesByType").entrySet().stream()
                .map(own -> new RuleSetting.TypeScopes(own.getKey(), strings(own.getValue(), rule)))
                .toList();
        List<String> values = strings(details.get(kind == ValueKind.CASES ? "cases" : "scopes"), rule);
        return new RuleSetting(
                rule,
                weight,
                always,
                values,
                strings(details.get("delimiters"), rule).stream()
                        .filter(text -> !text.isEmpty())
                        .toList(),
                byType);
    }

    /** commitlint numbers its groups and names them apart. A printed pattern is an empty object, and so the default. */
    private String headerPattern(JsonObject options) {
        JsonElement pattern = options.get("headerPattern");
        if (pattern == null || !pattern.isJsonPrimitive()) {
            return "";
        }
        List<String> given = strings(options.get("headerCorrespondence"), "headerCorrespondence");
        Iterator<String> names = (given.isEmpty() ? List.of("type", "scope", "subject") : given).iterator();
        String named = Pattern.compile("\\\\.|\\[(?:\\\\.|[^\\]])*]|\\((?!\\?)")
                .matcher(pattern.getAsString())
                .replaceAll(token -> {
                    String group = token.group().equals("(") && names.hasNext() ? names.next() : "";
                    return Matcher.quoteReplacement(
                            Set.of("type", "scope", "subject").contains(group) ? "(?<" + group + ">" : token.group());
                });
        try {
            UserPattern.requireValid(named);
        } catch (UserError e) {
            throw error("headerPattern", Reason.of(e));
        }
        return named;
    }

    private JsonObject object(JsonObject parent, String key) {
        JsonElement element = parent.get(key);
        if (element != null && !element.isJsonNull() && !element.isJsonObject()) {
            throw error(key, "it must be a mapping of names to values");
        }
        return element instanceof JsonObject object ? object : new JsonObject();
    }

    private List<String> strings(@Nullable JsonElement element, String key) {
        if (element == null || element.isJsonNull()) {
            return List.of();
        }
        List<JsonElement> items =
                element.isJsonArray() ? element.getAsJsonArray().asList() : List.of(element);
        if (!items.stream().allMatch(JsonElement::isJsonPrimitive)) {
            throw error(key, "it must be a plain value or a list of them");
        }
        return items.stream().map(JsonElement::getAsString).toList();
    }

    private ConfigurationError error(String key, String problem) {
        return new ConfigurationError(name + ", " + Printable.line(key) + ": " + problem);
    }
}
