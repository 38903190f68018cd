package dev.githook.release.changelog;

import dev.githook.base.files.FileChange;
import dev.githook.base.files.FileContent;
import dev.githook.base.git.Repository;
import dev.githook.message.BuiltInRule;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.release.version.Version;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A project's history and how to write it as a changelog. */
public final class Changelog {
    /**
     * How a project wants its notes.
     *
     * @param targets the files to write; the first is the project's own
     * @param excluded whether a change to a path, relative to the top, does not count
     */
    public record Setup(
            TagFormat tagFormat,
            EntryReader reader,
            Bumps bumps,
            Layout layout,
            List<Target> targets,
            Optional<Predicate<String>> excluded) {}

    /** A file, and the directory that a commit must touch to be in it: relative to the top, empty for any. */
    public record Target(Path file, String directory) {}

    /** Which sections of a file are written. */
    private enum Sections {
        MISSING,
        ALL
    }

    private final Repository repository;
    private final Setup setup;
    private final History history;
    private final CommitsByDirectory directories;
    private final Reporter reporter;

    /** Reads the history up to the commit {@code tip}, divided by these tags. */
    public Changelog(Repository repository, Setup setup, String tip, Tags tags, Reporter reporter) {
        List<String> types = setup.reader().policy().allowed(BuiltInRule.TYPE_ENUM);
        List<String> usual = Policy.of(Preset.ANGULAR.rules()).allowed(BuiltInRule.TYPE_ENUM);
        this.repository = repository;
        this.setup = setup;
        this.reporter = reporter;
        this.history = History.read(
                repository.git(),
                tip,
                tags,
                setup.reader(),
                type -> types.isEmpty()
                        || types.contains(type)
                        || usual.contains(type)
                        || setup.bumps().releases(type)
                        || setup.layout().hasSectionFor(type));
        this.directories = new CommitsByDirectory(
                repository.git(),
                tip,
                setup.targets().stream().map(Target::directory).toList(),
                setup.excluded());
    }

    /** The release tags before a commit, once it is clear that the history is complete. */
    public static Tags tags(Repository repository, String tip, Setup setup, Reporter reporter) {
        if (repository.isShallow()) {
            throw new UserError("this is a shallow clone, so part of the history is missing; " + Repository.UNSHALLOW);
        }
        Tags tags = Tags.reachableFrom(tip, repository.git(), setup.tagFormat());
        List<String> overlooked = new OtherTags(repository, setup).thatMayBeReleases(tags);
        if (!overlooked.isEmpty()) {
            reporter.warn(Printable.count(overlooked.size(), "tag") + " such as "
                    + Printable.quoted(overlooked.get(0)) + " did not match "
                    + String.join(" or ", setup.tagFormat().patterns()) + "; if those are releases, set <tagFormat>");
        }
        return tags;
    }

    /** The project's own part of a release: 0 is what is unreleased, 1 the latest release, and so on. */
    public Release release(int age) {
        return history.releases()
                .get(age)
                .only(directories.touching(setup.targets().get(0).directory()));
    }

    /** Tells the user how many of the unreleased commits were left out because they are unconventional. */
    public void reportLeftOutOfUnreleased() {
        reportLeftOut(unconventional(false));
    }

    /** Tells the user how many commits of the whole history were left out because they are unconventional. */
    void reportLeftOutOfAllReleases() {
        reportLeftOut(unconventional(true));
    }

    private void reportLeftOut(int count) {
        if (count > 0) {
            reporter.info("left out " + Printable.count(count, "unconventional commit"));
        }
    }

    /** How many commits were left out for their header, of all or of the unreleased ones. */
    int unconventional(boolean all) {
        List<Release> releases = all ? history.releases() : List.of(history.unreleased());
        return releases.stream()
                .mapToInt(release -> release.unconventional().size())
                .sum();
    }

    /** Each file with its missing sections added on top. With {@code all}, every section is rebuilt. */
    public List<FileChange> update(Optional<Version> upcoming, boolean all) throws IOException {
        Optional<Tag> last = history.unreleased().previous();
        String name = upcoming.filter(
                        version -> last.isEmpty() || version.isAfter(last.get().version()))
                .map(Version::text)
                .orElse(HeadingParts.UNRELEASED);
        return rewrites(new ReleaseHeading(history.unreleased(), name, "HEAD"), all ? Sections.ALL : Sections.MISSING);
    }

    /** Each file with the unreleased commits as the release that is being made. */
    public List<FileChange> releaseAs(Version version, String tag, String date) throws IOException {
        return rewrites(new ReleaseHeading(history.unreleased().on(date), version.text(), tag), Sections.MISSING);
    }

    /** The sections that one of the changes of {@link #releaseAs} adds to its file. */
    public String textWrittenBy(FileChange change, Version version) {
        byte[] before = change.before().map(FileContent::bytes).orElse(new byte[0]);
        return new ChangelogFile(change.content(), setup.layout())
                .sectionsWrittenFor(version, new ChangelogFile(before, setup.layout()));
    }

    private List<FileChange> rewrites(ReleaseHeading newest, Sections sections) throws IOException {
        List<FileChange> rewrites = new ArrayList<>();
        for (Target target : setup.targets()) {
            Optional<FileContent> before = FileContent.read(target.file());
            FileUpdate update = new FileUpdate(
                    new ChangelogFile(target.file(), setup.layout()),
                    setup.layout(),
                    history.unreleased().previous(),
                    setup.tagFormat(),
                    repository.git(),
                    reporter);
            List<ReleaseHeading> releases = releases(newest, target);
            Optional<byte[]> content = switch (sections) {
                case MISSING -> update.withMissingAdded(releases);
                case ALL -> update.rebuilt(releases);
            };
            if (content.isEmpty()) {
                continue;
            }
            if (before.isPresent()) {
                before.get().changeTo(content.get()).ifPresent(rewrites::add);
            } else {
                rewrites.add(new FileChange(target.file(), before, content.get()));
            }
        }
        return rewrites;
    }

    /**
     * The releases that get a section in the target, newest first. A module has none for a release that did not touch
     * it.
     */
    private List<ReleaseHeading> releases(ReleaseHeading newest, Target target) {
        boolean isOwn = target.equals(setup.targets().get(0));
        Stream<ReleaseHeading> tagged = history.releases().stream()
                .skip(1)
                .map(release -> new ReleaseHeading(
                        release,
                        release.tag().orElseThrow().version().text(),
                        release.tag().orElseThrow().name()));
        return Stream.concat(Stream.of(newest), tagged)
                .map(headed -> new ReleaseHeading(
                        headed.release()
                                .only(directories.touching(target.directory()).and(setup.layout()::shows)),
                        headed.version(),
                        headed.ref()))
                .filter(headed -> !headed.release().entries().isEmpty() || (isOwn && !headed.isDraft()))
                .map(Changelog::withDateIfDraft)
                .toList();
    }

    /** A draft has no release date yet, so it gets the date of its newest commit. */
    private static ReleaseHeading withDateIfDraft(ReleaseHeading heading) {
        if (!heading.isDraft()) {
            return heading;
        }
        String date = heading.release().entries().get(0).date();
        return new ReleaseHeading(heading.release().on(date), heading.version(), heading.ref());
    }
}
