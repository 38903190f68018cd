package dev.githook.release.changelog;

import dev.githook.base.git.Git;
import dev.githook.release.version.Version;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The release tags of a history, lowest version first.
 *
 * @param unmatched the names of its other tags
 */
public record Tags(List<Tag> releases, List<String> unmatched) {
    static Tags reachableFrom(String commit, Git git, TagFormat format) {
        return read(git, List.of("--merged=" + commit), format);
    }

    /** Those of all branches. */
    public static Tags all(Git git, TagFormat format) {
        return read(git, List.of(), format);
    }

    private static Tags read(Git git, List<String> filter, TagFormat format) {
        List<Tag> found = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        List<String> arguments =
                new ArrayList<>(List.of("for-each-ref", "--format=%(refname:strip=2) %(objectname) %(*objectname)"));
        arguments.addAll(filter);
        arguments.add("refs/tags");
        for (String line : Lines.of(git.text(arguments.toArray(String[]::new)))) {
            List<String> words = Lines.split(line, ' ');
            String name = words.get(0);
            // The commit is the third word for an annotated tag. A lightweight tag has only two words.
            String taggedCommit = words.get(words.size() - 1);
            Optional<Version> version = format.versionOf(name);
            if (version.isPresent()) {
                found.add(new Tag(name, version.get(), taggedCommit));
            } else {
                unmatched.add(name);
            }
        }
        Set<Tag> sorted = new TreeSet<>(Comparator.comparing(Tag::version));
        sorted.addAll(withoutStraySingleNumbers(withoutMovingTags(found)));
        return new Tags(List.copyOf(sorted), unmatched);
    }

    private static List<Tag> withoutMovingTags(List<Tag> tags) {
        Map<String, List<Tag>> byCommit = tags.stream().collect(Collectors.groupingBy(Tag::commit));
        List<Tag> kept = new ArrayList<>();
        for (Tag tag : tags) {
            List<Tag> onSameCommit = byCommit.getOrDefault(tag.commit(), List.of());
            if (onSameCommit.stream().noneMatch(other -> isMovingTagFor(tag, other))) {
                kept.add(tag);
            }
        }
        return kept;
    }

    /** A tag such as v7 is a release only if most tags are like it. Otherwise it is a moving tag or a build number. */
    private static List<Tag> withoutStraySingleNumbers(List<Tag> tags) {
        boolean versionsAreSingleNumbers =
                tags.stream().filter(Tags::isSingleNumber).count() * 2 > tags.size();
        if (versionsAreSingleNumbers) {
            return tags;
        }
        return tags.stream().filter(tag -> !isSingleNumber(tag)).toList();
    }

    public Optional<Tag> latest() {
        if (releases.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(releases.get(releases.size() - 1));
    }

    boolean has(Version version) {
        return releases.stream().anyMatch(tag -> tag.version().compareTo(version) == 0);
    }

    public Optional<Tag> latestFinal() {
        return finals().latest();
    }

    /** Without any prerelease. The next final release includes the changes of all prereleases before it. */
    public Tags finals() {
        return new Tags(releases.stream().filter(tag -> tag.version().isFinal()).toList(), unmatched);
    }

    /** The final releases, and only those prereleases that come after the last final release. */
    Tags uncovered() {
        Optional<Tag> lastFinal = latestFinal();
        return new Tags(
                releases.stream()
                        .filter(tag -> tag.version().isFinal()
                                || lastFinal.isEmpty()
                                || tag.version().isAfter(lastFinal.get().version()))
                        .toList(),
                unmatched);
    }

    /** A tag such as v1.2 that sits on v1.2.3 is not a release of its own. */
    private static boolean isMovingTagFor(Tag tag, Tag other) {
        return other.version().text().startsWith(tag.version().text() + ".")
                && other.version().numbers().size() > tag.version().numbers().size();
    }

    private static boolean isSingleNumber(Tag tag) {
        return tag.version().numbers().size() == 1;
    }
}
