package dev.githook.release.changelog;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The "Unreleased" section of a changelog that people keep by hand, as Keep a Changelog describes it.
 *
 * @param start where its text starts in the file, below the heading
 */
record UnreleasedNotes(int start, int end) {
    private static final Pattern LINK_DEFINITIONS = Pattern.compile("(?m)^\\[[^]\\n]+]: ");
    /** A line such as {@code [Unreleased]: https://host/compare/v1.0.0...HEAD}. */
    private static final Pattern OWN_LINK = Pattern.compile("(?im)^\\[unreleased](?<url>: *\\S*/compare/)"
            + "(?<from>\\S+?)(?<dots>\\.{2,3})(?<to>HEAD|main|master|develop)(?:\\r?\\n|\\z)");

    /** Looks above {@code firstRelease}, the index of the newest release's heading. */
    static Optional<UnreleasedNotes> find(String text, List<MarkdownHeading> headings, int firstRelease) {
        return headings.stream()
                .filter(heading ->
                        heading.start() < firstRelease && heading.title().matches("(?i)\\W*unreleased\\b.*"))
                .findFirst()
                .map(heading -> below(heading, text, headings, firstRelease));
    }

    private static UnreleasedNotes below(
            MarkdownHeading heading, String text, List<MarkdownHeading> headings, int firstRelease) {
        int start =
                text.indexOf(heading.line(), heading.start()) + heading.line().length();
        int nextHeading = headings.stream()
                .filter(other -> other.start() > start && other.level() <= heading.level())
                .mapToInt(MarkdownHeading::start)
                .findFirst()
                .orElse(text.length());
        int end = Math.min(nextHeading, firstRelease);
        // Link definitions at the end of the file belong to the whole file, not to its last section.
        Matcher links = LINK_DEFINITIONS.matcher(text).region(start, end);
        if (nextHeading == text.length() && links.find()) {
            return new UnreleasedNotes(start, links.start());
        }
        return new UnreleasedNotes(start, end);
    }

    /** The text with a link for the new release, and with "Unreleased" starting from it. */
    static String withLinks(String text, String version, String tag, String lineEnd) {
        Matcher link = OWN_LINK.matcher(text);
        if (!link.find() || text.contains("\n[" + version + "]: ")) {
            return text;
        }
        String upToOldTag = text.substring(0, link.start("from"));
        String unreleasedRange = tag + link.group("dots") + link.group("to");
        String releaseLink = "[" + version + "]" + link.group("url") + link.group("from") + link.group("dots") + tag;
        return upToOldTag + unreleasedRange + lineEnd + releaseLink + text.substring(link.end("to"));
    }
}
