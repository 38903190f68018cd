package dev.githook.plan.reader;

import dev.githook.message.BuiltInRule;
import dev.githook.message.Level;
import dev.githook.message.RuleSetting;
import dev.githook.message.ValueKind;
import dev.githook.text.EnumNames;
import dev.githook.text.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects rule settings. Each is checked when it is added, and overrides an earlier one for the same rule. */
final class RuleSet {
    private final TeamRules teamRules;
    private final List<RuleSetting> settings = new ArrayList<>();

    RuleSet(TeamRules teamRules) {
        this.teamRules = teamRules;
    }

    static boolean isAlways(String when) {
        if (!when.equals("always") && !when.equals("never")) {
            throw new UserError(EnumNames.unknown("when", when, List.of("always", "never")));
        }
        return when.equals("always");
    }

    /** The settings, none of them above a level. */
    List<RuleSetting> settingsUpTo(Level highest) {
        return settings.stream().map(setting -> limited(setting, highest)).toList();
    }

    private static RuleSetting limited(RuleSetting setting, Level highest) {
        if (setting.level() != Level.ERROR) {
            return setting;
        }
        return new RuleSetting(
                setting.name(),
                highest,
                setting.always(),
                setting.values(),
                setting.delimiters(),
                setting.scopesByType());
    }

    Optional<RuleSetting> find(String name) {
        return settings.stream().filter(setting -> setting.name().equals(name)).findFirst();
    }

    /** A team's own rule gets its text as one value. Throws when no rule has the name. */
    ValueKind kindOf(String name) {
        Optional<BuiltInRule> builtIn = EnumNames.find(BuiltInRule.values(), name);
        if (builtIn.isPresent()) {
            return builtIn.get().kind();
        }
        if (!teamRules.names().contains(name)) {
            List<String> known = new ArrayList<>(EnumNames.all(BuiltInRule.values()));
            known.addAll(teamRules.names());
            throw new UserError(EnumNames.unknown("rule", name, known));
        }
        return ValueKind.TEXT;
    }

    /** Takes a preset's settings, which need no checking. */
    void putAll(List<RuleSetting> preset) {
        preset.forEach(this::replace);
    }

    void put(RuleSetting setting) {
        Optional<BuiltInRule> builtIn = EnumNames.find(BuiltInRule.values(), setting.name());
        RuleSetting complete = setting;
        if (builtIn.isPresent() && setting.values().isEmpty()) {
            complete = setting.withValues(builtIn.get().defaultValues());
        }
        if (builtIn.isPresent() && setting.level() != Level.OFF) {
            builtIn.get().kind().require(complete.values());
        }
        replace(complete);
    }

    private void replace(RuleSetting setting) {
        settings.removeIf(earlier -> earlier.name().equals(setting.name()));
        settings.add(setting);
    }
}
