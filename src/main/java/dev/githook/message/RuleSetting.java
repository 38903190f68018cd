package dev.githook.message;

import java.util.List;

/**
 * How one rule is configured.
 *
 * @param always true for {@code when="always"}, false for {@code when="never"}
 * @param values the items of a list; any other value is one item
 * @param delimiters what separates several scopes; empty for the default
 * @param scopesByType for {@code scope-enum}, the types that have a list of their own
 */
public record RuleSetting(
        String name,
        Level level,
        boolean always,
        List<String> values,
        List<String> delimiters,
        List<TypeScopes> scopesByType) {

    /** The scopes that one type allows. */
    public record TypeScopes(String type, List<String> scopes) {}

    public RuleSetting(String name, Level level, boolean always, List<String> values) {
        this(name, level, always, values, List.of(), List.of());
    }

    /** The single value, or the empty string. */
    public String value() {
        return values.isEmpty() ? "" : values.get(0);
    }

    public int number() {
        return Integer.parseInt(value());
    }

    public RuleSetting withValues(List<String> newValues) {
        return new RuleSetting(name, level, always, newValues, delimiters, scopesByType);
    }

    String must() {
        return always ? " must " : " must not ";
    }
}
