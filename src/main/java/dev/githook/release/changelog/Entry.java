package dev.githook.release.changelog;

import dev.githook.message.Reference;
import java.util.List;

/**
 * A commit as a changelog sees it.
 *
 * @param breaking the texts of its breaking changes
 * @param references the issues that it closes or names in its footer
 * @param releaseAs the value of its {@code Release-As} footer, or empty
 */
public record Entry(
        String commit,
        String date,
        String type,
        String scope,
        String subject,
        List<String> breaking,
        List<Reference> references,
        String releaseAs) {
    public String shortId() {
        return commit.substring(0, 7);
    }
}
