package dev.githook.release.changelog;

import dev.githook.release.version.Version;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the heading of a release from one that only mentions a version, such as "Upgrading to Spring 6.1". */
final class ReleaseTitle {
    private static final Pattern PARTS =
            Pattern.compile("(?<before>.{0,80}?)\\[?(?<![\\w.])[vV]?(?<version>\\d[\\w.+-]*+)(?<after>.*)");
    private static final Pattern NAMES_A_RELEASE =
            Pattern.compile("(?i)\\W*|(.*\\W)?(version|release|changes in|new in)\\W*");
    /** A year, or a word that people write until the date is known. */
    private static final Pattern DATE = Pattern.compile("(?i)\\b((19|20)\\d\\d|unreleased|tb[ad])\\b");

    private ReleaseTitle() {}

    /** {@code ownWords} is what the project's template writes before a version. */
    static Optional<Version> versionOf(MarkdownHeading heading, String ownWords) {
        Matcher parts = PARTS.matcher(heading.title());
        if (heading.level() > 3 || !parts.matches()) {
            return Optional.empty();
        }
        String written = parts.group("version");
        Optional<Version> version = Version.parse(written.replaceFirst("\\.$", ""));
        if (version.isEmpty()) {
            return Optional.empty();
        }
        String before = parts.group("before");
        String after = parts.group("after");
        boolean hasDate = DATE.matcher(after).find();
        boolean endsAfterVersion = after.length() < 2;
        int numberCount = version.get().numbers().size();
        if (numberCount == 1) {
            // A single number may also be a date, as in "2024-01-31", or count the headings, as in "1. Install".
            boolean isBareNumber = version.get().suffix().isEmpty() && !written.endsWith(".");
            if (!isBareNumber || !(hasDate || endsAfterVersion)) {
                return Optional.empty();
            }
        }
        if (!ownWords.isBlank() && before.equals(ownWords)) {
            return version;
        }
        // For example, "2.0 migration guide".
        boolean continuesAsSentence = after.matches("]?\\s+\\p{Ll}.*") && !hasDate;
        if (continuesAsSentence) {
            return Optional.empty();
        }
        // The name of the project may stand before the version, as in "app 1.2.3".
        boolean isAfterAName = before.matches("\\W*\\S+\\s*") && (hasDate || (numberCount > 2 && endsAfterVersion));
        if (isAfterAName || NAMES_A_RELEASE.matcher(before).matches()) {
            return version;
        }
        return Optional.empty();
    }
}
