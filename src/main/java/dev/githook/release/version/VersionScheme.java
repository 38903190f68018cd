package dev.githook.release.version;

import dev.githook.text.UserError;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How a project numbers its versions, as its tags and its POM show it. Where they do not show what comes next, a method
 * throws instead of guessing.
 *
 * @param released lowest first
 * @param pomVersion as the POM has it, with any SNAPSHOT
 */
public record VersionScheme(List<Version> released, String pomVersion, LocalDate today) {
    /** Suffixes that only say that a version is final. */
    private static final String FINAL_SUFFIX = "(?i)[.-](final|release|ga)";

    public static UserError uncertain(String why) {
        return new UserError("the next version is not certain: " + why
                + ". Name it with: mvn githook:release \"-Dgithook.releaseAs=<version>\"");
    }

    public Optional<Version> latest() {
        return released.stream().reduce((earlier, later) -> later);
    }

    public Optional<Version> latestFinal() {
        return newest(Version::isFinal);
    }

    /** The latest release, if it is a prerelease. */
    public Optional<Version> openPrerelease() {
        return latest().filter(version -> !version.isFinal());
    }

    /** What the POM is heading for; nothing if it holds a placeholder such as {@code 999-SNAPSHOT}. */
    public Optional<Version> inPom() {
        return Version.ofPom(pomVersion).filter(version -> !isPlaceholder(version));
    }

    /** A first number such as 999 is a placeholder, unless the releases have really counted that far. */
    private boolean isPlaceholder(Version version) {
        if (!version.numbers().get(0).matches("9{3,}")) {
            return false;
        }
        Optional<Version> latest = latest();
        return latest.isEmpty() || latest.get().number(0) + 1 < version.number(0);
    }

    /** The POM's version, spelled like the releases, if that is still to come. */
    public Optional<Version> aheadInPom() {
        Optional<Version> ahead = inPom().filter(this::isAfterLatestFinal);
        if (ahead.isEmpty() || !ahead.get().isFinal()) {
            return ahead;
        }
        return Optional.of(withSuffix(ahead.get().padded(fewestNumbers())));
    }

    private boolean isAfterLatestFinal(Version version) {
        Optional<Version> last = latestFinal();
        if (last.isEmpty() || version.base().isAfter(last.get().base())) {
            return true;
        }
        return !version.suffix().isEmpty() && version.isAfter(last.get());
    }

    /** The final release that a step leads to. */
    public Version after(Step step) {
        Version last = latestFinal()
                .orElseGet(() -> Version.of(0)
                        .padded(inPom().map(pom -> pom.numbers().size()).orElse(3)));
        // How many numbers a version has here: three in 1.2.3.
        int length = Math.max(
                last.numbers().size(),
                aheadInPom().map(pom -> pom.numbers().size()).orElse(1));
        int raisedIndex = switch (step) {
            case MAJOR -> 0;
            case MINOR -> Math.min(1, length - 1);
            case PATCH, NONE -> length - 1;
        };
        List<String> numbers = last.raised(raisedIndex).numbers();
        // Zeros after the raised number are dropped if the project drops them, as in 1.3.
        int kept = Math.min(numbers.size(), Math.max(raisedIndex + 1, fewestNumbers()));
        return withSuffix(new Version(numbers.subList(0, kept), "", "").padded(fewestNumbers()));
    }

    /** The final release that a prerelease leads to. */
    public Version finalOf(Version prerelease) {
        return withSuffix(prerelease.withPrerelease(""));
    }

    /** The next prerelease of a version, spelled as the project has spelled that label before. */
    public Version prereleaseOf(Version version, String label) {
        Predicate<Version> hasLabel = other -> other.label().equalsIgnoreCase(label);
        Version start = version.suffix().matches(FINAL_SUFFIX) ? version.withSuffix("") : version;
        Predicate<Version> hasSameNumbers = other -> other.base().compareTo(version.base()) == 0;

        // 2.0.0-rc.1 is followed by 2.0.0-rc.2.
        Optional<Version> continued = newest(hasLabel.and(hasSameNumbers)).flatMap(Version::nextPrerelease);
        if (continued.isPresent()) {
            return continued.get();
        }
        Optional<Version> pom = inPom().filter(hasLabel.and(hasSameNumbers));
        if (pom.isPresent() && !released.contains(pom.get())) {
            return pom.get();
        }
        // If an earlier version had 1.0.0.RC3, this one starts with 2.0.0.RC1.
        Optional<Version> sameLabel =
                newest(hasLabel.and(other -> other.nextPrerelease().isPresent()));
        if (sameLabel.isPresent()) {
            return start.withPrerelease(sameLabel.get().prerelease().replaceFirst("[1-9]\\d*$|0$", "1"));
        }
        // 2.0.0-beta2 is followed by 2.0.0-rc1, with the same separator and no dot before the number.
        Optional<Version> otherLabel = newest(hasSameNumbers.and(other -> !other.isFinal()));
        if (otherLabel.isPresent() && otherLabel.get().prerelease().matches("[.-][A-Za-z]+\\d+")) {
            return start.withPrerelease(otherLabel.get().prerelease().charAt(0) + label + "1");
        }
        return start.withPrerelease("-" + label + ".1");
    }

