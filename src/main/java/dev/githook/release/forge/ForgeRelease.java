package dev.githook.release.forge;

import java.nio.file.Path;
import java.util.List;

/**
 * A release as it is sent to a forge.
 *
 * @param isLatest false for a prerelease or a backport
 */
public record ForgeRelease(
        String tag, String notes, boolean isPrerelease, boolean isLatest, List<Path> assets, boolean staysDraft) {
    /** The notes within a forge's limit: cut at a line, with a link to the rest. */
    String notesWithin(int limit, String moreUrl) {
        if (notes.length() <= limit) {
            return notes;
        }
        String more = "\n[See all changes](" + moreUrl + ")\n";
        return notes.substring(0, notes.lastIndexOf('\n', limit - more.length() - 1) + 1) + more;
    }
}
