package dev.githook.release.changelog;

import dev.githook.base.git.Commit;
import dev.githook.base.git.Git;
import dev.githook.base.git.Log;
import dev.githook.message.DefaultIgnores;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Commits sorted into releases by ancestry, in one pass over one {@code git log}.
 *
 * @param releases newest first; the first is what no release has yet
 */
record History(List<Release> releases) {
    /** The commits of one release while the log is being read. */
    private static final class Bucket {
        final int rank;
        final Optional<Tag> tag;
        final Map<String, Entry> entries = new LinkedHashMap<>();

        /** For the short id of each commit that is still to come, the commits of this release that revert it. */
        final Map<String, Set<Revert>> reverts = new HashMap<>();

        final List<Entry> unconventional = new ArrayList<>();
        final List<Entry> cancelled = new ArrayList<>();
        String date = "";

        Bucket(int rank, Optional<Tag> tag) {
            this.rank = rank;
            this.tag = tag;
        }

        void await(Set<String> shortIds, Revert revert) {
            shortIds.forEach(id ->
                    reverts.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(revert));
        }
    }

    public static History read(Git git, String tip, Tags tags, EntryReader reader, Predicate<String> isKnownType) {
        List<Bucket> buckets = new ArrayList<>();
        tags.uncovered().releases().forEach(tag -> buckets.add(new Bucket(buckets.size(), Optional.of(tag))));
        Map<String, List<Bucket>> tagged = buckets.stream()
                .collect(
                        Collectors.groupingBy(bucket -> bucket.tag.orElseThrow().commit()));
        Bucket unreleased = new Bucket(buckets.size(), Optional.empty());
        buckets.add(unreleased);
        // Children come first and pass their release on to their parents; of several, a commit takes the earliest.
        Map<String, Bucket> handedDown = new HashMap<>();
        Log.each(git, List.of(tip), commit -> {
            Bucket inherited = Objects.requireNonNullElse(handedDown.remove(commit.id()), unreleased);
            List<Bucket> own = tagged.getOrDefault(commit.id(), List.of());
            own.forEach(bucket -> bucket.date = commit.date());
            Bucket bucket = own.isEmpty() ? inherited : own.get(0);
            commit.parents().forEach(parent -> handedDown.merge(parent, bucket, (a, b) -> a.rank < b.rank ? a : b));
            if (bucket.reverts.containsKey(commit.shortId())) {
                cancel(commit, bucket, reader, git);
            } else {
                file(commit, bucket, reader, isKnownType);
            }
        });
        List<Release> releases = new ArrayList<>();

        for (int i = buckets.size() - 1; i >= 0; i--) {
            Bucket bucket = buckets.get(i);
            releases.add(new Release(
                    bucket.tag,
                    i == 0 ? Optional.empty() : buckets.get(i - 1).tag,
                    bucket.date,
                    List.copyOf(bucket.entries.values()),
                    bucket.unconventional,
                    bucket.cancelled));
        }
        return new History(releases);
    }

    /**
     * Leaves out a commit that its own release reverts. If it is a revert too, the commits that it reverted count again.
     * The revert itself stays in the notes as long as it also takes back something of an earlier release.
     */
    private static void cancel(Commit commit, Bucket bucket, EntryReader reader, Git git) {
        for (Revert revert : Objects.requireNonNull(bucket.reverts.remove(commit.shortId()))) {
            bucket.await(revert.found(commit, git), revert);
            if (revert.isComplete()) {
                Optional.ofNullable(bucket.entries.remove(revert.id())).ifPresent(bucket.cancelled::add);
            }
        }
        bucket.cancelled.add(reader.read(commit).orElseGet(() -> withoutType(commit)));
    }

    private static void file(Commit commit, Bucket bucket, EntryReader reader, Predicate<String> isKnownType) {
        if (EntryReader.isReleaseCommit(commit)) {
            return;
        }
        Revert.of(commit).ifPresent(revert -> bucket.await(revert.awaited(), revert));
        Optional<Entry> parsed = reader.read(commit);
        Optional<Entry> entry = parsed.filter(found -> isKnownType.test(found.type())
                || !found.breaking().isEmpty()
                || !found.releaseAs().isEmpty());
        if (entry.isPresent()) {
            bucket.entries.put(commit.id(), entry.get());
        } else if (commit.parents().size() < 2 && !DefaultIgnores.cover(Lines.first(commit.message()))) {
            bucket.unconventional.add(parsed.orElseGet(() -> withoutType(commit)));
        }
    }

    private static Entry withoutType(Commit commit) {
        return new Entry(commit.id(), commit.date(), "", "", Lines.first(commit.message()), List.of(), List.of(), "");
    }

    Release unreleased() {
        return releases.get(0);
    }
}
