package dev.githook.release;

import dev.githook.release.changelog.Entry;
import dev.githook.release.changelog.Release;
import dev.githook.release.changelog.Tag;
import dev.githook.release.version.Step;
import dev.githook.release.version.Version;
import dev.githook.release.version.VersionScheme;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the user why there is no release, and how to get one.
 *
 * @param news the commits since the latest release
 */
record NothingToRelease(Release news, VersionScheme scheme) {
    private static final int MOST_SHOWN = 10;

    List<String> lines() {
        List<Entry> commits = Stream.concat(news.unconventional().stream(), news.entries().stream())
                .toList();
        List<String> shown = Stream.concat(
                        commits.stream().map(NothingToRelease::line),
                        news.cancelled().stream()
                                .map(commit -> line(commit) + "  (a commit and its revert cancel each other)"))
                .toList();
        String since = " since " + news.previous().map(Tag::name).orElse("the start");
        List<String> lines = new ArrayList<>();
        if (shown.isEmpty()) {
            lines.add("nothing to release: there is no change" + since);
        } else {
            lines.add("nothing to release: no feature, fix or breaking change" + since + ". These did not count:");
        }
        shown.stream().limit(MOST_SHOWN).forEach(lines::add);
        if (shown.size() > MOST_SHOWN) {
            lines.add("  and " + (shown.size() - MOST_SHOWN) + " more");
        }
        commits.stream()
                .map(Entry::type)
                .filter(type -> type.matches("[a-z][\\w-]*"))
                .findFirst()
                .ifPresent(type -> lines.add("to make a type count, add to the plugin's <configuration>:  <bumps><"
                        + type + ">patch</" + type + "></bumps>"));
        if (commits.stream().anyMatch(commit -> commit.type().isEmpty())) {
            lines.add(
                    "an unconventional commit has no type. If yours have another form, describe it in <commitMessage><headerPattern>");
        }
        lines.add("to " + (scheme.openPrerelease().isPresent() ? "make the final release" : "release anyway")
                + ": mvn githook:release \"-Dgithook.releaseAs=" + smallestVersion() + "\"");
        return lines;
    }

    private static String line(Entry commit) {
        return "  " + commit.shortId() + " " + Printable.line(Printable.clip(header(commit), 100));
    }

    private static String header(Entry commit) {
        if (commit.type().isEmpty()) {
            return commit.subject();
        }
        String scope = commit.scope().isEmpty() ? "" : "(" + commit.scope() + ")";
        return commit.type() + scope + ": " + commit.subject();
    }

    /** The smallest version to suggest for a release. It is never below the POM's version. */
    private String smallestVersion() {
        try {
            Version next = scheme.openPrerelease().map(scheme::finalOf).orElseGet(() -> scheme.after(Step.PATCH));
            return scheme.aheadInPom()
                    .filter(pom -> pom.base().isAfter(next.base()))
                    .orElse(next)
                    .text();
        } catch (UserError notCertain) {
            return "<version>";
        }
    }
}
