package dev.githook.release.changelog;

import dev.githook.base.git.Git;
import dev.githook.release.version.Version;
import dev.githook.text.Lines;
import dev.githook.text.Reporter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Fits releases into a changelog that may have been edited by hand.
 *
 * @param last the latest release that has a tag
 * @param tagFormat how the tags of all releases are named
 */
record FileUpdate(
        ChangelogFile file, Layout layout, Optional<Tag> last, TagFormat tagFormat, Git git, Reporter reporter) {
    /** The file with every release written again. Nothing if there are no releases. */
    Optional<byte[]> rebuilt(List<ReleaseHeading> releases) {
        if (releases.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(file.with(render(releases), List.of()));
    }

    /** The file with its missing releases added. Nothing if none is missing. */
    Optional<byte[]> withMissingAdded(List<ReleaseHeading> releases) {
        List<ReleaseHeading> wanted = lacking(releases).stream()
                .filter(headed -> headed.equals(releases.get(0))
                        || !headed.release().entries().isEmpty())
                .toList();
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(added(wanted));
    }

    /** Those that came after the file's newest release. A file without releases starts with the latest one. */
    private List<ReleaseHeading> lacking(List<ReleaseHeading> releases) {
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
                .flatMap(section -> new DraftSection(file.withLf(section.text())).newestCommit().stream())
                .findFirst();
        int oldest = drafted.map(commit -> indexOfReleaseWith(commit, releases)).orElse(0);
        return releases.stream().limit(oldest + 1L).toList();
    }

    /** The index of the release that has this commit, or of the newest release if none has it. */
    private static int indexOfReleaseWith(String abbreviatedId, List<ReleaseHeading> releases) {
        for (int i = 0; i < releases.size(); i++) {
            List<Entry> entries = releases.get(i).release().entries();
            if (entries.stream().anyMatch(entry -> entry.commit().startsWith(abbreviatedId))) {
                return i;
            }
        }
        return 0;
    }

    /** The oldest of the new sections takes the place of the draft that the file may have. */
    private byte[] added(List<ReleaseHeading> wanted) {
        ReleaseHeading oldest = wanted.get(wanted.size() - 1);
        List<String> texts = new ArrayList<>(render(wanted));
        int oldestIndex = texts.size() - 1;
        List<ChangelogFile.Section> kept = new ArrayList<>(file.sections());
        if (!kept.isEmpty()) {
            ChangelogFile.Section top = kept.get(0);
            DraftSection draft = new DraftSection(file.withLf(top.text()));
            boolean hasSameVersion = top.version().map(Version::text).equals(Optional.of(oldest.version()));
            if (draft.isMarked() || hasSameVersion) {
                if (draft.isEdited()) {
                    Optional<String> merged = merged(
                            draft, top.heading().map(HeadingParts::ownWords).orElse(""), oldest);
                    if (merged.isEmpty()) {
                        return file.with(texts.subList(0, oldestIndex), kept);
                    }
                    texts.set(oldestIndex, merged.get());
                }
                kept.remove(0);
            } else {
                warnIfNeverReleased(top);
            }
        }
        ReleaseHeading newest = wanted.get(0);
        boolean isBeingReleased = !newest.isDraft() && newest.release().tag().isEmpty();
        if (!isBeingReleased) {
            return file.with(texts, kept);
        }
        // Notes that were written by hand under "Unreleased" go into the release that is being made.
        texts.set(0, new DraftSection(texts.get(0)).withNotesFirst(file.unreleasedNotes()));
        return file.withUnreleasedMoved(texts, kept, newest);
    }

    private void warnIfNeverReleased(ChangelogFile.Section section) {
        section.version()
                .filter(version ->
                        last.isPresent() && version.isAfter(last.get().version()))
                .filter(version -> !Tags.all(git, tagFormat).has(version))
                .ifPresent(version -> reporter.warn("the changelog has a section for " + version
                        + ", which has no tag; move its text if it belongs to the new one"));
    }

    /** Nothing when the edited draft can stay as it is. An entry that the user deleted does not come back. */
    private Optional<String> merged(DraftSection draft, String ownWords, ReleaseHeading headed) {
        List<String> gone = new ArrayList<>(draft.commits());
        gone.removeAll(headed.release().entries().stream().map(Entry::shortId).collect(Collectors.toSet()));
        if (!gone.isEmpty()) {
            reporter.warn(
                    "the changelog's unreleased section lists commits that have since been rebased, amended or reverted: "
                            + String.join(", ", gone)
                            + ". You have edited that section, so remove or correct their entries by hand");
        }
        Set<String> covered = new HashSet<>(Lines.of(draft.newestCommit()
                .flatMap(commit -> git.find("rev-list", commit, "--"))
                .orElse("")));
        Release news = headed.release()
                .only(entry ->
                        !covered.contains(entry.commit()) && !draft.text().contains(entry.shortId()));
        if (!headed.isDraft()) {
            return Optional.of(draft.withHeadingAndEntriesOf(render(news, headed), ownWords));
        }
        if (news.entries().isEmpty()) {
            return Optional.empty();
        }
        String text = draft.withEntriesOf(render(news, headed));
        return Optional.of(DraftSection.markedAsEdited(text, newest(headed)));
    }

    private List<String> render(List<ReleaseHeading> releases) {
        return releases.stream()
                .map(headed -> {
                    String text = render(headed.release(), headed);
                    return headed.isDraft() ? DraftSection.marked(text, newest(headed)) : text;
                })
                .toList();
    }

    private static String newest(ReleaseHeading headed) {
        return headed.release().entries().get(0).commit().substring(0, 12);
    }

    private String render(Release release, ReleaseHeading headed) {
        String text = file.encodable(layout.render(release, headed.version(), headed.ref()));
        if (!layout.isBuiltIn()) {
            return text;
        }
        return new FileStyle(file.sections()).apply(text, headed.version());
    }
}
