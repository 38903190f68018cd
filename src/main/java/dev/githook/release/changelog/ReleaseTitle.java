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
    private static final Pattern DATE = Pattern.compile("\\b(19|20)\\d\\d\\b");

    private ReleaseTitle() {}

    /** {@code ownWords} is what the project's template writes before a version. */
    static Optional<Version> versionOf(MarkdownHeading heading, String ownWords) {
        Matcher parts = PARTS.matcher(heading.title());
        if (heading.level() > 3 || !parts.matches()) {
            return Optional.empty();
        }
        String before = parts.group("before");
        String after = parts.group("after");
        boolean hasDate = DATE.matcher(after).find();
        boolean goesOn = after.matches("]?\\s+\\p{Ll}.*") && !hasDate;
        return Version.parse(parts.group("version").replaceFirst("\\.$", "")).filter(version -> {
            int count = version.numbers().size();
            // The name of the project may stand before the version, as in "app 1.2.3".
            boolean isAfterAName = before.matches("\\W*\\S+\\s*") && (hasDate || (count > 2 && after.length() < 2));
            boolean isNumberOrDate = count == 1
                    && !(version.suffix().isEmpty()
                            && (hasDate || after.length() < 2)
                            && !parts.group("version").endsWith("."));
            return !isNumberOrDate
                    && ((!ownWords.isBlank() && before.equals(ownWords))
                            || (!goesOn
                                    && (isAfterAName
                                            || NAMES_A_RELEASE.matcher(before).matches())));
        });
    }
}
