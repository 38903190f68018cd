package dev.githook.changelog;

import dev.githook.git.Git;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The release tags that a commit has in its history, lowest version first.
 *
 * @param unmatched the names of its other tags
 */
public record Tags(List<Tag> releases, List<String> unmatched) {
    static Tags reachableFrom(String commit, Git git, TagFormat format) {
        List<Tag> found = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        for (String line : Lines.of(git.text(
                "for-each-ref",
                "--merged=" + commit,
                "--format=%(refname:strip=2) %(objectname) %(*objectname)",
                "refs/tags"))) {
            List<String> words = Lines.split(line, ' ');
            format.versionOf(words.get(0))
                    .ifPresentOrElse(
                            version -> found.add(new Tag(words.get(0), version, words.get(words.size() - 1))),
                            () -> unmatched.add(words.get(0)));
        }
        // A tag such as v1.2 that sits on v1.2.3 moves along with it, and is not a release of its own.
        Set<String> exact =
                found.stream().filter(Tags::hasThreeNumbers).map(Tag::commit).collect(Collectors.toSet());
        Set<Tag> sorted = new TreeSet<>(Comparator.comparing(Tag::version));
        found.stream()
                .filter(tag -> hasThreeNumbers(tag) || !exact.contains(tag.commit()))
                .forEach(sorted::add);
        return new Tags(List.copyOf(sorted), unmatched);
    }

    public Optional<Tag> latest() {
        return releases.stream().reduce((earlier, later) -> later);
    }

    public Optional<Tag> latestFinal() {
        return finals().latest();
    }

    /** The tags as a coming final release sees them: it covers every prerelease. */
    public Tags finals() {
        return new Tags(releases.stream().filter(tag -> tag.version().isFinal()).toList(), unmatched);
    }

    /** Without the prereleases that a final release covers. */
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

    private static boolean hasThreeNumbers(Tag tag) {
        return tag.version().text().startsWith(tag.version().base().text());
    }
}
