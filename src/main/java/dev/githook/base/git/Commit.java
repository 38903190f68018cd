package dev.githook.base.git;

import java.util.List;

/**
 * A stored commit.
 *
 * @param author {@code Name <address>}
 * @param date the committer's date as {@code 2026-12-20}
 */
public record Commit(String id, List<String> parents, String author, String date, String message) {
    public String shortId() {
        return id.substring(0, 7);
    }
}
