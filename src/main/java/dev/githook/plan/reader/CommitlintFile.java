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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A commitlint configuration, or the output of {@code commitlint --print-config json}. */
final class CommitlintFile {
    /** In a regular expression: an escaped character, a character class, or the "(" that opens a numbered group. */
    private static final String ESCAPE_CLASS_OR_GROUP = "\\\\.|\\[(?:\\\\.|[^\\]])*]|\\((?!\\?)";

    /** The groups of a header pattern that we use, in commitlint's default order. */
    private static final List<String> HEADER_GROUPS = List.of("type", "scope", "subject");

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
            } catch (ConfigurationError alreadyHasKey) {
                throw alreadyHasKey;
            } catch (UserError e) {
                throw error("rules." + rule.getKey(), Reason.of(e));
            }
        }
    }

    /** A policy with all that the file sets besides rules. */
    Policy options() {
        JsonElement parser = root.get("parserPreset");
        JsonObject options = new JsonObject();
        if (parser instanceof JsonObject preset) {
            options = object(preset, "parserOpts");
        }
        List<String> prefixes = strings(options.get("issuePrefixes"), "issuePrefixes").stream()
                .filter(prefix -> !prefix.isEmpty())
                .toList();
        String helpUrl = text(root.get("helpUrl"), "helpUrl");
        if (helpUrl.contains("conventional-changelog/commitlint")) {
            helpUrl = ""; // A printed configuration has commitlint's own page here, which the team did not choose.
        }
        boolean defaultIgnores =
                !strings(root.get("defaultIgnores"), "defaultIgnores").contains("false");
        return new Policy(
                List.of(),
                List.of(),
                defaultIgnores,
                List.of(),
                headerPattern(options),
                prefixes.isEmpty() ? List.of("#") : prefixes,
                helpUrl);
    }

    /** Reads an entry of the form {@code [level, when, value]}. */
    private RuleSetting setting(String rule, JsonElement entry, RuleSet rules) {
        JsonArray parts = entry.isJsonArray() ? entry.getAsJsonArray() : new JsonArray();
        if (parts.isEmpty()) {
            throw malformedRule();
        }
        Level level = switch (text(parts.get(0), rule)) {
            case "0" -> Level.OFF;
            case "1" -> Level.WARNING;
            case "2" -> Level.ERROR;
            default -> throw malformedRule();
        };
        if ((level != Level.OFF && parts.size() < 2) || parts.size() > 3) {
            throw malformedRule();
        }
        boolean always = parts.size() < 2 || RuleSet.isAlways(text(parts.get(1), rule));
        if (level == Level.OFF) {
            return new RuleSetting(
                    rule, Level.OFF, rules.find(rule).map(RuleSetting::always).orElse(always), List.of());
        }
        ValueKind kind = rules.kindOf(rule);
        if (parts.size() < 3 || kind == ValueKind.NONE) {
            return new RuleSetting(rule, level, always, List.of());
        }
        JsonElement value = parts.get(2);
        if (!value.isJsonObject()) {
            List<String> values = strings(value, rule);
            // JSON has no Infinity, so a printed configuration shows an endless limit as null.
            boolean isEndless = kind == ValueKind.NUMBER && (value.isJsonNull() || values.equals(List.of("Infinity")));
            if (isEndless) {
                return new RuleSetting(rule, Level.OFF, always, List.of());
            }
            return new RuleSetting(rule, level, always, values);
        }
        JsonObject details = value.getAsJsonObject();
        List<RuleSetting.TypeScopes> byType = object(details, "scopesByType").entrySet().stream()
                .map(own -> new RuleSetting.TypeScopes(own.getKey(), strings(own.getValue(), rule)))
                .toList();
        List<String> values = strings(details.get(kind == ValueKind.CASES ? "cases" : "scopes"), rule);
        List<String> delimiters = strings(details.get("delimiters"), rule).stream()
                .filter(text -> !text.isEmpty())
                .toList();
        return new RuleSetting(rule, level, always, values, delimiters, byType);
    }

    private static UserError malformedRule() {
        return new UserError("write [level, when, value] with a level of 0, 1 or 2, as in [2, \"always\", 72]");
    }

    /**
     * The header pattern with named groups, or the empty string for the default. commitlint has numbered groups, and
     * lists their names in {@code headerCorrespondence}. A printed configuration shows any pattern as an empty object,
     * so it gets the default.
     */
    private String headerPattern(JsonObject options) {
        JsonElement pattern = options.get("headerPattern");
        if (pattern == null || !pattern.isJsonPrimitive()) {
            return "";
        }
        List<String> given = strings(options.get("headerCorrespondence"), "headerCorrespondence");
        String named = withNamedGroups(pattern.getAsString(), given.isEmpty() ? HEADER_GROUPS : given);
        try {
            UserPattern.requireValid(named);
        } catch (UserError e) {
            throw error("headerPattern", Reason.of(e));
        }
        return named;
    }

    /** For example, {@code (.*): (.*)} with the names type and subject gives {@code (?<type>.*): (?<subject>.*)}. */
    private static String withNamedGroups(String pattern, List<String> groupNames) {
        Iterator<String> names = groupNames.iterator();
        return Pattern.compile(ESCAPE_CLASS_OR_GROUP).matcher(pattern).replaceAll(token -> {
            if (token.group().equals("(") && names.hasNext()) {
                String group = names.next();
                if (HEADER_GROUPS.contains(group)) {
                    return "(?<" + group + ">";
                }
            }
            return Matcher.quoteReplacement(token.group());
        });
    }

    private String text(@Nullable JsonElement element, String key) {
        return String.join("", strings(element, key));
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
