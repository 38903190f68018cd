package dev.githook.message;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that decides a verdict.
 *
 * @param headerPattern a layout with named groups, or empty for {@code type(scope)!: subject}
 * @param helpUrl the team's own page, or empty
 */
public record Policy(
        List<RuleSetting> rules,
        List<String> ignores,
        boolean defaultIgnores,
        List<String> ignoreAuthors,
        String headerPattern,
        List<String> issuePrefixes,
        String helpUrl) {

    public static Policy of(List<RuleSetting> rules) {
        return new Policy(rules, List.of(), true, List.of(), "", List.of("#"), "");
    }

    /** The rule's setting, if the rule is on. */
    public Optional<RuleSetting> setting(BuiltInRule rule) {
        for (RuleSetting setting : rules) {
            if (setting.name().equals(rule.id()) && setting.level() != Level.OFF) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    /** The names that {@code type-enum} or {@code scope-enum} demands; empty when it demands none. */
    public List<String> allowed(BuiltInRule rule) {
        Optional<RuleSetting> setting = setting(rule);
        return setting.isPresent() && setting.get().always() ? setting.get().values() : List.of();
    }

    public Parser parser() {
        return new Parser(headerPattern, issuePrefixes);
    }

    /** Whether a rule demands a trailer that this line would give, such as {@code Signed-off-by: A <a@example.com>}. */
    public boolean demands(String trailer) {
        return Stream.of(BuiltInRule.SIGNED_OFF_BY, BuiltInRule.TRAILER_EXISTS)
                .flatMap(rule -> setting(rule).stream())
                .anyMatch(setting -> setting.always() && trailer.startsWith(setting.value()));
    }
}
