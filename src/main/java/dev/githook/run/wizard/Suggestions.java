package dev.githook.run.wizard;

import dev.githook.base.config.Setting;
import dev.githook.message.BuiltInRule;
import dev.githook.message.Policy;
import dev.githook.message.RuleSetting;
import dev.githook.plan.Plan;
import dev.githook.run.wizard.Prompts.Choice;
import dev.githook.text.IssueKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the wizard can offer from the rules, the changed files and the branch. */
record Suggestions(Policy policy, Plan plan, List<String> files, String branch) {
    private static final List<Setting> DESCRIPTIONS = List.of(
            new Setting("feat", "something new for users"),
            new Setting("fix", "fixes a bug"),
            new Setting("docs", "documentation alone"),
            new Setting("refactor", "new structure, same behaviour"),
            new Setting("perf", "makes it faster or use less memory"),
            new Setting("test", "adds or fixes tests"),
            new Setting("build", "the build or the dependencies"),
            new Setting("ci", "the CI set-up"),
            new Setting("style", "formatting only"),
            new Setting("chore", "other maintenance"),
            new Setting("revert", "reverts an earlier commit"));

    /** The allowed types: first those that the team describes, then the usual ones by how often they are needed. */
    List<Choice> types() {
        List<Setting> described = Stream.concat(plan.wizard().types().stream(), DESCRIPTIONS.stream())
                .toList();
        List<String> allowed = policy.allowed(BuiltInRule.TYPE_ENUM);
        return Stream.concat(
                        described.stream()
                                .map(Setting::name)
                                .filter(type -> allowed.isEmpty() || allowed.contains(type)),
                        allowed.stream())
                .distinct()
                .map(type -> new Choice(type, Setting.find(described, type).orElse("")))
                .toList();
    }

    /** The scopes of the changed modules, then none, then the rest. */
    List<Choice> scopes() {
        List<Choice> choices = new ArrayList<>();
        List<String> changed = changedScopes();
        changed.forEach(scope -> choices.add(new Choice(scope, "changed")));
        if (policy.setting(BuiltInRule.SCOPE_EMPTY).map(RuleSetting::always).orElse(true)) {
            choices.add(new Choice("", ""));
        }
        policy.allowed(BuiltInRule.SCOPE_ENUM).stream()
                .filter(scope -> !changed.contains(scope))
                .forEach(scope -> choices.add(new Choice(scope, "")));
        return choices;
    }

    /** The scope to start from: that of the only module that changed. */
    String scope() {
        return changedScopes().size() == 1 ? changedScopes().get(0) : "";
    }

    /** The issue in a branch name such as {@code feature/ABC-123-x} or {@code fix/42-y}. */
    String issue() {
        Matcher key = Pattern.compile(IssueKeys.ANY).matcher(branch);
        if (key.find()) {
            return key.group();
        }
        Matcher number =
                Pattern.compile("(?:^|/|issue-|gh-)#?(\\d{1,7})(?:$|[-_]\\D)").matcher(branch);
        // The number in a branch such as release/2 is a version.
        if (number.find() && !branch.startsWith("release/")) {
            return policy.issuePrefixes().get(0) + number.group(1);
        }
        return "";
    }

    private List<String> changedScopes() {
        List<String> allowed = policy.allowed(BuiltInRule.SCOPE_ENUM);
        return files.stream()
                .flatMap(file -> plan.project().moduleOf(file).stream())
                .distinct()
                .flatMap(module -> Stream.of(module.directoryName(), module.artifactId())
                        .filter(name -> allowed.isEmpty() || allowed.contains(name))
                        .limit(1))
                .distinct()
                .toList();
    }
}
