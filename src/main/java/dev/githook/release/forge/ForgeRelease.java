package dev.githook.release.forge;

import dev.githook.changelog.Tag;

/**
 * A release as a forge is told of it.
 *
 * @param isLatest false for a prerelease or a backport
 */
public record ForgeRelease(Tag tag, String notes, boolean isLatest) {
    /** The notes within a forge's limit: cut at a line, with a link to the rest. */
    String notesWithin(int limit, String moreUrl) {
        if (notes.length() <= limit) {
            return notes;
        }
        String more = "\n[See all changes](" + moreUrl + ")\n";
        return notes.substring(0, notes.lastIndexOf('\n', limit - more.length() - 1) + 1) + more;
    }
}
