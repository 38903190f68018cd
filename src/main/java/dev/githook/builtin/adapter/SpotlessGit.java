package dev.githook.builtin.adapter;

import dev.githook.base.git.GitConfig;
import dev.githook.base.git.Repository;
import dev.githook.base.shell.Platform;
import dev.githook.builtin.buildplugin.ModuleGoal;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Answers the two questions that Spotless would ask JGit, which cannot answer them for a copy of a module. */
record SpotlessGit(Repository repository) {
    /** The goal's paths, without those that {@code ratchetFrom} leaves alone. {@code commit} is empty for the index. */
    List<String> changedSinceRatchet(ModuleGoal goal, String commit) {
        String ratchet = goal.settings().ratchetFrom();
        if (ratchet.isEmpty()) {
            return goal.paths();
        }
        String from = repository
                .commit(ratchet)
                .orElseThrow(() -> new UserError("Spotless has <ratchetFrom>" + Printable.line(ratchet)
                        + "</ratchetFrom>, which names no commit here; fetch it first"));
        String base = repository
                .git()
                .find("merge-base", from, commit.isEmpty() ? "HEAD" : commit)
                .orElse(from);
        Set<String> changed = new HashSet<>(repository
                .git()
                .list(
                        "diff",
                        "-z",
                        "--name-only",
                        "--no-renames",
                        "--no-relative",
                        base,
                        commit.isEmpty() ? "--cached" : commit,
                        "--"));
        if (commit.isEmpty()) {
            changed.addAll(repository.git().list("diff-files", "-z", "--name-only"));
        }
        if (commit.isEmpty() && !changed.containsAll(goal.paths())) {
            // A file that the user has named may be untracked.
            Set<String> untracked = new HashSet<>(goal.paths());
            repository.git().list("ls-files", "-z").forEach(untracked::remove);
            changed.addAll(untracked);
        }
        return goal.paths().stream().filter(changed::contains).toList();
    }

    /** The paths by the line ends that git gives them in a checkout. */
    Map<String, List<String>> byLineEnds(List<String> paths) {
        if (paths.isEmpty()) {
            return Map.of();
        }
        GitConfig config = GitConfig.read(repository.git());
        String autocrlf = config.get("core.autocrlf", "false");
        String eol = config.get("core.eol", "native").toLowerCase(Locale.ROOT);
        boolean usuallyCrlf = !autocrlf.equalsIgnoreCase("input")
                && ((config.find("core.autocrlf").isPresent() && !config.isFalse("core.autocrlf"))
                        || eol.equals("crlf")
                        || (!eol.equals("lf") && Platform.current() == Platform.WINDOWS));
        List<String> fields = Lines.split(
                repository.git().feed(String.join("\0", paths), "check-attr", "-z", "--stdin", "eol"), '\0');
        Map<String, List<String>> groups = new TreeMap<>();
        for (int i = 0; i + 2 < fields.size(); i += 3) {
            boolean isCrlf = fields.get(i + 2).equals("crlf")
                    || (usuallyCrlf && !fields.get(i + 2).equals("lf"));
            groups.computeIfAbsent(isCrlf ? "WINDOWS" : "UNIX", key -> new ArrayList<>())
                    .add(fields.get(i));
        }
        return groups;
    }
}
