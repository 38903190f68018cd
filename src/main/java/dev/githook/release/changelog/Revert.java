package dev.githook.release.changelog;

import dev.githook.base.git.Commit;
import dev.githook.base.git.Git;
import dev.githook.base.git.Log;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A commit that takes back others. The log lists it before them, so it waits for them while the log is read. */
final class Revert {
    private static final String ID = "[0-9a-f]{7,64}\\b";
    private static final Pattern ANY_ID = Pattern.compile(ID);
    private static final Pattern HEADER = Pattern.compile("(?i)(Merged PR \\d+: )?(revert|reapply)\\b");

    private static final String IDS = "((?:(?:[\\s,]|and\\b)++" + ID + ")++)";

    /** Git's own sentence, or the same for a list of commits. */
    private static final Pattern SENTENCE = Pattern.compile("This reverts commits?:?" + IDS);

    /** What Conventional Commits suggests in place of the sentence. */
    private static final Pattern FOOTER = Pattern.compile("(?m)^Refs:" + IDS);

    /** What git adds for a merge: the parent whose side stays. */
    private static final Pattern MAINLINE = Pattern.compile("reversing\\s+changes\\s+made\\s+to\\s+(" + ID + ")");

    private final Commit commit;

    /** The short ids of the commits that it takes back, and that have not been read yet. */
    private final Set<String> awaited;

    private Revert(Commit commit, Set<String> awaited) {
        this.commit = commit;
        this.awaited = awaited;
    }

    /** Nothing unless the commit is a revert that names what it reverts. */
    static Optional<Revert> of(Commit commit) {
        if (!HEADER.matcher(commit.message()).lookingAt()) {
            return Optional.empty();
        }
        String text = OwnText.withoutQuotedLines(OwnText.withoutDetails(commit.message()));
        Pattern reverted = SENTENCE.matcher(text).find() ? SENTENCE : FOOTER;
        Set<String> ids = reverted.matcher(text)
                .results()
                .flatMap(list -> ANY_ID.matcher(list.group(1)).results())
                .map(id -> id.group().substring(0, 7))
                .collect(Collectors.toCollection(HashSet::new));
        return ids.isEmpty() ? Optional.empty() : Optional.of(new Revert(commit, ids));
    }

    String id() {
        return commit.id();
    }

    Set<String> awaited() {
        return Set.copyOf(awaited);
    }

    /** Whether all that it takes back has been read. */
    boolean isComplete() {
        return awaited.isEmpty();
    }

    /** Notes that one of its commits was read. For a merge, returns the commits that it brought, which go with it. */
    Set<String> found(Commit reverted, Git git) {
        awaited.remove(reverted.shortId());
        Set<String> brought = new HashSet<>();
        if (reverted.parents().size() > 1) {
            Log.each(git, List.of(reverted.id(), "^" + mainlineOf(reverted)), other -> brought.add(other.shortId()));
            brought.remove(reverted.shortId());
        }
        awaited.addAll(brought);
        return brought;
    }

    private String mainlineOf(Commit merge) {
        List<String> named = MAINLINE.matcher(commit.message())
                .results()
                .map(found -> found.group(1))
                .toList();
        return merge.parents().stream()
                .filter(parent -> named.stream().anyMatch(parent::startsWith))
                .findFirst()
                .orElse(merge.parents().get(0));
    }
}
