package dev.githook.run.commits;

import dev.githook.base.git.Repository;
import dev.githook.base.shell.Console;
import dev.githook.message.Linter;
import dev.githook.text.Printable;
import java.util.List;

/** The check of exactly the commits that a push brings, on the client or on the server. */
public record PushedMessagesCheck(Repository repository, Console console) {
    public boolean admits(List<List<String>> selections, Linter linter) {
        RangeCheck check = new RangeCheck(repository, linter, console::print, console.palette());
        String base = "";
        for (List<String> selection : selections) {
            check.selection(selection);
            base = base.isEmpty() && !check.passed() ? check.base(selection) : base;
        }
        if (!check.isSilent()) {
            console.info(check.summary());
        }
        if (!check.passed()) {
            String help = linter.policy().helpUrl();
            console.error("push rejected. To reword commits: git rebase -i " + base
                    + (help.isEmpty() ? "" : "  Help: " + Printable.line(help)));
        }
        return check.passed();
    }
}
