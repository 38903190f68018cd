package dev.githook.release;

import dev.githook.base.git.Repository;
import dev.githook.base.git.Upstream;
import dev.githook.base.shell.Sh;
import dev.githook.release.changelog.Changelog;
import dev.githook.release.changelog.ChangelogFile;
import dev.githook.release.changelog.Markdown;
import dev.githook.release.changelog.Release;
import dev.githook.release.changelog.Tag;
import dev.githook.release.changelog.Tags;
import dev.githook.release.forge.ForgeRelease;
import dev.githook.release.version.Version;
import dev.githook.text.Printable;
import dev.githook.text.Reporter;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers the notes for a tag, once it is sure that the remote has that tag. */
record ForgeReleaseReader(Repository repository, Changelog.Setup setup, Reporter reporter) {
    /** An empty name stands for the latest release in the history of HEAD. */
    public ForgeRelease of(String name, List<Path> assets, boolean staysDraft) throws IOException {
        String tip = commitOf(name);
        Tags tags = Changelog.tags(repository, tip, setup, reporter);
        Tag tag = findTag(name, tags, tip);

        Upstream upstream = Upstream.of(repository);
        Map<String, String> remote = upstream.commitsByTag();
        if (!remote.containsKey(tag.name())) {
            // A forge would make a missing tag itself, without its message and its signature.
            throw new UserError(upstream.name() + " does not have " + tag.name() + " yet; run: git push "
                    + Sh.words(List.of(upstream.name(), tag.name())));
        }
        if (!tag.commit().equals(remote.get(tag.name()))) {
            throw new UserError(
                    upstream.name() + " has " + tag.name()
                            + " on another commit than your clone has. Compare them with git ls-remote --tags, and correct the wrong tag");
        }
        boolean isLatest = tag.version().isFinal()
                && remote.keySet().stream()
                        .flatMap(other -> setup.tagFormat().versionOf(other).stream())
                        .noneMatch(other -> other.isFinal() && other.isAfter(tag.version()));
        return new ForgeRelease(
                tag.name(),
                tag.commit(),
                Markdown.withoutMentions(notes(tag, tags)),
                !tag.version().isFinal(),
                isLatest,
                assets,
                staysDraft);
    }

    private String commitOf(String tagName) {
        if (tagName.isEmpty()) {
            return repository.requireCommit("HEAD");
        }
        return repository
                .commit("refs/tags/" + tagName)
                .orElseThrow(() -> new UserError("there is no tag " + Printable.quoted(tagName)
                        + " here; check the name, or run: git fetch --tags"));
    }

    private Tag findTag(String name, Tags tags, String commit) {
        if (name.isEmpty()) {
            return tags.latest()
                    .orElseThrow(() ->
                            new UserError("there is no release tag to publish; make one with: mvn githook:release"));
        }
        Version version = setup.tagFormat()
                .versionOf(name)
                .orElseThrow(
                        () -> new UserError(Printable.quoted(name) + " names no version; set <tagFormat> to match it"));
        return new Tag(name, version, commit);
    }

    /** The changelog's own section, which may have been edited, or else one from the history. */
    private String notes(Tag tag, Tags tags) throws IOException {
        return new ChangelogFile(setup.targets().get(0).file(), setup.layout())
                .notesOf(tag.version())
                .orElseGet(() -> {
                    List<Tag> upToIt = Stream.concat(
                                    tags.releases().stream()
                                            .filter(other -> tag.version().isAfter(other.version())),
                                    Stream.of(tag))
                            .toList();
                    Release release = new Changelog(
                                    repository, setup, tag.commit(), new Tags(upToIt, List.of()), reporter)
                            .release(1);
                    return setup.layout().render(release, tag.version().text(), tag.name());
                });
    }
}
