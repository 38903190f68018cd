package dev.githook.plan;

import dev.githook.base.files.KeyValueSection;
import dev.githook.message.Level;
import dev.githook.message.Policy;
import dev.githook.message.RuleSetting;
import dev.githook.text.EnumNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commit-message check in a plan file. */
final class MessageSections {
    private MessageSections() {}

    static List<KeyValueSection> of(MessageCheck check) {
        Policy policy = check.policy();
        List<KeyValueSection> sections = new ArrayList<>();
        for (RuleSetting rule : policy.rules()) {
            sections.add(new KeyValueSection("rule")
                    .put("name", rule.name())
                    .put("level", EnumNames.of(rule.level()))
                    .put("always", rule.always())
                    .put("value", rule.values())
                    .put("delimiter", rule.delimiters()));
            for (RuleSetting.TypeScopes own : rule.scopesByType()) {
                sections.add(new KeyValueSection("type-scopes")
                        .put("rule", rule.name())
                        .put("type", own.type())
                        .put("scope", own.scopes()));
            }
        }
        sections.add(new KeyValueSection("messages")
                .put("ignore", policy.ignores())
                .put("default-ignores", policy.defaultIgnores())
                .put("ignore-author", policy.ignoreAuthors())
                .put("header-pattern", policy.headerPattern())
                .put("issue-prefix", policy.issuePrefixes())
                .put("help-url", policy.helpUrl())
                .put("on-push", check.onPush())
                .put("jar", check.ruleJars()));
        return sections;
    }

    static Optional<MessageCheck> read(List<KeyValueSection> sections) {
        List<RuleSetting> rules = new ArrayList<>();
        for (KeyValueSection section : sections) {
            if (section.name().equals("rule")) {
                rules.add(rule(section, sections));
            } else if (section.name().equals("messages")) {
                Policy policy = new Policy(
                        rules,
                        section.list("ignore"),
                        section.flag("default-ignores"),
                        section.list("ignore-author"),
                        section.text("header-pattern"),
                        section.list("issue-prefix"),
                        section.text("help-url"));
                return Optional.of(new MessageCheck(policy, section.flag("on-push"), section.list("jar")));
            }
        }
        return Optional.empty();
    }

    private static RuleSetting rule(KeyValueSection rule, List<KeyValueSection> sections) {
        List<RuleSetting.TypeScopes> byType = new ArrayList<>();
        for (KeyValueSection section : sections) {
            if (section.name().equals("type-scopes") && section.text("rule").equals(rule.text("name"))) {
                byType.add(new RuleSetting.TypeScopes(section.text("type"), section.list("scope")));
            }
        }
        Level level = EnumNames.parse(Level.values(), rule.text("level"), "level");
        return new RuleSetting(
                rule.text("name"), level, rule.flag("always"), rule.list("value"), rule.list("delimiter"), byType);
    }
}
