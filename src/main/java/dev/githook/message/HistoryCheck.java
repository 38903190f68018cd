package dev.githook.message;

import dev.githook.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules about a range of commits as a whole. Feed it the commits newest first. */
public final class HistoryCheck {
    private final Policy policy;
    private final Supplier<String> base;
    private @Nullable String knownBase;
    private final Set<String> headers = new HashSet<>();
    private int count;

    /** {@code base} gives the commit below the range, or {@code --root}. It is asked only when a rule is broken. */
    public HistoryCheck(Policy policy, Supplier<String> base) {
        this.policy = policy;
        this.base = base;
    }

    public List<Problem> next(String header, boolean isMerge) {
        count++;
        List<Problem> problems = new ArrayList<>();
        if (isMerge) {
            add(
                    problems,
                    BuiltInRule.NO_MERGE_COMMITS,
                    "merge commits are not allowed; use git pull --rebase, and to fix this one: git rebase");
        }
        boolean isFixup = DefaultIgnores.isAutosquash(header);
        if (isFixup) {
            add(
                    problems,
                    BuiltInRule.NO_FIXUP_COMMITS,
                    "this commit is still to be squashed; run: git rebase -i --autosquash");
        }
        if (!isMerge
                && !isFixup
                && policy.setting(BuiltInRule.NO_DUPLICATE_HEADERS).isPresent()) {
            boolean isNew = headers.add(Printable.clip(header, 500));
            if (!isNew) {
                add(
                        problems,
                        BuiltInRule.NO_DUPLICATE_HEADERS,
                        "a later commit has the same header; squash or reword one: git rebase -i");
            }
        }
        Optional<RuleSetting> max = policy.setting(BuiltInRule.MAX_COMMITS);
        if (max.isPresent() && count == max.get().number() + 1) {
            add(
                    problems,
                    BuiltInRule.MAX_COMMITS,
                    "more than " + Printable.count(count - 1, "commit") + " at once; squash some: git rebase -i");
        }
        return problems;
    }

    private void add(List<Problem> problems, BuiltInRule rule, String text) {
        Optional<RuleSetting> setting = policy.setting(rule);
        if (setting.isPresent()) {
            if (knownBase == null) {
                knownBase = base.get();
            }
            problems.add(new Problem(rule.id(), setting.get().level(), text + " " + knownBase));
        }
    }
}
