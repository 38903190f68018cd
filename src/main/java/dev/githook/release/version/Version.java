package dev.githook.release.version;

import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.artifact.versioning.ComparableVersion;

/**
 * A version in any scheme: numbers, then a prerelease label, then a suffix. All parts keep their spelling.
 *
 * @param numbers with their leading zeros
 * @param prerelease such as {@code -rc22}, {@code .Beta1} or {@code -beta.1}; empty in a final release
 * @param suffix such as {@code .Final} or {@code -jre}
 */
public record Version(List<String> numbers, String prerelease, String suffix) implements Comparable<Version> {
    public static final String SNAPSHOT = "-SNAPSHOT";

    /** The words that mark a prerelease. Maven knows a, b and m only before a number. */
    public static final String PRERELEASE_WORD =
            "(?i:alpha|beta|milestone|rc|cr|ea|preview|pre|dev|next|canary|nightly|snapshot|[abm](?=[.-]?\\d))(?![A-Za-z])";

    private static final String JAVA_VERSION = "(?i:jdk|jre|java)[._-]?\\d";

    /** A whole version, such as {@code 1.2.0-rc.1+build5}. */
    private static final Pattern FORM = Pattern.compile(
            "(\\d{1,15}(?:\\.\\d{1,15}(?!\\d)){0,7})" // "1.2.0"
                    + "((?!\\d)[\\w.-]{0,100}[A-Za-z0-9])?" // "-rc.1"
                    + "(\\+[\\w.-]+)?"); // "+build5"

    /**
     * Splits a qualifier such as {@code -rc.1-jre} into the prerelease (group 1) and the suffix (group 2). A prerelease
     * has one of the known words, or else the form {@code -label.1}, which {@code githook.prerelease} writes. A Java
     * version such as {@code -jdk1.8} only looks like that.
     */
    private static final Pattern QUALIFIER = Pattern.compile("((?:[.-][A-Za-z0-9]+)*?[.-]?(?<![A-Za-z])"
            + PRERELEASE_WORD + "(?:[.-]?\\d+)*|-(?!" + JAVA_VERSION + ")[A-Za-z][\\w-]*\\.\\d+)((?:[.+-].*)?)");

    private static final Pattern KNOWN_LABEL = Pattern.compile("(?<![A-Za-z])" + PRERELEASE_WORD);
    private static final Pattern COUNTER = Pattern.compile("\\d{1,15}$");

    public static Version of(long... numbers) {
        return new Version(Arrays.stream(numbers).mapToObj(Long::toString).toList(), "", "");
    }

    public static Optional<Version> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<String> numbers = Lines.split(parts.group(1), '.');
        String qualifier = Objects.toString(parts.group(2), "");
        String build = Objects.toString(parts.group(3), "");
        Matcher label = QUALIFIER.matcher(qualifier);
        if (label.matches()) {
            return Optional.of(new Version(numbers, label.group(1), label.group(2) + build));
        }
        return Optional.of(new Version(numbers, "", qualifier + build));
    }

    /** The version that a POM is heading for: its own without SNAPSHOT. */
    public static Optional<Version> ofPom(String text) {
        return parse(text.replaceFirst("([.-]BUILD)?" + SNAPSHOT + "$", ""));
    }

    public String text() {
        return String.join(".", numbers) + prerelease + suffix;
    }

    public boolean isFinal() {
        return prerelease.isEmpty();
    }

    /** Such as {@code -scala2.13}. It has the form of a prerelease, but may as well name a variant of the project. */
    public boolean hasUnknownLabel() {
        return !isFinal() && !KNOWN_LABEL.matcher(prerelease).find();
    }

    /** A number that the version does not have is 0. */
    public long number(int index) {
        return index < numbers.size() ? Long.parseLong(numbers.get(index)) : 0;
    }

    /** The numbers alone. */
    public Version base() {
        return new Version(numbers, "", "");
    }

    public Version withPrerelease(String label) {
        return new Version(numbers, label, suffix);
    }

    public Version withSuffix(String text) {
        return new Version(numbers, prerelease, text);
    }

    /** With zeros added, up to so many numbers. */
    public Version padded(int count) {
        List<String> longer = new ArrayList<>(numbers);
        longer.addAll(Collections.nCopies(Math.max(0, count - numbers.size()), "0"));
        return new Version(List.copyOf(longer), prerelease, suffix);
    }

    /** The numbers alone, with one of them raised and those after it at zero. Each keeps its leading zeros. */
    public Version raised(int index) {
        List<String> raised = new ArrayList<>(padded(index + 1).numbers);
        for (int i = index; i < raised.size(); i++) {
            raised.set(i, spelledLike(raised.get(i), i == index ? number(i) + 1 : 0));
        }
        return new Version(List.copyOf(raised), "", "");
    }

    /** The next prerelease with this label; nothing if the label has no number. */
    public Optional<Version> nextPrerelease() {
        Matcher counter = COUNTER.matcher(prerelease);
        if (!counter.find()) {
            return Optional.empty();
        }
        String next = spelledLike(counter.group(), Long.parseLong(counter.group()) + 1);
        return Optional.of(withPrerelease(prerelease.substring(0, counter.start()) + next));
    }

    /** The prerelease label in lower case, without its number and its separators. */
    public String label() {
        return prerelease.replaceAll("^[.-]|[.-]?\\d+$", "").toLowerCase(Locale.ROOT);
    }

    public boolean isAfter(Version other) {
        return compareTo(other) > 0;
    }

    /** Maven's order, except that a prerelease comes before its release even if Maven does not know its label. */
    @Override
    public int compareTo(Version other) {
        for (int i = 0; i < Math.max(numbers.size(), other.numbers.size()); i++) {
            if (number(i) != other.number(i)) {
                return Long.compare(number(i), other.number(i));
            }
        }
        if (isFinal() != other.isFinal()) {
            return Boolean.compare(isFinal(), other.isFinal());
        }
        return qualifier().compareTo(other.qualifier());
    }

    @Override
    public String toString() {
        return text();
    }

    private ComparableVersion qualifier() {
        return new ComparableVersion(
                "1" + (prerelease + suffix).replaceFirst("\\+.*", "").replaceFirst("^\\.", "-"));
    }

    /** Pads a number with zeros if the old one had a leading zero: 03 is followed by 04. */
    private static String spelledLike(String old, long number) {
        String digits = Long.toString(number);
        if (!old.startsWith("0")) {
            return digits;
        }
        return "0".repeat(Math.max(0, old.length() - digits.length())) + digits;
    }
}
