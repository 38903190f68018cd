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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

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
        Policy policy = policy(Optional.empty());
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
        Policy policy = policy(preset.isEmpty() ? Optional.empty() : Optional.of(preset));
        return new Linter(policy, teamRules.inUse());
    }

    private Policy policy(Optional<String> givenPreset) throws IOException {
        Optional<CommitlintFile> file =
                CommitlintSearch.find(element.child("configFile"), projectFiles, Optional.of(teamRules));
        RuleSet rules = new RuleSet(teamRules);
        for (Preset preset : presets(givenPreset, file)) {
            rules.putAll(preset.rules());
        }
        file.ifPresent(found -> found.addRulesTo(rules));
        addNames(element.child("types"), BuiltInRule.TYPE_ENUM, rules);
        addNames(element.child("scopes"), BuiltInRule.SCOPE_ENUM, rules);
        element.child("rules").requireNoText().namedChildren().forEach(rule -> addRule(rule, rules));

        Policy defaults = file.map(CommitlintFile::options).orElse(Policy.of(List.of()));
        Level highest = element.child("level").choice(new Level[] {Level.WARNING, Level.ERROR}, Level.ERROR);
        List<String> ignores = patterns(element.child("ignores"));
        boolean defaultIgnores = element.child("defaultIgnores").flag(defaults.defaultIgnores());
        List<String> ignoreAuthors = element.child("ignoreAuthors").items().stream()
                .map(MessagesReader::literalOrPattern)
                .toList();
        String headerPattern = defaults.headerPattern();
        if (element.child("headerPattern").isPresent()) {
            headerPattern = headerPattern(element.child("headerPattern"));
        }
        List<String> issuePrefixes = element.child("issuePrefixes").items();
        if (issuePrefixes.isEmpty()) {
            issuePrefixes = defaults.issuePrefixes();
        }
        String helpUrl = defaults.helpUrl();
        if (element.child("helpUrl").isPresent()) {
            helpUrl = element.child("helpUrl").value();
        }
        return new Policy(
                rules.settingsUpTo(highest),
                ignores,
                defaultIgnores,
                ignoreAuthors,
                headerPattern,
                issuePrefixes,
                helpUrl);
    }

    /** The goal's preset wins over the POM's, and the POM's wins over those that the commitlint file extends. */
    private List<Preset> presets(Optional<String> givenPreset, Optional<CommitlintFile> file) {
        if (givenPreset.isPresent()) {
            return List.of(Preset.named(givenPreset.get()));
        }
        ConfigElement inPom = element.child("preset");
        if (!inPom.value().isEmpty()) {
            Preset preset = inPom.check(() -> Preset.named(inPom.value()));
            return List.of(preset);
        }
        return file.map(CommitlintFile::presets).orElse(List.of(Preset.ANGULAR));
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
            rules.put(setting(rule, rules));
            return rules;
        });
    }

    /** Reads a child of {@code <rules>}. What it leaves out, except the level, comes from the rule's earlier setting. */
    private RuleSetting setting(ConfigElement rule, RuleSet rules) {
        Optional<RuleSetting> earlier = rules.find(rule.name());
        ValueKind kind = rules.kindOf(rule.name());
        // In a rule such as <no-...>true</no-...>, "true" only switches the rule on and is not a value.
        boolean isSwitch = rule.name().startsWith("no-") && rule.text().equals("true");
        List<String> values = List.of();
        if (!isSwitch) {
            values = withModules(rule.items(kind::parse));
        }
        List<RuleSetting.TypeScopes> scopesByType = List.of();
        if (values.isEmpty() && earlier.isPresent()) {
            values = earlier.get().values();
            scopesByType = earlier.get().scopesByType();
        }
        Level level = EnumNames.parse(Level.values(), rule.attribute("level").orElse("error"), "level");
        boolean earlierAlways = earlier.map(RuleSetting::always).orElse(true);
        boolean always = rule.attribute("when").map(RuleSet::isAlways).orElse(earlierAlways);
        List<String> earlierDelimiters = earlier.map(RuleSetting::delimiters).orElse(List.of());
        List<String> delimiters =
                rule.attribute("delimiters").map(ValueKind.DELIMITERS::parse).orElse(earlierDelimiters);
        return new RuleSetting(rule.name(), level, always, values, delimiters, scopesByType);
    }

    /** {@code {modules}} stands for each module's artifact id and for its directory's name. */
    private List<String> withModules(List<String> names) {
        Set<String> expanded = new LinkedHashSet<>();
        for (String name : names) {
            if (name.equals(Placeholder.MODULES.text())) {
                for (var module : projectFiles.modules()) {
                    expanded.add(module.directoryName());
                    expanded.add(module.artifactId());
                }
            } else {
                expanded.add(name);
            }
        }
        return List.copyOf(expanded);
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
