package dev.githook.builtin;

import dev.githook.base.git.Git;
import dev.githook.builtin.content.BuiltInCheck;
import dev.githook.builtin.content.CheckRun;
import dev.githook.text.Lines;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses branch names that do not match the pattern. A remote's default branch always passes. */
record BranchName(Pattern pattern) implements BuiltInCheck {
    BranchName(BuiltInOptions options) {
        this(options.pattern().orElseThrow(() -> new UserError("give it a <pattern>, such as (feature|fix)/.+")));
    }

    @Override
    public void run(CheckRun run) throws IOException {
        for (String branch : run.context().writtenBranches()) {
            if (!pattern.matcher(branch).matches()
                    && !defaultBranches(run.context().repository().git()).contains(branch)) {
                run.refuse("the branch name " + branch + " does not match " + pattern
                        + "; rename it: git branch -m <name>");
            }
        }
    }

    /** Git records a remote's default branch when it clones. Without that record, the usual names count. */
    private static List<String> defaultBranches(Git git) {
        List<String> known = Lines.of(git.text("for-each-ref", "--format=%(symref:lstrip=3)", "refs/remotes/*/HEAD"));
        return known.isEmpty() ? List.of("main", "master") : known;
    }
}
