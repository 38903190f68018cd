package dev.githook.plan.reader;

import dev.githook.message.Rule;
import dev.githook.plan.MessageCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules in the plugin's {@code <dependencies>}. They are looked for only once the configuration names one. */
final class TeamRules {
    private final Supplier<List<Path>> dependencies;
    private List<Path> jars = List.of();
    private @Nullable List<Rule> rules;

    TeamRules(Supplier<List<Path>> dependencies) {
        this.dependencies = dependencies;
    }

    static TeamRules none() {
        return new TeamRules(List::of);
    }

    List<String> names() {
        if (rules == null) {
            jars = dependencies.get();
            rules = MessageCheck.teamRules(jars);
        }
        return rules.stream().map(Rule::name).toList();
    }

    List<Rule> inUse() {
        return rules == null ? List.of() : rules;
    }

    List<Path> jarsInUse() {
        return jars;
    }
}
