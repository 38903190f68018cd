package dev.githook.release.changelog;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The commits that first appeared in one release.
 *
 * @param tag nothing for the commits that no release has yet
 * @param previous the release before it
 * @param entries newest first
 * @param unconventional the commits that were left out for their header
 * @param cancelled the commits that were left out because one reverts the other
 */
public record Release(
        Optional<Tag> tag,
        Optional<Tag> previous,
        String date,
        List<Entry> entries,
        List<Entry> unconventional,
        List<Entry> cancelled) {
    Release only(Predicate<Entry> kept) {
        return new Release(
                tag,
                previous,
                date,
                entries.stream().filter(kept).toList(),
                unconventional.stream().filter(kept).toList(),
                cancelled.stream().filter(kept).toList());
    }

    public Release on(String day) {
        return new Release(tag, previous, day, entries, unconventional, cancelled);
    }
}
