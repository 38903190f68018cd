package dev.githook.release;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileChange;
import dev.githook.base.files.FileContent;
import dev.githook.base.git.Repository;
import dev.githook.message.Linter;
import dev.githook.release.changelog.Changelog;
import dev.githook.release.changelog.Entry;
import dev.githook.release.changelog.Tag;
import dev.githook.release.changelog.Tags;
import dev.githook.release.version.Version;
import dev.githook.release.version.VersionScheme;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that a release can be made, and plans it. */
public record ReleasePlanner(
        Repository repository,
        Changelog.Setup setup,
        ReleasedProject project,
        Options options,
        Linter linter,
        Reporter reporter) {
    /**
     * The project that is released.
     *
     * @param poms those of its whole reactor, the root first
     */
    public record ReleasedProject(Path pom, String version, List<Path> poms, List<Snapshot> snapshots) {}

    /** The parameters of the {@code release} goal, by their names. A text or a list may be empty. */
    public record Options(
            String releaseAs,
            String prerelease,
            String releaseMessage,
            boolean signOff,
            List<String> releaseBranches,
            List<String> extraFiles,
            boolean skipTag,
            boolean skipChangelog,
            String developmentVersion) {
        public Options {
            // A bare -Dgithook.prerelease has the value "true".
            if (!prerelease.matches("([A-Za-z][0-9A-Za-z-]*)?")
                    || Set.of("true", "snapshot").contains(prerelease.toLowerCase(Locale.ROOT))) {
                throw new UserError(
                        "githook.prerelease takes a label such as beta or rc, not " + Printable.quoted(prerelease));
            }
        }

        /** For a goal that only asks for the version. */
        public static Options ofVersion(String releaseAs, String prerelease) {
            return new Options(releaseAs, prerelease, "", false, List.of(), List.of(), false, false, "");
        }
    }

    /** What the history and the POMs say, before anything is checked. */
    private record Decision(
            Tags tags, Reactor reactor, Changelog changelog, Bump bump, Optional<PreparedRelease> prepared) {}

    /** Nothing when there is nothing to release. */
    public Optional<Version> nextVersion(Instant now) throws IOException {
        return decide(now, line -> {}).map(decision -> decision.bump().version());
    }

    /** Nothing when there is nothing to release. */
    public Optional<ReleasePlan> plan(Instant now) throws IOException {
        ReleaseChecks checks = new ReleaseChecks(repository, reporter);
        String branch = checks.requireCleanBranch();
        if (!options.skipTag()) {
            checks.requireReleaseBranch(branch, options.releaseBranches());
        }
        checks.requireUpToDate(branch);
        Optional<Decision> found = decide(now, reporter::info);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Decision decision = found.get();
        Reactor reactor = decision.reactor();
        Version version = decision.bump().version();
        boolean isPrepared = decision.prepared().isPresent();
        if (isPrepared && options.skipTag()) {
            throw new UserError(version + " is prepared already; merge it, then release again without githook.skipTag");
        }
        String tag = setup.tagFormat().tagFor(version, decision.tags().latest());
        checks.warnOfNewerReleases(decision.tags(), setup.tagFormat());
        checks.requireFree(tag);
        ReleaseChecks.requireNoSnapshots(project.snapshots(), reactor);
        warnOfIndependentModules(decision);
        decision.changelog().reportLeftOutOfUnreleased();

        Optional<String> snapshot = nextSnapshot(decision, now);
        String date = day(now).toString();
        String timestamp = isPrepared ? "" : now.truncatedTo(ChronoUnit.SECONDS).toString();
        List<FileContent> released = reactor.files();
        List<FileChange> files = new ArrayList<>();
        List<FileChange> changelogs = new ArrayList<>();
        if (!isPrepared) {
            // A marked property holds the last release, which the build of the new tag may compare itself with. So
            // the property changes in the SNAPSHOT commit after the tag, and here only if no SNAPSHOT follows.
            String lastRelease = snapshot.isEmpty() ? version.text() : "";
            released = reactor.filesAt(new Reactor.Target(version.text(), tag, timestamp, lastRelease));
            files.addAll(changed(reactor.files(), released));
            if (!options.skipChangelog()) {
                changelogs.addAll(decision.changelog().releaseAs(version, tag, date));
            }
            files.addAll(changelogs);
            files.addAll(extraFiles(decision, files));
            warnOfStaleFiles(decision, files);
        }
        String notes = changelogs.isEmpty()
                ? setup.layout().render(decision.changelog().release(0).on(date), version.text(), tag)
                : textWrittenTo(changelogs, decision);
        ReleasePlan.Commit releaseCommit =
                new ReleasePlan.Commit(message().of(version.text(), repository.git()), files);
        Optional<ReleasePlan.Commit> snapshotCommit = Optional.empty();
        if (snapshot.isPresent() && !options.skipTag()) {
            Reactor.Target next = new Reactor.Target(snapshot.get(), "HEAD", timestamp, version.text());
            snapshotCommit = Optional.of(new ReleasePlan.Commit(
                    message().of(snapshot.get(), repository.git()), changed(released, reactor.filesAt(next))));
        }
        return Optional.of(new ReleasePlan(
                decision.bump(),
                branch,
                options.skipTag() ? Optional.empty() : Optional.of(tag),
                notes,
                releaseCommit,
                decision.prepared().map(PreparedRelease::commit),
                snapshotCommit));
    }

    /** The new sections, exactly as the release writes them. Those of a module stand below the name of their file. */
    private String textWrittenTo(List<FileChange> changelogs, Decision decision) {
        List<String> parts = new ArrayList<>();
        for (FileChange change : changelogs) {
            if (!change.file().equals(setup.targets().get(0).file())) {
                parts.add("in " + repository.show(change.file()) + ":");
            }
            parts.add(decision.changelog()
                    .textWrittenBy(change, decision.bump().version())
                    .strip());
        }
        return String.join("\n\n", parts) + "\n";
    }

    private void warnOfStaleFiles(Decision decision, List<FileChange> changes) throws IOException {
        Optional<Version> previous = decision.tags().latest().map(Tag::version);
        Set<Path> changed = changes.stream().map(FileChange::file).collect(Collectors.toSet());
        new StaleFiles(repository, decision.reactor(), previous, changed)
                .warnings()
                .forEach(reporter::warn);
    }

    /** {@code whyNot} is told why there is nothing to release. */
    private Optional<Decision> decide(Instant now, Consumer<String> whyNot) throws IOException {
        String head = repository.requireCommit("HEAD");
        Tags tags = Changelog.tags(repository, head, setup, reporter);
        Reactor reactor =
                Reactor.read(repository.top(), project.poms(), project.pom(), project.version(), tags.unmatched());
        Optional<PreparedRelease> prepared = PreparedRelease.find(
                        repository.git(), reactor, tags, setup.targets().get(0).file(), message())
                .filter(this::agreesWithOptions);
        String tip = prepared.map(PreparedRelease::commit).orElse(head);
        Changelog sinceFinal = new Changelog(repository, setup, tip, tags.finals(), reporter);
        Changelog sinceLatest = sinceFinal;
        if (!tags.latest().equals(tags.latestFinal())) {
            sinceLatest = new Changelog(repository, setup, tip, tags, reporter);
        }
        // Release 0 is the newest part of the history, which has no tag yet.
        List<Entry> news = sinceLatest.release(0).entries();
        if (prepared.isEmpty()
                && options.releaseAs().isEmpty()
                && news.stream().allMatch(entry -> entry.releaseAs().isEmpty())) {
            requireKnownStart(tags, reactor);
        }
        VersionScheme scheme = scheme(tags, project.version(), now);
        Optional<Bump> next;
        if (prepared.isPresent()) {
            next = Optional.of(new Bump(prepared.get().version(), "it was prepared in " + tip.substring(0, 7)));
        } else {
            next = new NextVersion(scheme, setup.bumps(), sinceFinal.release(0).entries(), news).decide(options);
        }
        if (next.isEmpty()) {
            new NothingToRelease(sinceLatest.release(0), scheme).lines().forEach(whyNot);
            return Optional.empty();
        }
        Changelog changelog = next.get().version().isFinal() ? sinceFinal : sinceLatest;
        return Optional.of(new Decision(tags, reactor, changelog, next.get(), prepared));
    }

    /** A prepared release is ignored if the user now asks for a prerelease or for another version. */
    private boolean agreesWithOptions(PreparedRelease prepared) {
        if (!options.prerelease().isEmpty()) {
            return false;
        }
        return options.releaseAs().isEmpty()
                || options.releaseAs().equals(prepared.version().text());
    }

    /** The next version builds on the last tag and on the POM's version, so neither may be another project's. */
    private void requireKnownStart(Tags tags, Reactor reactor) {
        boolean hasNoKnownTag = tags.releases().isEmpty() && setup.tagFormat().isDefault();
        List<String> suspects = hasNoKnownTag ? tags.unmatched() : List.of();
        Optional<String> overlooked = suspects.stream()
                .filter(tag -> tag.matches(".*\\d\\.\\d.*") && !reactor.isTagOfAModule(tag))
                .findFirst();
        if (overlooked.isPresent()) {
            throw VersionScheme.uncertain("no tag counts as a release, although " + Printable.quoted(overlooked.get())
                    + " looks like one. If it is, set <tagFormat>");
        }
        if (reactor.hasForeignVersion()
                && tags.latest()
                        .filter(tag -> tag.version().text().equals(project.version()))
                        .isEmpty()) {
            throw VersionScheme.uncertain(
                    "the POM has no version of its own, and " + project.version() + " is that of its parent");
        }
    }

    private Optional<String> nextSnapshot(Decision decision, Instant now) {
        Version version = decision.bump().version();
        if (options.developmentVersion().isEmpty()) {
            return decision.prepared()
                    .flatMap(PreparedRelease::snapshot)
                    .or(() -> Optional.of(project.version()).filter(text -> text.endsWith(Version.SNAPSHOT)))
                    .map(earlierSnapshot ->
                            scheme(decision.tags(), earlierSnapshot, now).snapshotAfter(version, options.prerelease()));
        }
        String given = options.developmentVersion();
        String asked = given.endsWith(Version.SNAPSHOT) ? given : given + Version.SNAPSHOT;
        if (Version.ofPom(asked).filter(next -> next.isAfter(version)).isEmpty()) {
            throw new UserError("githook.developmentVersion takes a version after " + version + ", not "
                    + Printable.quoted(options.developmentVersion()));
        }
        return Optional.of(asked);
    }

    private ReleaseMessage message() {
        return new ReleaseMessage(options, linter, setup.bumps());
    }

    private void warnOfIndependentModules(Decision decision) {
        decision.reactor()
                .released()
                .independent()
                .forEach(pom -> reporter.warn(repository.show(pom.path()) + " has a version of its own, which stays"));
    }

    /** {@code planned} are the changes that the release makes anyway. */
    private List<FileChange> extraFiles(Decision decision, List<FileChange> planned) throws IOException {
        ExtraFiles extra = new ExtraFiles(
                decision.reactor().released(),
                decision.tags().latest().map(Tag::version),
                project.version(),
                decision.bump().version());
        List<Path> files =
                new ArrayList<>(ExtraFiles.find(repository.git(), Disk.parent(project.pom()), options.extraFiles()));
        // The release changes these in its own way.
        files.removeAll(project.poms());
        planned.forEach(change -> files.remove(change.file()));
        setup.targets().forEach(target -> files.remove(target.file()));
        return extra.updateAll(files, repository, reporter);
    }

    private static VersionScheme scheme(Tags tags, String pomVersion, Instant now) {
        return new VersionScheme(tags.releases().stream().map(Tag::version).toList(), pomVersion, day(now));
    }

    private static LocalDate day(Instant now) {
        return LocalDate.ofInstant(now, ZoneId.systemDefault());
    }

    private static List<FileChange> changed(List<FileContent> old, List<FileContent> fresh) {
        return IntStream.range(0, old.size())
                .mapToObj(i -> old.get(i).changeTo(fresh.get(i).bytes()))
                .flatMap(Optional::stream)
                .toList();
    }
}
