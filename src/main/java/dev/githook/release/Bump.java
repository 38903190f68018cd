package dev.githook.release;

import dev.githook.changelog.Entry;
import dev.githook.changelog.Tag;
import dev.githook.changelog.Tags;
import dev.githook.changelog.Version;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The version to release, and why. */
public record Bump(Version version, String reason) {
    /** The number that a release raises, least first. */
    private enum Step {
        PATCH,
        MINOR,
        MAJOR;

        Version from(Version version) {
            return switch (this) {
                case MAJOR -> Version.of(version.major() + 1, 0, 0);
                case MINOR -> Version.of(version.major(), version.minor() + 1, 0);
                case PATCH -> Version.of(version.major(), version.minor(), version.patch() + 1);
            };
        }
    }

    /** What the user asked for; each may be empty. */
    public record Wish(String releaseAs, String prerelease) {
        public Wish {
            if (!prerelease.matches("([A-Za-z][0-9A-Za-z-]*)?")
                    || Set.of("true", "snapshot").contains(prerelease.toLowerCase(Locale.ROOT))) {
                throw new UserError(
                        "githook.prerelease takes a label such as beta or rc, not " + Printable.quoted(prerelease));
            }
        }
    }

    /** Nothing when there is nothing to release. {@code entries} are those since the last final release. */
    static Optional<Bump> decide(Tags tags, List<Entry> entries, String pomVersion, Wish wish) {
        Optional<Version> last = tags.latestFinal().map(Tag::version);
        Optional<Bump> base = wish.releaseAs().isEmpty()
                ? fromCommits(tags, entries, pomVersion)
                : Optional.of(asked(wish.releaseAs(), last.orElseGet(() -> Version.of(0, 0, 0))));
        Optional<Bump> bump =
                base.map(found -> wish.prerelease().isEmpty() ? found : found.asPrerelease(wish.prerelease(), tags));
        Optional<Version> latest = tags.latest().map(Tag::version);
        if (bump.isPresent() && latest.isPresent() && !bump.get().version().isAfter(latest.get())) {
            throw new UserError(bump.get().version() + " does not come after the last release, " + latest.get()
                    + "; choose a later version or label");
        }
        return bump;
    }

    static boolean isReleasable(Entry entry) {
        return stepFor(entry).isPresent();
    }

    static boolean isReleasableType(String type) {
        return stepFor(type).isPresent();
    }

    /** The version that the project continues with. */
    Version nextSnapshot() {
        return (version.isFinal() ? Step.PATCH.from(version) : version).withPrerelease("SNAPSHOT");
    }

    private static Bump asked(String releaseAs, Version last) {
        Version version = EnumNames.find(Step.values(), releaseAs)
                .map(step -> step.from(last))
                .or(() -> Version.parse(releaseAs.replaceFirst("^v", ""))
                        .filter(parsed -> !parsed.text().endsWith("SNAPSHOT")
                                && parsed.text().contains(".")))
                .orElseThrow(() ->
                        new UserError("githook.releaseAs takes major, minor, patch or a version such as 1.2.0, not "
                                + Printable.quoted(releaseAs)));
        return new Bump(version, "githook.releaseAs asks for " + releaseAs);
    }

    private static Optional<Bump> fromCommits(Tags tags, List<Entry> entries, String pomVersion) {
        Version inPom = Version.parse(pomVersion)
                .map(Version::base)
                .orElseThrow(() -> new UserError("the POM's version " + Printable.quoted(pomVersion)
                        + " is not like 1.2.3; give -Dgithook.releaseAs"));
        Optional<Version> last = tags.latestFinal().map(Tag::version);
        Optional<Bump> bump = last.isEmpty()
                ? Optional.of(new Bump(inPom, "the first release takes the POM's version"))
                : entries.stream()
                        .filter(Bump::isReleasable)
                        .max(Comparator.comparing(entry -> stepFor(entry).orElseThrow()))
                        .map(entry -> by(entry, last.get()));
        Optional<Version> prerelease = tags.latest().map(Tag::version).filter(version -> !version.isFinal());
        if (prerelease.isPresent()
                && bump.filter(found -> found.version().isAfter(prerelease.get()))
                        .isEmpty()) {
            bump = Optional.of(new Bump(prerelease.get().base(), "it follows the prerelease " + prerelease.get()));
        }
        return bump.map(found -> inPom.isAfter(found.version())
                ? new Bump(
                        inPom,
                        "the POM says " + pomVersion + ", above the " + found.version() + " that the commits call for")
                : found);
    }

    private static Bump by(Entry entry, Version last) {
        Step step = stepFor(entry).orElseThrow();
        String cause = entry.shortId() + " " + Printable.quoted(entry.subject()) + " is a "
                + (step == Step.MAJOR ? "breaking change" : entry.type()) + " since " + last;
        return step == Step.MAJOR && last.major() == 0
                ? new Bump(Step.MINOR.from(last), cause + ", which before 1.0.0 raises the minor number")
                : new Bump(step.from(last), cause);
    }

    private static Optional<Step> stepFor(Entry entry) {
        return entry.breaking().isEmpty() ? stepFor(entry.type()) : Optional.of(Step.MAJOR);
    }

    private static Optional<Step> stepFor(String type) {
        return switch (type) {
            case "feat" -> Optional.of(Step.MINOR);
            case "fix", "perf", "revert" -> Optional.of(Step.PATCH);
            default -> Optional.empty();
        };
    }

    private Bump asPrerelease(String label, Tags tags) {
        String start = version.base().withPrerelease(label).text() + ".";
        int last = tags.releases().stream()
                .map(tag -> tag.version().text())
                .filter(text ->
                        text.startsWith(start) && text.substring(start.length()).matches("\\d{1,9}"))
                .mapToInt(text -> Integer.parseInt(text.substring(start.length())))
                .max()
                .orElse(0);
        return new Bump(version.base().withPrerelease(label + "." + (last + 1)), reason);
    }
}
