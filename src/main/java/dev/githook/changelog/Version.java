package dev.githook.changelog;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A version that sorts by number.
 *
 * @param prerelease what follows the hyphen, or empty
 * @param text as it was written
 */
public record Version(long major, long minor, long patch, String prerelease, String text)
        implements Comparable<Version> {
    private static final Pattern FORM = Pattern.compile(
            "(\\d{1,15})(?:\\.(\\d{1,15}))?(?:\\.(\\d{1,15}))?(?:-([0-9A-Za-z.-]+))?(?:\\+[0-9A-Za-z.-]+)?");
    private static final Pattern CHUNK = Pattern.compile("\\d+|[A-Za-z]+");
    private static final Comparator<Version> ORDER = Comparator.comparingLong(Version::major)
            .thenComparingLong(Version::minor)
            .thenComparingLong(Version::patch)
            .thenComparing(Version::isFinal)
            .thenComparing(Version::sortablePrerelease);

    public static Version of(long major, long minor, long patch) {
        return new Version(major, minor, patch, "", major + "." + minor + "." + patch);
    }

    /** Reads one to three numbers, and any prerelease label. */
    public static Optional<Version> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Version(
                number(parts.group(1)),
                number(parts.group(2)),
                number(parts.group(3)),
                Objects.toString(parts.group(4), ""),
                text));
    }

    public boolean isFinal() {
        return prerelease.isEmpty();
    }

    /** The three numbers alone. */
    public Version base() {
        return of(major, minor, patch);
    }

    public Version withPrerelease(String label) {
        return new Version(major, minor, patch, label, base().text + "-" + label);
    }

    public boolean isAfter(Version other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Version other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return text;
    }

    /** With its numbers padded, so that {@code beta.10} follows {@code beta.9}, and {@code RC10} follows {@code RC9}. */
    private String sortablePrerelease() {
        return CHUNK.matcher(prerelease)
                .replaceAll(chunk -> Character.isDigit(chunk.group().charAt(0))
                        ? "0".repeat(Math.max(0, 20 - chunk.group().length())) + chunk.group()
                        : chunk.group().toLowerCase(Locale.ROOT));
    }

    private static long number(@Nullable String digits) {
        return digits == null ? 0 : Long.parseLong(digits);
    }
}
