package dev.githook.maven.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.changelog.Changelog;
import dev.githook.changelog.EntryReader;
import dev.githook.changelog.Forge;
import dev.githook.changelog.Layout;
import dev.githook.changelog.Links;
import dev.githook.changelog.Remote;
import dev.githook.changelog.TagFormat;
import dev.githook.files.Disk;
import dev.githook.message.Policy;
import dev.githook.text.Encoding;
import dev.githook.text.Names;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads {@code <changelog>}.
 *
 * @param addresses where the repository may be on the web, the most telling first
 */
public record ChangelogReader(
        Node node, Site site, Policy policy, List<String> addresses, String issueSystem, String issueUrl) {
    /** What the goals' own parameters say; each may be empty. */
    public record Choices(
            String tagFormat, String artifactId, String forge, String path, String output, boolean perModule) {}

    public Changelog.Setup read(Choices choices) throws IOException {
        node.requireNoText().allowing(List.of("sections", "hiddenTypes", "template", "perModule", "tagFormat"));
        Optional<Forge> forge = Optional.of(choices.forge())
                .filter(name -> !name.isEmpty())
                .map(name -> Names.parse(Forge.values(), name, "forge"));
        Links links = new Links(
                addresses.stream()
                        .flatMap(address -> Remote.parse(address, forge).stream())
                        .findFirst(),
                issueSystem,
                issueUrl);
        String template = template(node.child("template"));
        Layout layout = node.check(() -> new Layout(
                node.child("sections").settings(), node.child("hiddenTypes").items(), template, links));
        String tagFormat =
                choices.tagFormat().isEmpty() ? node.child("tagFormat").value() : choices.tagFormat();
        return new Changelog.Setup(
                TagFormat.of(tagFormat, choices.artifactId()),
                new EntryReader(policy, links),
                layout,
                targets(choices));
    }

    private List<Changelog.Target> targets(Choices choices) {
        Path file = site.folder()
                .resolve(choices.output().isEmpty() ? "CHANGELOG.md" : choices.output())
                .normalize();
        if (Files.isDirectory(file) || file.equals(site.pom())) {
            throw new UserError("githook.output " + Printable.quoted(choices.output())
                    + " is a folder or the POM; name a Markdown file");
        }
        Path folder = site.folder().resolve(choices.path()).normalize();
        if (!folder.startsWith(site.top()) || !Files.exists(folder)) {
            throw new UserError("githook.path " + Printable.quoted(choices.path())
                    + " is not in the repository; the path starts at the POM");
        }
        List<Changelog.Target> targets = new ArrayList<>(
                List.of(new Changelog.Target(file, choices.path().isEmpty() ? "" : site.fromTop(folder))));
        if (choices.perModule() || node.child("perModule").flag(false)) {
            site.modules()
                    .forEach(module -> targets.add(new Changelog.Target(
                            site.top().resolve(module.folder()).resolve(Disk.name(file)), module.folder())));
        }
        return targets;
    }

    private String template(Node template) throws IOException {
        if (template.value().isEmpty() || template.value().contains("{{")) {
            return template.value();
        }
        Path file = site.folder().resolve(template.value());
        if (!Files.isRegularFile(file)) {
            throw template.error(file + " does not exist; the path starts at the POM");
        }
        return Encoding.decode(Files.readAllBytes(file), UTF_8);
    }
}
