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
    private static final Pattern OWN_LINK = Pattern.compile(
            "(?im)^(\\[unreleased]: *\\S*/compare/)(\\S+?)(\\.{2,3})(HEAD|main|master|develop)(\\r?\\n|\\z)");

    /** Looks above {@code firstRelease}, the index of the newest release's heading. */
    static Optional<UnreleasedNotes> find(String text, List<MarkdownHeading> headings, int firstRelease) {
        return headings.stream()
                .filter(heading ->
                        heading.start() < firstRelease && heading.title().matches("(?i)\\W*unreleased\\b.*"))
                .findFirst()
                .map(heading -> {
                    int start = text.indexOf(heading.line(), heading.start())
                            + heading.line().length();
                    int end = headings.stream()
                            .filter(other -> other.start() > start && other.level() <= heading.level())
                            .mapToInt(MarkdownHeading::start)
                            .findFirst()
                            .orElse(text.length());
                    Matcher links = LINK_DEFINITIONS.matcher(text).region(start, Math.min(end, firstRelease));
                    return new UnreleasedNotes(
                            start, end == text.length() && links.find() ? links.start() : links.regionEnd());
                });
    }

    /** The text with a link for the new release, and with "Unreleased" starting from it. */
    static String withLinks(String text, String version, String tag, String lineEnd) {
        Matcher link = OWN_LINK.matcher(text);
        return !link.find() || text.contains("\n[" + version + "]: ")
                ? text
                : text.substring(0, link.start()) + link.group(1) + tag + link.group(3) + link.group(4) + lineEnd + "["
                        + version + "]" + link.group(1).substring("[unreleased]".length()) + link.group(2)
                        + link.group(3) + tag + text.substring(link.start(5));
    }
}
