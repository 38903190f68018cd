package dev.githook.release;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileContent;
import dev.githook.base.git.Git;
import dev.githook.release.changelog.Tags;
import dev.githook.release.version.Version;
import dev.githook.text.Lines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A release that {@code skipTag} has committed and that has no tag yet. It is found by its content, since a squash or a
 * rebase changes its commit.
 *
 * @param commit the commit of this branch that brought the version in
 * @param snapshot the POM's version before it, if that was a SNAPSHOT
 */
record PreparedRelease(Version version, String commit, Optional<String> snapshot) {
    /** A line of a patch that removes a SNAPSHOT version, from an XML element or from {@code -Drevision=}. */
    private static final Pattern REMOVED_SNAPSHOT = Pattern.compile("(?m)^-.*[>=]\\s*([\\w.-]*-SNAPSHOT)");

    static Optional<PreparedRelease> find(Git git, Reactor reactor, Tags tags, Path changelog, ReleaseMessage message) {
        Optional<Version> version = Version.parse(reactor.version())
                .filter(found -> !reactor.version().endsWith(Version.SNAPSHOT))
                .filter(found ->
                        tags.latest().map(tag -> found.isAfter(tag.version())).orElse(true));
        if (version.isEmpty()) {
            return Optional.empty();
        }
        String range = tags.latest().map(tag -> tag.commit() + "..").orElse("") + "HEAD";
        List<Path> poms = reactor.files().stream().map(FileContent::file).toList();
        // Finds a commit that changes a line with this version, or the -SNAPSHOT in a <changelist> property.
        // Git takes a POSIX pattern after -G, in which "[.]" is a plain dot.
        String versionPattern = reactor.version().replaceAll("[.+]", "[$0]");
        String setsVersion =
                "-G[>=][[:space:]]*" + versionPattern + "[[:space:]]*(<|$)|-SNAPSHOT[[:space:]]*<\\/changelist>";
        String commit = log(git, List.of("-1", "--no-patch", "--format=%H", setsVersion, range), poms);
        // A first commit adds every line, so it would always seem to set the version.
        if (commit.isEmpty()
                || git.find("rev-parse", "-q", "--verify", commit + "^").isEmpty()) {
            return Optional.empty();
        }
        List<String> itsPatch = List.of("--format=", "--unified=0", "--no-color", "--no-ext-diff", commit + "^!");
        String subject = Lines.first(message.of(reactor.version(), git));
        String itsMessage = git.text("log", "--no-show-signature", "--format=%B", commit + "^.." + commit);
        // A squash merge may have replaced the message. The changelog's new heading then shows the release.
        boolean isOurs =
                itsMessage.contains(subject) || addsHeading(log(git, itsPatch, List.of(changelog)), reactor.version());
        Optional<String> snapshot = removedSnapshot(log(git, itsPatch, poms), reactor.version());
        return isOurs ? Optional.of(new PreparedRelease(version.get(), commit, snapshot)) : Optional.empty();
    }

    /** Whether a patch of the changelog adds a heading with this version and a date. */
    private static boolean addsHeading(String patch, String version) {
        String heading = "\\+#+ \\D*" + Pattern.quote(version) + "\\W.*\\(?\\d{4}-\\d\\d-\\d\\d.*";
        return Lines.of(patch).stream().anyMatch(line -> line.matches(heading));
    }

    /** The SNAPSHOT version that a patch of the POMs replaces with {@code released}. */
    private static Optional<String> removedSnapshot(String patch, String released) {
        Matcher removed = REMOVED_SNAPSHOT.matcher(patch);
        if (!removed.find()) {
            return Optional.empty();
        }
        if (Version.ofPom(removed.group(1)).isPresent()) {
            return Optional.of(removed.group(1));
        }
        // The line has only a part of the version, as in <changelist>-SNAPSHOT</changelist>.
        return Optional.of(released + Version.SNAPSHOT);
    }

    private static String log(Git git, List<String> options, List<Path> files) {
        List<String> arguments = new ArrayList<>(List.of(
                "--literal-pathspecs", "log", "--no-show-signature", "--first-parent", "--diff-merges=first-parent"));
        arguments.addAll(options);
        arguments.add("--");
        for (Path file : files) {
            arguments.add(Disk.slashed(git.directory().relativize(file)));
        }
        return git.find(arguments.toArray(String[]::new)).orElse("");
    }
}
