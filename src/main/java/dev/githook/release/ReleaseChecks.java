package dev.githook.release;

import dev.githook.base.git.Git;
import dev.githook.base.git.Repository;
import dev.githook.release.changelog.Tag;
import dev.githook.release.changelog.TagFormat;
import dev.githook.release.changelog.Tags;
import dev.githook.release.version.Version;
import dev.githook.text.Glob;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What must hold before a release writes anything. */
record ReleaseChecks(Repository repository, Reporter reporter) {
    /** Requires a branch without uncommitted changes, and returns its name. */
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

    /** Requires that the branch has every commit of its upstream. Asks the remote too, since the last fetch may be old. */
    void requireUpToDate(String branch) {
        String line = repository
                .git()
                .text(
                        "for-each-ref",
                        "--format=%(upstream) %(upstream:remotename) %(upstream:remoteref)",
                        "refs/heads/" + branch);
        List<String> upstream = Lines.split(line, ' ');
        if (upstream.size() < 3) {
            return; // The branch has no upstream.
        }
        String trackingRef = upstream.get(0);
        String remote = upstream.get(1);
        String remoteRef = upstream.get(2);

        repository.commit(trackingRef).ifPresent(fetchedTip -> requireMerged(fetchedTip, branch));
        askRemoteForTip(remote, remoteRef).ifPresent(remoteTip -> requireMerged(remoteTip, branch));
    }

    private void requireMerged(String commit, String branch) {
        if (repository.git().find("merge-base", "--is-ancestor", commit, "HEAD").isEmpty()) {
            throw new UserError("the branch " + Printable.quoted(branch)
                    + " is behind its upstream, so the release would miss commits; run: git pull");
        }
    }

    /** The commit that a ref has on the remote now. Prints a warning if the remote does not answer. */
    private Optional<String> askRemoteForTip(String remote, String ref) {
        Git git = repository.git().with("GIT_TERMINAL_PROMPT", "0");
        Optional<String> listing = git.find("ls-remote", "--", remote, ref);
        if (listing.isEmpty()) {
            reporter.warn(
                    Printable.line(remote) + " did not answer, so the branch is only compared with the last fetch");
            return Optional.empty();
        }
        // Each line has a commit, a tab and a ref.
        return listing.get()
                .lines()
                .filter(line -> line.endsWith("\t" + ref))
                .map(line -> line.substring(0, line.indexOf('\t')))
                .findFirst();
    }

    /** Names the releases that came after this branch's last one, and that the branch does not contain. */
    void warnOfNewerReleases(Tags inBranch, TagFormat format) {
        Optional<Version> last = inBranch.latest().map(Tag::version);
        List<String> newer = Tags.all(repository.git(), format).releases().stream()
                .filter(tag -> last.isEmpty() || tag.version().isAfter(last.get()))
                .map(Tag::name)
                .toList();
        if (!newer.isEmpty()) {
            reporter.warn("this branch does not contain the newer " + (newer.size() == 1 ? "release " : "releases ")
                    + Printable.names(newer)
                    + ", so its version and its notes may repeat changes that are out already."
                    + " Unless this is a maintenance branch, merge the newest of those tags first");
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
        List<Snapshot> blocking = snapshots.stream()
                .filter(snapshot -> isUsedByReleasedModule(snapshot, reactor))
                .filter(snapshot -> !getsReleasedVersion(snapshot, reactor))
                .toList();
        for (Snapshot snapshot : blocking) {
            requireNoCycle(snapshot, snapshots, reactor);
        }

        List<String> outside =
                blocking.stream().map(Snapshot::coordinates).distinct().toList();
        if (!outside.isEmpty()) {
            throw new UserError(
                    "a release cannot depend on a SNAPSHOT from outside the reactor, or from a module with a version of its own; use releases of "
                            + String.join(", ", outside));
        }
    }

    /**
     * The usual advice is to release the needed module first. That is impossible if it, or a module that it needs in turn,
     * needs a SNAPSHOT of this release.
     */
    private static void requireNoCycle(Snapshot needed, List<Snapshot> snapshots, Reactor reactor) {
        List<Snapshot> reached = new ArrayList<>(List.of(needed));
        for (int i = 0; i < reached.size(); i++) {
            List<Path> line = reactor.releasedTogetherWith(reached.get(i));
            for (Snapshot next : snapshots) {
                if (!line.contains(next.usedBy()) || reached.contains(next)) {
                    continue;
                }
                if (next.version().equals(reactor.version())
                        && reactor.released().contains(next.groupId(), next.artifactId())) {
                    throw new UserError(
                            "this reactor has two lines of versions that depend on each other, so neither can be released first: this release needs "
                                    + needed.coordinates() + ", and that needs " + next.coordinates()
                                    + ". Give all modules one version, or let one line depend on a released version of the other");
                }
                reached.add(next);
            }
        }
    }

    private static boolean isUsedByReleasedModule(Snapshot snapshot, Reactor reactor) {
        return reactor.released().members().stream().anyMatch(pom -> pom.path().equals(snapshot.usedBy()));
    }

    /** Whether this release replaces the SNAPSHOT's version with the new one. */
    private static boolean getsReleasedVersion(Snapshot snapshot, Reactor reactor) {
        if (!snapshot.version().equals(reactor.version())) {
            return false;
        }
        if (reactor.released().contains(snapshot.groupId(), snapshot.artifactId())) {
            return true;
        }
        return snapshot.isOnlyManaged() && reactor.managesAtItsVersion(snapshot.artifactId());
    }
}
