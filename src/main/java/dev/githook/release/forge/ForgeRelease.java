package dev.githook.release.forge;

import dev.githook.text.Lines;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A release as it is sent to a forge.
 *
 * @param commit the one that the tag is on
 * @param isLatest false for a prerelease or a backport
 */
public record ForgeRelease(
        String tag,
        String commit,
        String notes,
        boolean isPrerelease,
        boolean isLatest,
        List<Path> assets,
        boolean staysDraft) {
    /**
     * The text of the release's page. What the page has already stays, since somebody may have written it by hand. The
     * notes come below it, unless their heading is there. At a forge's limit they are cut at a line, with a link to the
     * rest.
     */
    String page(@Nullable String existing, int limit, String moreUrl) {
        String before = Objects.toString(existing, "");
        if (!before.isBlank() && before.contains(Lines.first(notes).strip())) {
            return before;
        }
        String start = before.isBlank() ? "" : before.stripTrailing() + "\n\n";
        if (start.length() + notes.length() <= limit) {
            return start + notes;
        }
        String more = "\n[See all changes](" + moreUrl + ")\n";
        return start
                + notes.substring(0, notes.lastIndexOf('\n', limit - start.length() - more.length() - 1) + 1)
                + more;
    }
}
