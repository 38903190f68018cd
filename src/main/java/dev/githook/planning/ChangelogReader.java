package dev.githook.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.changelog.Changelog;
import dev.githook.changelog.EntryReader;
import dev.githook.changelog.Forge;
import dev.githook.changelog.Layout;
import dev.githook.changelog.Links;
import dev.githook.changelog.Remote;
import dev.githook.changelog.TagFormat;
import dev.githook.config.ConfigElement;
import dev.githook.files.Disk;
import dev.githook.message.Policy;
import dev.githook.project.ProjectFiles;
import dev.githook.text.Encoding;
import dev.githook.text.EnumNames;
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
        ConfigElement element,
        ProjectFiles projectFiles,
        Policy policy,
        List<String> addresses,
        String issueSystem,
        String issueUrl) {
    /** What the goals' own parameters say; each may be empty. */
    public record Options(String tagFormat, String forge, String path, String output, boolean perModule) {}

    public Changelog.Setup read(Options choices, String artifactId) throws IOException {
        element.requireNoText().allowing(List.of("sections", "hiddenTypes", "template", "perModule", "tagFormat"));
        Optional<Forge> forge = Optional.of(choices.forge())
                .filter(name -> !name.isEmpty())
                .map(name -> EnumNames.parse(Forge.values(), name, "forge"));
        Links links = new Links(
                addresses.stream()
                        .flatMap(address -> Remote.parse(address, forge).stream())
                        .findFirst(),
                issueSystem,
                issueUrl);
        String template = template(element.child("template"));
        Layout layout = element.check(() -> new Layout(
                element.child("sections").settings(),
                element.child("hiddenTypes").items(),
                template,
                links));
        String tagFormat =
                choices.tagFormat().isEmpty() ? element.child("tagFormat").value() : choices.tagFormat();
        return new Changelog.Setup(
                TagFormat.of(tagFormat, artifactId), new EntryReader(policy, links), layout, targets(choices));
    }

    private List<Changelog.Target> targets(Options choices) {
        Path file = projectFiles
                .folder()
                .resolve(choices.output().isEmpty() ? "CHANGELOG.md" : choices.output())
                .normalize();
        if (Files.isDirectory(file) || file.equals(projectFiles.pom())) {
            throw new UserError("githook.output " + Printable.quoted(choices.output())
                    + " is a folder or the POM; name a Markdown file");
        }
        Path folder = projectFiles.folder().resolve(choices.path()).normalize();
        if (!folder.startsWith(projectFiles.top()) || !Files.exists(folder)) {
            throw new UserError("githook.path " + Printable.quoted(choices.path())
                    + " is not in the repository; the path starts at the POM");
        }
        List<Changelog.Target> targets = new ArrayList<>(
                List.of(new Changelog.Target(file, choices.path().isEmpty() ? "" : projectFiles.fromTop(folder))));
        if (choices.perModule() || element.child("perModule").flag(false)) {
            projectFiles
                    .modules()
                    .forEach(module -> targets.add(new Changelog.Target(
                            projectFiles.top().resolve(module.folder()).resolve(Disk.name(file)), module.folder())));
        }
        return targets;
    }

    private String template(ConfigElement template) throws IOException {
        if (template.value().isEmpty() || template.value().contains("{{")) {
            return template.value();
        }
        Path file = projectFiles.folder().resolve(template.value());
        if (!Files.isRegularFile(file)) {
            throw template.error(file + " does not exist; the path starts at the POM");
        }
        return Encoding.decode(Files.readAllBytes(file), UTF_8);
    }
}
