package dev.githook.builtin;

import dev.githook.base.config.Setting;
import dev.githook.builtin.buildplugin.ReactorSettings;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * What the POM says about one built-in job.
 *
 * @param fields the values of its own fields
 * @param reactor the settings of the build plugins that it runs
 * @param parsers the jars of the libraries that it parses with
 */
public record BuiltInOptions(List<Setting> fields, ReactorSettings reactor, List<String> parsers) {
    String text(String field, String fallback) {
        return Setting.find(fields, field).orElse(fallback);
    }

    /** The first choice is the default. */
    String choice(String field, String... choices) {
        requireOneOf(field, choices);
        return text(field, choices[0]);
    }

    /** Throws if the field has another value. */
    void requireOneOf(String field, String... choices) {
        String value = text(field, choices[0]);
        if (!List.of(choices).contains(value)) {
            throw new UserError("<" + field + ">: " + EnumNames.unknown("value", value, List.of(choices)));
        }
    }

    int number(String field, int fallback) {
        String text = text(field, Integer.toString(fallback));
        try {
            return Integer.parseUnsignedInt(text) & Integer.MAX_VALUE;
        } catch (NumberFormatException e) {
            throw new UserError("<" + field + ">: write a whole number, not " + Printable.quoted(text), e);
        }
    }

    Optional<Pattern> pattern() {
        try {
            return Setting.find(fields, "pattern").map(Pattern::compile);
        } catch (PatternSyntaxException e) {
            throw new UserError("<pattern> is not a valid regular expression: " + e.getDescription(), e);
        }
    }
}
