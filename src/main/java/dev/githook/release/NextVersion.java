package dev.githook.release;

import dev.githook.release.changelog.Bumps;
import dev.githook.release.changelog.Entry;
import dev.githook.release.version.Step;
import dev.githook.release.version.Version;
import dev.githook.release.version.VersionScheme;
import dev.githook.text.EnumNames;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Decides which version comes next.
 *
 * @param sinceFinal the commits since the last final release, newest first
 * @param sinceLatest those since the last release of any kind
 */
record NextVersion(VersionScheme scheme, Bumps bumps, List<Entry> sinceFinal, List<Entry> sinceLatest) {
    /** Nothing when there is nothing to release. */
    Optional<Bump> decide(ReleasePlanner.Options options) {
        Optional<Bump> bump = propose(options);
        Optional<Version> latest = scheme.latest();
        if (bump.isPresent() && latest.isPresent() && !bump.get().version().isAfter(latest.get())) {
            throw new UserError(bump.get().version() + " does not come after the last release, " + latest.get() + " ("
                    + bump.get().reason() + "); choose a later version or label with githook.releaseAs");
        }
        return bump;
    }

    private Optional<Bump> propose(ReleasePlanner.Options options) {
        Optional<Bump> asked = asked(options);
        if (asked.isPresent()) {
            return Optional.of(labelled(asked.get(), options));
        }
        if (options.prerelease().isEmpty()) {
            return fromHistory();
        }
        return prerelease(options);
    }

    /** The version that the user asks for, with the parameter or else with the footer of a commit. */
    private Optional<Bump> asked(ReleasePlanner.Options options) {
        if (!options.releaseAs().isEmpty()) {
            return Optional.of(asked(options.releaseAs(), "githook.releaseAs"));
        }
        return sinceLatest.stream()
                .filter(entry -> !entry.releaseAs().isEmpty())
                .findFirst()
                .map(entry -> asked(entry.releaseAs(), "the Release-As footer of " + entry.shortId()));
    }

    private Bump asked(String text, String source) {
        // "2" is more likely a typing error than a change of scheme.
        boolean allowsOneNumber = scheme.latest()
                .or(scheme::inPom)
                .filter(known -> known.numbers().size() == 1)
                .isPresent();
        Version version = EnumNames.find(Step.values(), text)
                .filter(step -> step != Step.NONE)
                .map(this::after)
                .or(() -> Version.parse(text.replaceFirst("^v", ""))
                        .filter(parsed -> !text.endsWith("SNAPSHOT")
                                && (allowsOneNumber || parsed.numbers().size() > 1)))
                .orElseThrow(() -> new UserError(source + " takes major, minor, patch or a version such as 1.2.0, not "
                        + Printable.quoted(text)));
        return new Bump(version, source + " asks for " + text);
    }

    private Optional<Bump> fromHistory() {
        Optional<Version> open = scheme.openPrerelease();
        if (open.isEmpty()) {
            return fromCommits();
        }
        if (greatest(sinceLatest).isEmpty()) {
            return Optional.empty();
        }
        scheme.requireKnownLabel();
        Optional<Version> pom = scheme.inPom().filter(version -> version.isAfter(open.get()));
        if (pom.isPresent() && !pom.get().isFinal()) {
            return Optional.of(new Bump(pom.get(), "the POM says " + scheme.pomVersion()));
        }
        Optional<Version> next = open.get().nextPrerelease();
        if (next.isEmpty()
                || (pom.isPresent() && pom.get().base().isAfter(next.get().base()))) {
            throw VersionScheme.uncertain(
                    "the last release is the prerelease " + open.get() + ", and the POM says " + scheme.pomVersion());
        }
        return Optional.of(new Bump(
                next.get(),
                "it follows " + open.get() + "; to make the final release, set githook.releaseAs to "
                        + scheme.finalOf(open.get())));
    }

