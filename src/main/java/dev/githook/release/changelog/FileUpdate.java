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
import java.util.stream.IntStream;

/**
 * Fits releases into a changelog that may have been edited by hand.
 *
 * @param last the latest release that has a tag
 */
record FileUpdate(ChangelogFile file, Layout layout, Optional<Tag> last, Git git, Reporter reporter) {
    /**
     * The file with its missing releases added. With {@code all}, every release is rebuilt. Nothing if there is no
     * change.
     */
    Optional<byte[]> content(List<ReleaseHeading> releases, boolean all) {
        List<ReleaseHeading> wanted = all
                ? releases
                : lacking(releases).stream()
                        .filter(headed -> headed.equals(releases.get(0))
                                || !headed.release().entries().isEmpty())
                        .toList();
        return wanted.isEmpty()
                ? Optional.empty()
                : Optional.of(all ? file.with(render(wanted), List.of()) : added(wanted));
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
    private byte[] added(List<ReleaseHeading> wanted) {
        ReleaseHeading oldest = wanted.get(wanted.size() - 1);
        // Notes by hand under "Unreleased" go into the release that is being made.
        Optional<ReleaseHeading> made = Optional.of(wanted.get(0))
                .filter(newest -> !newest.isDraft() && newest.release().tag().isEmpty());
        List<String> texts = new ArrayList<>(render(wanted));
        List<ChangelogFile.Section> kept = new ArrayList<>(file.sections());
        if (!kept.isEmpty()) {
            DraftSection draft = new DraftSection(file.asWritten(kept.get(0).text()));
            if (draft.isMarked() || kept.get(0).version().map(Version::text).equals(Optional.of(oldest.version()))) {
                Optional<String> merged =
                        draft.isEdited() ? merged(draft, oldest) : Optional.of(texts.get(texts.size() - 1));
                if (merged.isEmpty()) {
                    return file.with(texts.subList(0, texts.size() - 1), kept);
                }
                texts.set(texts.size() - 1, merged.get());
                kept.remove(0);
            } else {
                warnIfNeverReleased(kept.get(0));
            }
        }
        if (made.isEmpty()) {
            return file.with(texts, kept);
        }
        texts.set(0, new DraftSection(texts.get(0)).withNotesFirst(file.unreleasedNotes()));
        return file.withUnreleasedMoved(texts, kept, made.get());
    }

    private void warnIfNeverReleased(ChangelogFile.Section section) {
        section.version()
                .filter(version ->
                        last.isPresent() && version.isAfter(last.get().version()))
                .ifPresent(version -> reporter.warn("the changelog has a section for " + version
                        + ", which has no tag; move its text if it belongs to the new one"));
    }

    /** Nothing when the edited draft can stay as it is. An entry that the user deleted does not come back. */
    private Optional<String> merged(DraftSection draft, ReleaseHeading headed) {
        List<String> gone = new ArrayList<>(draft.commits());
        gone.removeAll(headed.release().entries().stream().map(Entry::shortId).collect(Collectors.toSet()));
        if (!gone.isEmpty()) {
            reporter.warn("the changelog's edited section lists " + String.join(", ", gone)
                    + ", rebased, amended or reverted since; check those entries");
        }
        Set<String> covered = new HashSet<>(Lines.of(draft.newestCommit()
                .flatMap(commit -> git.find("rev-list", commit, "--"))
                .orElse("")));
        Release news = headed.release()
                .only(entry ->
                        !covered.contains(entry.commit()) && !draft.text().contains(entry.shortId()));
        if (news.entries().isEmpty() && headed.isDraft()) {
            return Optional.empty();
        }
        String text = draft.merge(render(news, headed), !headed.isDraft());
        return Optional.of(headed.isDraft() ? DraftSection.markedAsEdited(text, newest(headed)) : text);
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
        String text = layout.render(release, headed.version(), headed.ref());
        return layout.isBuiltIn()
                ? new FileStyle(file.sections()).apply(file.encodable(text), headed.version())
                : file.encodable(text);
    }
}
