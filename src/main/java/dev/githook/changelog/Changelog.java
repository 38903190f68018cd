package dev.githook.changelog;

import dev.githook.files.Rewrite;
import dev.githook.git.Repository;
import dev.githook.message.BuiltInRule;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.text.Lines;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A project's history with the means to write it down. */
public final class Changelog {
    /**
     * How a project wants its notes.
     *
     * @param targets the files to write; the first is the project's own
     */
    public record Setup(TagFormat tagFormat, EntryReader reader, Layout layout, List<Target> targets) {}

    /** A file, and the folder that a commit must touch to be in it: relative to the top, empty for any. */
    public record Target(Path file, String folder) {}

    /** A release with the name and the ref that its heading gets. */
    private record Headed(Release release, String version, String ref) {
        boolean isDraft() {
            return ref.equals("HEAD");
        }
    }

    private final Repository repository;
    private final Setup setup;
    private final History history;
    private final Folders folders;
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
                        || setup.layout().hasSectionFor(type));
        this.folders = new Folders(
                repository.git(),
                tip,
                setup.targets().stream().map(Target::folder).toList());
    }

    /** The release tags before a commit, once it is clear that the history is whole. */
    public static Tags tags(Repository repository, String tip, TagFormat format, Reporter reporter) {
        if (repository.isShallow()) {
            throw new UserError("this is a shallow clone, so part of the history is missing; " + Repository.UNSHALLOW);
        }
        Tags tags = Tags.reachableFrom(tip, repository.git(), format);
        if (!tags.unmatched().isEmpty()) {
            reporter.warn(Printable.count(tags.unmatched().size(), "tag") + " such as "
                    + Printable.quoted(tags.unmatched().get(0)) + " did not match "
                    + String.join(" or ", format.patterns()) + "; if those are releases, set <tagFormat>");
        }
        return tags;
    }

    /** The project's own part of a release: 0 is what is unreleased, 1 the latest release, and so on. */
    public Release release(int age) {
        return history.releases()
                .get(age)
                .only(folders.touching(setup.targets().get(0).folder()));
    }

    /** How many commits were left out for their header, of all or of the unreleased ones. */
    public int unconventional(boolean all) {
        return history.releases().stream()
                .limit(all ? Long.MAX_VALUE : 1)
                .mapToInt(Release::unconventional)
                .sum();
    }

    /** Each file with what it lacks added on top, or with {@code all} rebuilt. */
    public List<Rewrite> update(Optional<Version> upcoming, boolean all) throws IOException {
        Optional<Tag> last = history.unreleased().previous();
        String name = upcoming.filter(
                        version -> last.isEmpty() || version.isAfter(last.get().version()))
                .map(Version::text)
                .orElse("Unreleased");
        return rewrites(new Headed(history.unreleased(), name, "HEAD"), all);
    }

    /** Each file with the unreleased commits as the release that is being made. */
    public List<Rewrite> releaseAs(Version version, String tag, String date) throws IOException {
        return rewrites(new Headed(history.unreleased().on(date), version.text(), tag), false);
    }

    private List<Rewrite> rewrites(Headed newest, boolean all) throws IOException {
        List<Rewrite> rewrites = new ArrayList<>();
        for (Target target : setup.targets()) {
            ChangelogFile file = new ChangelogFile(target.file());
            List<Headed> releases = releases(newest, target);
            List<Headed> wanted = all ? releases : lacking(releases, file);
            if (!wanted.isEmpty()) {
                byte[] content = all ? file.with(render(wanted, file), List.of()) : added(wanted, file);
                Rewrite rewrite = new Rewrite(target.file(), content);
                if (Rewrite.asItIs(target.file()).filter(rewrite::isSameAs).isEmpty()) {
                    rewrites.add(rewrite);
                }
            }
        }
        return rewrites;
    }

    /** The releases that get a section in the target, newest first. A module has none for a release that passed it by. */
    private List<Headed> releases(Headed newest, Target target) {
        boolean isOwn = target.equals(setup.targets().get(0));
        Stream<Headed> tagged = history.releases().stream()
                .skip(1)
                .map(release -> new Headed(
                        release,
                        release.tag().orElseThrow().version().text(),
                        release.tag().orElseThrow().name()));
        return Stream.concat(Stream.of(newest), tagged)
                .map(headed -> new Headed(
                        headed.release().only(folders.touching(target.folder()).and(setup.layout()::shows)),
                        headed.version(),
                        headed.ref()))
                .filter(headed -> !headed.release().entries().isEmpty() || (isOwn && !headed.isDraft()))
                .map(headed -> headed.isDraft()
                        ? new Headed(
                                headed.release()
                                        .on(headed.release().entries().get(0).date()),
                                headed.version(),
                                headed.ref())
                        : headed)
                .toList();
    }

    /** Those that came after the file's newest release. A file without any starts from the newest there is. */
    private static List<Headed> lacking(List<Headed> releases, ChangelogFile file) {
        Optional<Version> recorded = file.sections().stream()
                .filter(section -> !section.text().contains(DraftSection.MARK))
                .flatMap(section -> section.version().stream())
                .max(Comparator.naturalOrder());
        if (recorded.isPresent()) {
            return releases.stream()
                    .filter(headed -> headed.release()
                            .tag()
                            .map(tag -> tag.version().isAfter(recorded.get()))
                            .orElse(true))
                    .toList();
        }
        Optional<String> drafted = file.sections().stream()
                .flatMap(section -> new DraftSection(file.asWritten(section.text())).newestCommit().stream())
                .findFirst();
        int oldest = IntStream.range(0, releases.size())
                .filter(i -> drafted.isPresent()
                        && releases.get(i).release().entries().stream()
                                .anyMatch(entry -> entry.commit().startsWith(drafted.get())))
                .findFirst()
                .orElse(0);
        return releases.stream().limit(oldest + 1L).toList();
    }

    /** The oldest of the new sections takes the place of the draft that the file may have. */
    private byte[] added(List<Headed> wanted, ChangelogFile file) {
        Headed oldest = wanted.get(wanted.size() - 1);
        List<String> texts = new ArrayList<>(render(wanted, file));
        List<ChangelogFile.Section> kept = new ArrayList<>(file.sections());
        if (!kept.isEmpty()) {
            DraftSection draft = new DraftSection(file.asWritten(kept.get(0).text()));
            if (draft.isMarked() || kept.get(0).version().map(Version::text).equals(Optional.of(oldest.version()))) {
                Optional<String> merged =
                        draft.isEdited() ? merged(draft, oldest, file) : Optional.of(texts.get(texts.size() - 1));
                if (merged.isEmpty()) {
                    return file.with(texts.subList(0, texts.size() - 1), kept);
                }
                texts.set(texts.size() - 1, merged.get());
                kept.remove(0);
            } else {
                warnIfNeverReleased(kept.get(0));
            }
        }
        return file.with(texts, kept);
    }

    private void warnIfNeverReleased(ChangelogFile.Section section) {
        Optional<Tag> last = history.unreleased().previous();
        section.version()
                .filter(version ->
                        last.isPresent() && version.isAfter(last.get().version()))
                .ifPresent(version -> reporter.warn("the changelog has a section for " + version
                        + ", which has no tag; move its text if it belongs to the new one"));
    }

    /** Nothing when the edited draft can stay as it is. An entry that the user deleted does not come back. */
    private Optional<String> merged(DraftSection draft, Headed headed, ChangelogFile file) {
        List<String> gone = new ArrayList<>(draft.commits());
        gone.removeAll(headed.release().entries().stream().map(Entry::shortId).collect(Collectors.toSet()));
        if (!gone.isEmpty()) {
            reporter.warn("the changelog's edited section lists " + String.join(", ", gone)
                    + ", rebased, amended or reverted since; check those entries");
        }
        Set<String> covered = new HashSet<>(Lines.of(draft.newestCommit()
                .flatMap(commit -> repository.git().find("rev-list", commit, "--"))
                .orElse("")));
        Release news = headed.release()
                .only(entry ->
                        !covered.contains(entry.commit()) && !draft.text().contains(entry.shortId()));
        if (news.entries().isEmpty() && headed.isDraft()) {
            return Optional.empty();
        }
        String text = draft.merge(
                file.encodable(setup.layout().render(news, headed.version(), headed.ref())), !headed.isDraft());
        return Optional.of(headed.isDraft() ? DraftSection.markedAsEdited(text, newest(headed)) : text);
    }

    private List<String> render(List<Headed> releases, ChangelogFile file) {
        return releases.stream()
                .map(headed -> {
                    String text =
                            file.encodable(setup.layout().render(headed.release(), headed.version(), headed.ref()));
                    return headed.isDraft() ? DraftSection.marked(text, newest(headed)) : text;
                })
                .toList();
    }

    private static String newest(Headed headed) {
        return headed.release().entries().get(0).commit().substring(0, 12);
    }
}
