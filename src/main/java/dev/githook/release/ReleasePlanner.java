package dev.githook.release;

import dev.githook.changelog.Changelog;
import dev.githook.changelog.Tags;
import dev.githook.files.FileChange;
import dev.githook.files.FileContent;
import dev.githook.git.Repository;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks that a release can be made, and plans it.
 *
 * @param version the reactor's version now
 * @param snapshots the SNAPSHOT dependencies, parents and BOMs from outside the reactor
 */
public record ReleasePlanner(
        Repository repository,
        Changelog.Setup setup,
        Reactor reactor,
        String version,
        List<String> snapshots,
        ReleaseMessage message,
        Reporter reporter) {
    /** Nothing when there is nothing to release. */
    public Optional<ReleasePlan> plan(Bump.Wish wish, Instant now) throws IOException {
        String branch = requireReady();
        String head = repository.requireCommit("HEAD");
        Tags tags = Changelog.tags(repository, head, setup.tagFormat(), reporter);
        Changelog sinceFinal = new Changelog(repository, setup, head, tags.finals(), reporter);
        Optional<Bump> found = Bump.decide(tags, sinceFinal.release(0).entries(), version, wish);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Bump bump = found.get();
        boolean followsPrerelease = !bump.version().isFinal() && !tags.latest().equals(tags.latestFinal());
        Changelog changelog = followsPrerelease ? new Changelog(repository, setup, head, tags, reporter) : sinceFinal;
        if (followsPrerelease && wish.releaseAs().isEmpty() && hasNoNews(changelog, tags, wish)) {
            return Optional.empty();
        }
        String tag = requireFree(setup.tagFormat().tagFor(bump.version(), tags.latest()));
        requireNoSnapshots();
        reactor.independent(version)
                .forEach(pom -> reporter.warn(repository.show(pom) + " has a version of its own, which stays"));
        reporter.info("left out " + Printable.count(changelog.unconventional(false), "unconventional commit"));

        String date = LocalDate.ofInstant(now, ZoneId.systemDefault()).toString();
        Reactor released = reactor.at(
                version,
                bump.version().text(),
                tag,
                now.truncatedTo(ChronoUnit.SECONDS).toString());
        List<FileChange> files = new ArrayList<>(changed(reactor, released));
        files.addAll(changelog.releaseAs(bump.version(), tag, date));
        Optional<ReleasePlan.Step> next = Optional.of(bump.nextSnapshot())
                .filter(snapshot -> version.endsWith("-SNAPSHOT"))
                .map(snapshot -> new ReleasePlan.Step(
                        message.of(snapshot, repository.git()),
                        changed(released, released.at(bump.version().text(), snapshot.text(), "HEAD", ""))));
        String notes = setup.layout()
                .render(changelog.release(0).on(date), bump.version().text(), tag);
        return Optional.of(new ReleasePlan(
                bump,
                branch,
                tag,
                notes,
                new ReleasePlan.Step(message.of(bump.version(), repository.git()), files),
                next));
    }

    /** Going from beta to rc is a reason to release. */
    private static boolean hasNoNews(Changelog changelog, Tags tags, Bump.Wish wish) {
        return tags.latest().orElseThrow().version().prerelease().startsWith(wish.prerelease() + ".")
                && changelog.release(0).entries().stream().noneMatch(Bump::isReleasable);
    }

    private static List<FileChange> changed(Reactor before, Reactor after) {
        List<FileContent> old = before.files();
        List<FileContent> fresh = after.files();
        return IntStream.range(0, old.size())
                .mapToObj(i -> old.get(i).changeTo(fresh.get(i).bytes()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the branch. */
    private String requireReady() throws IOException {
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

    private String requireFree(String tag) {
        if (repository.git().find("check-ref-format", "refs/tags/" + tag).isEmpty()) {
            throw new UserError(Printable.quoted(tag) + " is not a valid name for a tag; change <tagFormat>");
        }
        if (repository.git().find("show-ref", "--verify", "refs/tags/" + tag).isPresent()) {
            throw new UserError(
                    "the tag " + tag
                            + " exists already, outside this branch's history; merge it, or choose another version with -Dgithook.releaseAs");
        }
        return tag;
    }

    private void requireNoSnapshots() {
        if (!snapshots.isEmpty()) {
            throw new UserError(
                    "a release cannot depend on a SNAPSHOT from outside the reactor, or from a module with a version of its own; use releases of "
                            + String.join(", ", snapshots));
        }
    }
}
