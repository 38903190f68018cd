package dev.githook.planning;

import dev.githook.config.Artifacts;
import dev.githook.message.Rule;
import dev.githook.plan.MessageCheck;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules in the plugin's {@code <dependencies>}. They are looked for only once the configuration names one. */
final class TeamRules {
    private final Artifacts artifacts;
    private List<Path> jars = List.of();
    private @Nullable List<Rule> rules;

    TeamRules(Artifacts artifacts) {
        this.artifacts = artifacts;
    }

    List<String> names() {
        if (rules == null) {
            jars = artifacts.pluginDependencies();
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
