package dev.githook.plan;

import dev.githook.files.Stanza;
import dev.githook.message.Level;
import dev.githook.message.Policy;
import dev.githook.message.RuleSetting;
import dev.githook.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commit-message check in a plan file. */
final class MessageStanzas {
    private MessageStanzas() {}

    static List<Stanza> of(MessageCheck check) {
        Policy policy = check.policy();
        List<Stanza> stanzas = new ArrayList<>();
        for (RuleSetting rule : policy.rules()) {
            stanzas.add(new Stanza("rule")
                    .put("name", rule.name())
                    .put("level", Names.of(rule.level()))
                    .put("always", rule.always())
                    .put("value", rule.values())
                    .put("delimiter", rule.delimiters()));
            for (RuleSetting.TypeScopes own : rule.scopesByType()) {
                stanzas.add(new Stanza("type-scopes")
                        .put("rule", rule.name())
                        .put("type", own.type())
                        .put("scope", own.scopes()));
            }
        }
        stanzas.add(new Stanza("messages")
                .put("ignore", policy.ignores())
                .put("default-ignores", policy.defaultIgnores())
                .put("ignore-author", policy.ignoreAuthors())
                .put("header-pattern", policy.headerPattern())
                .put("issue-prefix", policy.issuePrefixes())
                .put("help-url", policy.helpUrl())
                .put("on-push", check.onPush())
                .put("jar", check.ruleJars()));
        return stanzas;
    }

    static Optional<MessageCheck> read(List<Stanza> stanzas) {
        List<RuleSetting> rules = new ArrayList<>();
        for (Stanza stanza : stanzas) {
            if (stanza.name().equals("rule")) {
                rules.add(rule(stanza, stanzas));
            } else if (stanza.name().equals("messages")) {
                Policy policy = new Policy(
                        rules,
                        stanza.list("ignore"),
                        stanza.flag("default-ignores"),
                        stanza.list("ignore-author"),
                        stanza.text("header-pattern"),
                        stanza.list("issue-prefix"),
                        stanza.text("help-url"));
                return Optional.of(new MessageCheck(policy, stanza.flag("on-push"), stanza.list("jar")));
            }
        }
        return Optional.empty();
    }

    private static RuleSetting rule(Stanza rule, List<Stanza> stanzas) {
        List<RuleSetting.TypeScopes> byType = new ArrayList<>();
        for (Stanza stanza : stanzas) {
            if (stanza.name().equals("type-scopes") && stanza.text("rule").equals(rule.text("name"))) {
                byType.add(new RuleSetting.TypeScopes(stanza.text("type"), stanza.list("scope")));
            }
        }
        Level level = Names.parse(Level.values(), rule.text("level"), "level");
        return new RuleSetting(
                rule.text("name"), level, rule.flag("always"), rule.list("value"), rule.list("delimiter"), byType);
    }
}
