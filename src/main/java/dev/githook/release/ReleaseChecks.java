package dev.githook.release;

import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.text.Glob;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What must hold before a release writes anything. */
record ReleaseChecks(Repository repository, Reporter reporter) {
    /** Returns the branch. */
    String requireCleanBranch() throws IOException {
        String branch = repository.branch();
        if (branch.isEmpty() || repository.isRebasing() || repository.isMerging()) {
            throw new UserError(
                    "a release is made on a branch, with no merge or rebase in progress; finish that, or run: git switch <branch>");
        }
        List<String> dirty =
                repository.git().list("status", "-z", "--porcelain", "--no-renames", "--untracked-files=no");
        if (!dirty.isEmpty()) {
            throw new UserError("the work tree has uncommitted changes, such as to "
                    + Printable.quoted(dirty.get(0).substring(3)) + "; commit or stash them first");
        }
        return branch;
    }

    void requireReleaseBranch(String branch, List<String> patterns) {
        if (!patterns.isEmpty() && !Glob.forBranches(patterns).matches(branch)) {
            throw new UserError("releases are made on " + String.join(" or ", patterns)
                    + " (<releaseBranches>), not on " + Printable.quoted(branch)
                    + "; switch the branch, or prepare a pull request with githook.skipTag");
        }
    }

    /** Asks the remote too, since the last fetch may be old. */
    void requireUpToDate(String branch) {
        Git git = repository.git();
        List<String> upstream = Lines.split(
                git.text(
                        "for-each-ref",
                        "--format=%(upstream) %(upstream:remotename) %(upstream:remoteref)",
                        "refs/heads/" + branch),
                ' ');
        if (upstream.size() < 3) {
            return;
        }
        Predicate<String> isMissing = commit ->
                git.find("merge-base", "--is-ancestor", commit, "HEAD").isEmpty();
        Supplier<Optional<String>> remoteTip = () -> {
            Optional<String> listing =
                    git.with("GIT_TERMINAL_PROMPT", "0").find("ls-remote", "--", upstream.get(1), upstream.get(2));
            if (listing.isEmpty()) {
                reporter.warn(Printable.line(upstream.get(1))
                        + " did not answer, so the branch is only compared with the last fetch");
            }
            return listing.stream()
                    .flatMap(String::lines)
                    .filter(line -> line.endsWith("\t" + upstream.get(2)))
                    .map(line -> line.substring(0, line.indexOf('\t')))
                    .findFirst();
        };
        if (repository
                .commit(upstream.get(0))
                .filter(isMissing)
                .or(remoteTip)
                .filter(isMissing)
                .isPresent()) {
            throw new UserError("the branch " + Printable.quoted(branch)
                    + " is behind its upstream, so the release would miss commits; run: git pull");
        }
    }

    void requireFree(String tag) {
        if (repository.git().find("check-ref-format", "refs/tags/" + tag).isEmpty()) {
            throw new UserError(Printable.quoted(tag) + " is not a valid name for a tag; change <tagFormat>");
        }
        if (repository.git().find("show-ref", "--verify", "refs/tags/" + tag).isPresent()) {
            throw new UserError(
                    "the tag " + tag
                            + " exists already, outside this branch's history; merge it, or choose another version with githook.releaseAs");
        }
    }

    static void requireNoSnapshots(List<Snapshot> snapshots, Reactor reactor) {
        List<String> outside = snapshots.stream()
                .filter(snapshot -> reactor.released().members().stream()
                        .anyMatch(pom -> pom.path().equals(snapshot.usedBy())))
                .filter(snapshot -> !snapshot.version().equals(reactor.version())
                        || !(reactor.released().contains(snapshot.groupId(), snapshot.artifactId())
                                || (snapshot.isOnlyManaged() && reactor.managesAtItsVersion(snapshot.artifactId()))))
                .map(snapshot -> snapshot.groupId() + ":" + snapshot.artifactId() + ":" + snapshot.version())
                .distinct()
                .toList();
        if (!outside.isEmpty()) {
            throw new UserError(
                    "a release cannot depend on a SNAPSHOT from outside the reactor, or from a module with a version of its own; use releases of "
                            + String.join(", ", outside));
        }
    }
}