    /** The next prerelease. A new label, such as rc after beta, is released even if there is no new commit. */
    private Optional<Bump> prerelease(ReleasePlanner.Options options) {
        Optional<Version> open = scheme.openPrerelease();
        if (open.isEmpty()) {
            return fromCommits().map(found -> labelled(found, options));
        }
        if (open.get().label().equalsIgnoreCase(options.prerelease())
                && greatest(sinceLatest).isEmpty()) {
            return Optional.empty();
        }
        Version target = scheme.finalOf(open.get());
        Bump bump = fromCommits()
                .filter(found -> !target.base().isAfter(found.version().base()))
                .orElse(new Bump(target, "it follows " + open.get()));
        return Optional.of(labelled(bump, options));
    }

    private Optional<Bump> fromCommits() {
        Optional<Version> last = scheme.latestFinal();
        Optional<Entry> cause = greatest(sinceFinal);
        if (last.isPresent() && cause.isEmpty()) {
            return Optional.empty();
        }
        Version inPom = scheme.inPom()
                .orElseThrow(() -> VersionScheme.uncertain(
                        "the POM's version " + Printable.quoted(scheme.pomVersion()) + " is a placeholder"));
        Optional<Version> ahead = scheme.aheadInPom();
        if (last.isEmpty()) {
            return Optional.of(new Bump(ahead.orElse(inPom), "the first release takes the POM's version"));
        }
        if (scheme.isCalendar()) {
            return Optional.of(new Bump(
                    scheme.nextInCalendar(bumps.stepFor(cause.get())),
                    "it follows the calendar version " + last.get()));
        }
        if (ahead.isPresent() && overridesCommits(ahead.get(), last.get())) {
            return Optional.of(new Bump(ahead.get(), "the POM says " + scheme.pomVersion()));
        }
        if (ahead.isEmpty()
                && last.get().numbers().size() == 1
                && inPom.numbers().size() > 1) {
            throw VersionScheme.uncertain("the last tag says " + last.get() + ", and the POM " + scheme.pomVersion());
        }
        Bump bump = by(cause.get(), last.get());
        if (ahead.isEmpty() || bump.version().isAfter(ahead.get())) {
            return Optional.of(bump);
        }
        if (ahead.get().isAfter(bump.version())) {
            return Optional.of(new Bump(
                    ahead.get(),
                    "the POM says " + scheme.pomVersion() + ", above the " + bump.version()
                            + " that the commits call for"));
        }
        // Both are the same version. The POM decides how it is spelled, such as 1.3 or 1.3.0.
        return Optional.of(new Bump(ahead.get(), bump.reason()));
    }

    /** The POM's version is taken as it is if it is a prerelease, or differs from the last one only in its suffix. */
    private static boolean overridesCommits(Version inPom, Version last) {
        return !inPom.isFinal() || inPom.base().compareTo(last.base()) == 0;
    }

    private Bump by(Entry entry, Version last) {
        Step step = bumps.stepFor(entry);
        String cause = entry.shortId() + " " + Printable.quoted(entry.subject()) + " is a "
                + (entry.breaking().isEmpty() ? entry.type() : "breaking change") + " since " + last;
        if (step == Step.MAJOR && last.number(0) == 0) {
            return new Bump(scheme.after(Step.MINOR), cause + ", which before 1.0.0 raises the minor number");
        }
        return new Bump(scheme.after(step), cause);
    }

    private Optional<Entry> greatest(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> bumps.stepFor(entry) != Step.NONE)
                .max(Comparator.comparing(bumps::stepFor));
    }

    /** The version for a step that the user has named. After 2.0.0-rc.1, "patch" means 2.0.0. */
    private Version after(Step step) {
        scheme.requireKnownLabel();
        Version version = scheme.after(step);
        return scheme.openPrerelease()
                .filter(open -> open.isAfter(version))
                .map(scheme::finalOf)
                .orElse(version);
    }

    private Bump labelled(Bump bump, ReleasePlanner.Options options) {
        if (options.prerelease().isEmpty()) {
            return bump;
        }
        return new Bump(scheme.prereleaseOf(bump.version(), options.prerelease()), bump.reason());
    }
}
