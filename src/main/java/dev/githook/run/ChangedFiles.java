package dev.githook.run;

import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.base.git.TreeEntry;
import dev.githook.plan.job.Hook;
import dev.githook.run.staged.Index;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** The files that a hook other than {@code pre-commit} is about, relative to the top of the work tree. */
final class ChangedFiles {
    private ChangedFiles() {}

    static List<String> of(Hook hook, List<String> arguments, Repository repository) {
        if (hook == Hook.POST_MERGE) {
            // A squash merge leaves its changes in the index.
            return arguments.equals(List.of("1"))
                    ? new Index(repository)
                            .changes().stream().map(TreeEntry::path).toList()
                    : between(repository, "ORIG_HEAD", "HEAD");
        }
        return hook == Hook.POST_CHECKOUT && arguments.size() >= 2
                ? between(repository, arguments.get(0), arguments.get(1))
                : List.of();
    }

    /** The paths that some commits change. {@code selection} is arguments for {@code git rev-list}. */
    static List<String> in(Git git, List<String> selection) {
        String commits = String.join("\n", git.lines(selection, "rev-list"));
        String names = commits.isEmpty()
                ? ""
                : git.feed(
                        commits + "\n",
                        "diff-tree",
                        "--stdin",
                        "-r",
                        "-c",
                        "-z",
                        "--root",
                        "--name-only",
                        "--no-commit-id",
                        "--no-renames");
        return List.copyOf(new LinkedHashSet<>(Lines.split(names, '\0')));
    }

    static List<String> all(Repository repository) {
        return List.copyOf(new LinkedHashSet<>(repository.git().list("ls-files", "-z")));
    }

    /** The merge base of HEAD and a revision. */
    static String base(Repository repository, String revision) {
        return repository
                .git()
                .find("merge-base", repository.requireCommit(revision), "HEAD")
                .orElseThrow(
                        () -> new UserError("HEAD and " + Printable.quoted(revision) + " have no common ancestor here"
                                + (repository.isShallow() ? "; " + Repository.UNSHALLOW : "")));
    }

    /** The tracked paths whose content in the work tree differs from that in a commit. */
    static List<String> inWorkTreeSince(Git git, String commit) {
        return git.list("diff", "-z", "--name-only", "--no-renames", "--no-relative", "--no-ext-diff", commit, "--");
    }

    private static List<String> between(Repository repository, String from, String to) {
        Optional<String> start = repository.commit(from);
        return start.isEmpty()
                ? all(repository)
                : repository
                        .git()
                        .list(
                                "diff-tree",
                                "-r",
                                "-z",
                                "--name-only",
                                "--no-renames",
                                start.get(),
                                repository.requireCommit(to));
    }
}