    /** Whether the versions start with a year, as in 2026.3.1 and 26.03.1. */
    public boolean isCalendar() {
        return latestFinal()
                        .filter(last -> last.numbers().get(0).matches("20\\d\\d(\\d\\d){0,2}"))
                        .isPresent()
                || released.stream().anyMatch(version -> version.base().text().matches("[1-9]\\d\\.0[1-9](\\..*)?"));
    }

    /** In a calendar scheme the date decides, not the kind of change. So only the last number is ever raised. */
    public Version nextInCalendar(Step step) {
        Version last = latestFinal().orElseThrow();
        boolean hasCounter = last.numbers().size() > 2;
        Predicate<Version> isSamePeriod =
                version -> version.number(0) == last.number(0) && version.number(1) == last.number(1);
        boolean isThisMonth = last.number(0) % 100 == today.getYear() % 100 && last.number(1) == today.getMonthValue();
        Optional<Version> pom = aheadInPom();
        if (pom.isPresent() && (step == Step.PATCH || isThisMonth || !isSamePeriod.test(pom.get()))) {
            return pom.get();
        }
        if (isThisMonth && hasCounter) {
            return after(Step.PATCH);
        }
        throw uncertain(last + " is a calendar version, and the POM names no new date");
    }

    /** Throws if only the user knows whether the last release's label is to be counted up, kept or dropped. */
    public void requireKnownLabel() {
        Optional<Version> unknown = latest().filter(Version::hasUnknownLabel);
        if (unknown.isPresent()) {
            throw uncertain(
                    unknown.get().prerelease() + " in the last release, " + unknown.get()
                            + ", may be a prerelease or a variant. For the next prerelease, set githook.prerelease to its label");
        }
    }

    /**
     * The version that the POM continues with after a release, in the form that it has now.
     *
     * @param askedLabel the prerelease that the user has asked for; may be empty
     */
    public String snapshotAfter(Version version, String askedLabel) {
        Optional<Version> pom = inPom();
        if (pom.isEmpty()) {
            return pomVersion;
        }
        String endingInPom = pomVersion.substring(pom.get().text().length());
        String ending = endingInPom.isEmpty() ? Version.SNAPSHOT : endingInPom;
        if (version.hasUnknownLabel() && askedLabel.isEmpty() && !pom.get().isFinal()) {
            // Nobody has said that the label counts prereleases, so it stays as it is.
            return version.raised(version.numbers().size() - 1)
                            .withPrerelease(version.prerelease())
                            .withSuffix(version.suffix())
                    + ending;
        }
        if (!version.isFinal() && !pom.get().isFinal()) {
            return version.nextPrerelease().orElse(version) + ending;
        }
        Version next = version.base();
        if (version.isFinal()) {
            int lastIndex =
                    Math.max(version.numbers().size(), pom.get().numbers().size()) - 1;
            next = version.raised(lastIndex);
        }
        return next.withSuffix(pom.get().suffix()) + ending;
    }

    /** A project with 1.2.1 and 1.3 leaves out a zero at the end; one with 1.3.0 does not. Only a release
     * whose third number is 0 can show which. */
    private int fewestNumbers() {
        return newest(version -> version.isFinal() && version.number(2) == 0)
                .or(this::latest)
                .map(version -> version.numbers().size())
                .orElse(1);
    }

    /** Gives a version without a suffix the POM's suffix, or else that of the last final release. */
    private Version withSuffix(Version version) {
        if (!version.suffix().isEmpty()) {
            return version;
        }
        String pomSuffix = inPom().map(Version::suffix).orElse("");
        if (!pomSuffix.isEmpty()) {
            return version.withSuffix(pomSuffix);
        }
        List<String> suffixes = released.stream()
                .filter(Version::isFinal)
                .map(other -> other.suffix().replaceFirst("\\+.*", ""))
                .toList();
        String last = suffixes.isEmpty() ? "" : suffixes.get(suffixes.size() - 1);
        // .Final and -jre11 stay the same. A date, a build number or a service pack does not.
        if (last.matches("(?i)([.-]?(v|sp|p|r|u|patch|build)?[.-]?\\d+)+")) {
            throw uncertain(latestFinal().orElseThrow() + " ends in a number of its own");
        }
        boolean isPlainlyFinal = last.isEmpty() || last.matches(FINAL_SUFFIX);
        if (!isPlainlyFinal
                && suffixes.size() > 1
                && !suffixes.get(suffixes.size() - 2).equals(last)) {
            throw uncertain(latestFinal().orElseThrow() + " ends in " + last
                    + ", and neither the POM nor the tag before it does");
        }
        return version.withSuffix(last);
    }

    private Optional<Version> newest(Predicate<Version> wanted) {
        return released.stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
