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
        return Version.ofPom(pomVersion)
                .filter(version -> !version.numbers().get(0).matches("9{3,}")
                        || latest().filter(last -> last.number(0) + 1 >= version.number(0))
                                .isPresent());
    }

    /** The POM's version, spelled like the releases, if that is still to come. */
    public Optional<Version> aheadInPom() {
        return inPom().filter(version -> latestFinal()
                        .map(last -> version.base().isAfter(last.base())
                                || (!version.suffix().isEmpty() && version.isAfter(last)))
                        .orElse(true))
                .map(version -> version.isFinal() ? withSuffix(version.padded(fewestNumbers())) : version);
    }

    /** The final release that a step leads to. */
    public Version after(Step step) {
        Version last = latestFinal()
                .orElseGet(() -> Version.of(0)
                        .padded(inPom().map(pom -> pom.numbers().size()).orElse(3)));
        int count = Math.max(
                last.numbers().size(),
                aheadInPom().map(pom -> pom.numbers().size()).orElse(1));
        int index = step == Step.MAJOR ? 0 : step == Step.MINOR ? Math.min(1, count - 1) : count - 1;
        List<String> numbers = last.raised(index).numbers();
        int kept = Math.min(numbers.size(), Math.max(index + 1, fewestNumbers()));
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
        return newest(hasLabel.and(other -> other.base().compareTo(version.base()) == 0))
                .flatMap(Version::nextPrerelease)
                .or(() -> inPom().filter(hasLabel)
                        .filter(pom -> pom.base().compareTo(version.base()) == 0 && !released.contains(pom)))
                .or(() -> newest(hasLabel.and(other -> other.nextPrerelease().isPresent()))
                        .map(other -> start.withPrerelease(other.prerelease().replaceFirst("[1-9]\\d*$|0$", "1"))))
                .or(() -> newest(other -> !other.isFinal() && other.base().compareTo(version.base()) == 0)
                        .filter(other -> other.prerelease().matches("[.-][A-Za-z]+\\d+"))
                        .map(other -> start.withPrerelease(other.prerelease().charAt(0) + label + "1")))
                .orElse(start.withPrerelease("-" + label + ".1"));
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
        return aheadInPom()
                .filter(pom -> step == Step.PATCH || isThisMonth || !isSamePeriod.test(pom))
                .or(() -> Optional.of(last)
                        .filter(any -> isThisMonth && hasCounter)
                        .map(any -> after(Step.PATCH)))
                .orElseThrow(() -> uncertain(last + " is a calendar version, and the POM names no new date"));
    }

    /** The version that the POM continues with after a release, in the form that it has now. */
    public String snapshotAfter(Version version) {
        Optional<Version> pom = inPom();
        if (pom.isEmpty()) {
            return pomVersion;
        }
        String snapshot = pomVersion.substring(pom.get().text().length());
        String ending = snapshot.isEmpty() ? Version.SNAPSHOT : snapshot;
        if (!version.isFinal() && !pom.get().isFinal()) {
            return version.nextPrerelease().orElse(version) + ending;
        }
        Version next = version.isFinal()
                ? version.raised(
                        Math.max(version.numbers().size(), pom.get().numbers().size()) - 1)
                : version.base();
        return next.withSuffix(pom.get().suffix()) + ending;
    }

    /** A project with 1.2.1 and 1.3 leaves out a zero at the end; one with 1.3.0 does not. */
    private int fewestNumbers() {
        return newest(version -> version.isFinal() && version.number(2) == 0)
                .or(this::latest)
                .map(version -> version.numbers().size())
                .orElse(1);
    }

    private Version withSuffix(Version version) {
        String own = inPom().map(Version::suffix).orElse("");
        if (!version.suffix().isEmpty() || !own.isEmpty()) {
            return version.suffix().isEmpty() ? version.withSuffix(own) : version;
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
        if (!last.matches("|" + FINAL_SUFFIX)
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
