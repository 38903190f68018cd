package dev.githook.release.changelog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The heading of a release, taken apart. For {@code ## shop [v1.2.0](https://host/x) - 2024-01-31 Aurora}, the marks are
 * "##", and the other parts are as below.
 *
 * @param before the text before the version or its bracket: "shop "
 * @param bracket the start of a bracket around the version: "[v"
 * @param link with its parentheses: "(https://host/x)"
 * @param date " - 2024-01-31"
 * @param after all that is left: " Aurora"
 */
record HeadingParts(
        String marks,
        String before,
        Optional<String> bracket,
        Optional<String> link,
        Optional<Date> date,
        String after) {
    /** What a draft has in place of a version. */
    static final String UNRELEASED = "Unreleased";

    /** It belongs to one release, so it is no part of a style. */
    private static final String ANCHOR = "<a [^>]*>\\s*</a>\\s*";

    /** The end of markup that starts before the version, such as {@code </small>} or {@code **}. */
    private static final String CLOSING_MARKUP = "(</\\w+>|[\\s\\]*_`#])*+";

    /** A day, or a word that people write until the day is known, with the punctuation around it. */
    private static final Pattern DATE = Pattern.compile("(?<open>[\\s(\\[*_/|:,\u2013\u2014-]{1,10})"
            + "(?<day>(?i:[\\dxy?]{4}-[\\dxm?]{2}-[\\dxd?]{2}|unreleased|tb[ad]))(?![\\p{L}\\d])(?<close>[)\\]*_]*)");

    /** A date with the text on both sides of it, such as " (" and ")". */
    record Date(String open, String day, String close) {
        String on(String otherDay) {
            return open + otherDay + close;
        }
    }

    /** Nothing if the line does not start with "#", or if it does not have the version. */
    static Optional<HeadingParts> parse(String line, String version) {
        Matcher parts = Pattern.compile(" *(?<marks>#+) +(?:" + ANCHOR + ")?+(?<before>.*?)"
                        + "(?:(?<bracket>\\[[^\\[\\]]*?)" + Pattern.quote(version) + "](?<link>\\(\\S+\\))?"
                        + "|(?<![\\d.])" + Pattern.quote(version) + ")(?<rest>.*)")
                .matcher(line);
        if (!parts.matches()) {
            return Optional.empty();
        }

        String after = parts.group("rest");
        Optional<Date> date = Optional.empty();
        Matcher found = DATE.matcher(after);
        if (found.find()) {
            // Markup that ends between the version and the date must stay there.
            String between = after.substring(0, found.start());
            String markup = between.matches(CLOSING_MARKUP) ? between : "";
            date = Optional.of(new Date(markup + found.group("open"), found.group("day"), found.group("close")));
            after = between.substring(markup.length()) + after.substring(found.end());
        }
        return Optional.of(new HeadingParts(
                parts.group("marks"),
                parts.group("before"),
                Optional.ofNullable(parts.group("bracket")),
                Optional.ofNullable(parts.group("link")),
                date,
                after));
    }

    /** What a person has added after the version, such as the name of the release. */
    String ownWords() {
        return after.matches(CLOSING_MARKUP) ? "" : after.strip();
    }

    String closingMarkup() {
        return after.matches(CLOSING_MARKUP) ? after : "";
    }
}
