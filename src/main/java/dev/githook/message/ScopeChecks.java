package dev.githook.message;

import dev.githook.message.Check.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks on a scope that may name several things, as in {@code feat(api,web): ...}. */
final class ScopeChecks {
    private static final List<String> DELIMITERS = List.of("/", "\\", ",");

    private ScopeChecks() {}

    static @Nullable Fault empty(Part part, Message message, RuleSetting setting) {
        Header header = message.header();
        if (setting.always() && header.scope().isEmpty() && header.text().startsWith(header.type() + "()")) {
            return new Fault("scope must be empty; remove the \"()\"", 0, 2);
        }
        return Checks.empty(part, message, setting);
    }

    static @Nullable Fault listed(Part part, Message message, RuleSetting setting) {
        String scope = part.of(message);
        List<String> listed = setting.values();
        for (RuleSetting.TypeScopes own : setting.scopesByType()) {
            if (own.type().equals(message.header().type())) {
                listed = own.scopes();
            }
        }
        if (scope.isEmpty() || listed.isEmpty() || (setting.always() && listed.contains(scope))) {
            return null;
        }
        // A listed scope may contain a delimiter, as in "api/v2". Do not split such a scope.
        List<String> names = listed.contains(scope) ? List.of(scope) : split(scope, setting);
        for (String name : names) {
            if (listed.contains(name) != setting.always()) {
                return new Fault(
                        Checks.notListed(part, name, listed, setting.always()), scope.indexOf(name), name.length());
            }
        }
        return null;
    }

    static @Nullable Fault delimiterStyle(Part part, Message message, RuleSetting setting) {
        String scope = part.of(message);
        List<String> allowed = setting.values().isEmpty() ? DELIMITERS : setting.values();
        boolean allAllowed = true;
        StringBuilder run = new StringBuilder();
        // The added "_" is a word character, so a delimiter at the end of the scope is checked too.
        for (int c : (scope + "_").codePoints().toArray()) {
            if (c != '-' && !Header.isWordCharacter(c)) {
                run.appendCodePoint(c);
            } else if (!run.isEmpty()) {
                String delimiter = run.toString();
                allAllowed &= allowed.contains(delimiter.strip().equals(",") ? "," : delimiter);
                run.setLength(0);
            }
        }
        return Fault.unless(
                scope.isEmpty() || allAllowed == setting.always(),
                "scopes" + setting.must() + "be separated by " + String.join(" or ", allowed));
    }

    static List<String> split(String scope, RuleSetting setting) {
        List<String> names = new ArrayList<>();
        int start = 0;
        int at = 0;
        while (at < scope.length()) {
            int length = delimiterLength(scope, at, setting.delimiters().isEmpty() ? DELIMITERS : setting.delimiters());
            if (length > 0) {
                names.add(scope.substring(start, at));
                start = at + length;
            }
            at += Math.max(1, length);
        }
        names.add(scope.substring(start));
        return names;
    }

    private static int delimiterLength(String scope, int at, List<String> delimiters) {
        for (String delimiter : delimiters) {
            if (scope.startsWith(delimiter, at)) {
                return delimiter.equals(",") && scope.startsWith(", ", at) ? 2 : delimiter.length();
            }
        }
        return 0;
    }
}
