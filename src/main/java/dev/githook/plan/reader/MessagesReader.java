package dev.githook.plan.reader;

import dev.githook.base.config.Artifacts;
import dev.githook.base.config.ConfigElement;
import dev.githook.base.project.ProjectFiles;
import dev.githook.message.BuiltInRule;
import dev.githook.message.Level;
import dev.githook.message.Linter;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.message.RuleSetting;
import dev.githook.message.UserPattern;
import dev.githook.message.ValueKind;
import dev.githook.plan.MessageCheck;
import dev.githook.plan.job.Placeholder;
import dev.githook.text.EnumNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Reads {@code <commitMessage>}: the preset, then a commitlint file, then the POM's own settings. A later source
 * overrides an earlier one.
 */
public final class MessagesReader {
    static final List<String> FIELDS = List.of(
            "skip",
            "level",
            "preset",
            "types",
            "scopes",
            "rules",
            "ignores",
            "defaultIgnores",
            "ignoreAuthors",
            "headerPattern",
            "issuePrefixes",
            "helpUrl",
            "configFile",
            "checkOnPush");

    private final ConfigElement element;
    private final ProjectFiles projectFiles;
    private final TeamRules teamRules;

    public MessagesReader(ConfigElement element, ProjectFiles projectFiles, Artifacts artifacts) {
        this.element = element.requireNoText().allowing(FIELDS);
        this.projectFiles = projectFiles;
        this.teamRules = new TeamRules(artifacts::pluginDependencies);
    }

    /** The check for the hooks, unless it is skipped. */
    Optional<MessageCheck> check() throws IOException {
        Policy policy = policy("");
        boolean onPush = element.child("checkOnPush").flag(false);
        if (element.child("skip").flag(false)) {
            return Optional.empty();
        }
        List<String> jars = new ArrayList<>();
        for (Path jar : teamRules.jarsInUse()) {
            jars.add(projectFiles.storeFiles().add(jar));
        }
        return Optional.of(new MessageCheck(policy, onPush, jars));
    }

    /** A linter for a goal. A preset that is not empty takes the place of the configured one. */
    public Linter linter(String preset) throws IOException {
        Policy policy = policy(preset);
        return new Linter(policy, teamRules.inUse());
    }

    private Policy policy(String givenPreset) throws IOException {
        Optional<CommitlintFile> file =
                CommitlintSearch.find(element.child("configFile"), projectFiles, Optional.of(teamRules));
        ConfigElement preset = element.child("preset");
        RuleSet rules = new RuleSet(teamRules);
        if (!givenPreset.isEmpty()) {
            rules.putAll(Preset.named(givenPreset).rules());
        } else if (!preset.value().isEmpty()) {
            rules.putAll(preset.check(() -> Preset.named(preset.value())).rules());
        } else {
            file.map(CommitlintFile::presets)
                    .orElse(List.of(Preset.ANGULAR))
                    .forEach(base -> rules.putAll(base.rules()));
        }
        file.ifPresent(found -> found.addRulesTo(rules));
        addNames(element.child("types"), BuiltInRule.TYPE_ENUM, rules);
        addNames(element.child("scopes"), BuiltInRule.SCOPE_ENUM, rules);
        element.child("rules").requireNoText().namedChildren().forEach(rule -> addRule(rule, rules));

        Policy defaults = file.map(CommitlintFile::options).orElse(Policy.of(List.of()));
        ConfigElement prefixes = element.child("issuePrefixes");
        return new Policy(
                rules.settingsUpTo(
                        element.child("level").choice(new Level[] {Level.WARNING, Level.ERROR}, Level.ERROR)),
                patterns(element.child("ignores")),
                element.child("defaultIgnores").flag(defaults.defaultIgnores()),
                element.child("ignoreAuthors").items().stream()
                        .map(MessagesReader::literalOrPattern)
                        .toList(),
                element.child("headerPattern").isPresent()
                        ? headerPattern(element.child("headerPattern"))
                        : defaults.headerPattern(),
                prefixes.items().isEmpty() ? defaults.issuePrefixes() : prefixes.items(),
                element.child("helpUrl").isPresent() ? element.child("helpUrl").value() : defaults.helpUrl());
    }

    private void addNames(ConfigElement list, BuiltInRule rule, RuleSet rules) {
        if (!list.items().isEmpty()) {
            RuleSetting earlier =
                    rules.find(rule.id()).orElse(new RuleSetting(rule.id(), Level.ERROR, true, List.of()));
            rules.put(new RuleSetting(
                    rule.id(), Level.ERROR, true, withModules(list.items()), earlier.delimiters(), List.of()));
        }
    }

    private void addRule(ConfigElement rule, RuleSet rules) {
        rule.allowingAttributes("level", "when", "delimiters").check(() -> {
            Optional<RuleSetting> earlier = rules.find(rule.name());
            ValueKind kind = rules.kindOf(rule.name());
            boolean isSwitch = rule.name().startsWith("no-") && rule.text().equals("true");
            List<String> values = isSwitch ? List.of() : withModules(rule.items(kind::parse));
            rules.put(new RuleSetting(
                    rule.name(),
                    EnumNames.parse(Level.values(), rule.attribute("level").orElse("error"), "level"),
                    rule.attribute("when")
                            .map(RuleSet::isAlways)
                            .orElse(earlier.map(RuleSetting::always).orElse(true)),
                    values.isEmpty() ? earlier.map(RuleSetting::values).orElse(values) : values,
                    rule.attribute("delimiters")
                            .map(ValueKind.DELIMITERS::parse)
                            .orElse(earlier.map(RuleSetting::delimiters).orElse(List.of())),
                    values.isEmpty() ? earlier.map(RuleSetting::scopesByType).orElse(List.of()) : List.of()));
            return rules;
        });
    }

    /** {@code {modules}} stands for each module's artifact id and for its directory's name. */
    private List<String> withModules(List<String> names) {
        return names.stream()
                .flatMap(name -> name.equals(Placeholder.MODULES.text())
                        ? projectFiles.modules().stream()
                                .flatMap(module -> Stream.of(module.directoryName(), module.artifactId()))
                        : Stream.of(name))
                .distinct()
                .toList();
    }

    /** One pattern a line, since a comma may be part of one. */
    private static List<String> patterns(ConfigElement list) {
        List<String> patterns =
                list.items(text -> text.lines().map(String::strip).toList());
        patterns.forEach(pattern -> list.check(() -> new UserPattern(pattern)));
        return patterns;
    }

    /** The name "dependabot[bot]" is meant as it is typed, though it reads as a pattern too. */
    private static String literalOrPattern(String author) {
        try {
            return Pattern.compile(Pattern.quote(author) + "|" + author).pattern();
        } catch (PatternSyntaxException onlyLiteral) {
            return Pattern.quote(author);
        }
    }

    private static String headerPattern(ConfigElement element) {
        if (!element.value().isEmpty()
                && !element.check(() -> new UserPattern(element.value())).hasGroup("subject")) {
            throw element.error("the pattern needs the group (?<subject>...), and may have type, scope and breaking");
        }
        return element.value();
    }
}
