package dev.githook.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.files.Disk;
import dev.githook.base.project.ProjectFiles;
import dev.githook.message.BuiltInRule;
import dev.githook.message.Policy;
import dev.githook.message.Preset;
import dev.githook.release.changelog.Bumps;
import dev.githook.release.changelog.Changelog;
import dev.githook.release.changelog.EntryReader;
import dev.githook.release.changelog.Layout;
import dev.githook.release.changelog.Links;
import dev.githook.release.changelog.TagFormat;
import dev.githook.release.forge.ForgeKind;
import dev.githook.release.forge.WebAddress;
import dev.githook.release.version.Step;
import dev.githook.text.Encoding;
import dev.githook.text.EnumNames;
import dev.githook.text.Glob;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads {@code <changelog>} and {@code <bumps>}.
 *
 * @param address where the repository is on the web
 */
public record ChangelogReader(
        ConfigElement element,
        ConfigElement bumps,
        ProjectFiles projectFiles,
        Policy policy,
        Optional<WebAddress> address,
        String issueSystem,
        String issueUrl) {
    /** What the goals' own parameters say; each may be empty. */
    public record Options(
            String tagFormat, String forge, String path, String output, boolean perModule, List<String> excludePaths) {}

    public Changelog.Setup read(Options choices, String artifactId) throws IOException {
        element.requireNoText().allowing(List.of("sections", "hiddenTypes", "template", "perModule", "tagFormat"));
        Optional<ForgeKind> forge = Optional.of(choices.forge())
                .filter(name -> !name.isEmpty())
                .map(name -> EnumNames.parse(ForgeKind.values(), name, "forge"));
        Links links = new Links(address.map(found -> ForgeKind.at(found, forge)), issueSystem, issueUrl);
        String template = template(element.child("template"));
        Bumps steps = readBumps();
        List<Setting> sections = element.child("sections").settings();
        List<String> hidden =
                hiddenTypes(Stream.concat(sections.stream().map(Setting::name), steps.own().keySet().stream()));
        Layout layout = element.check(() -> new Layout(sections, steps, hidden, template, links));
        String tagFormat =
                choices.tagFormat().isEmpty() ? element.child("tagFormat").value() : choices.tagFormat();
        return new Changelog.Setup(
                TagFormat.of(tagFormat, artifactId),
                new EntryReader(policy, links),
                steps,
                layout,
                targets(choices),
                excluded(choices.excludePaths()));
    }

    private Bumps readBumps() {
        Map<String, Step> steps = new HashMap<>();
        for (ConfigElement type : bumps.requireNoText().namedChildren()) {
            requireKnown(type, type.name(), Stream.of("deps", "security"));
            steps.put(type.name(), type.check(() -> EnumNames.parse(Step.values(), type.value(), "step")));
        }
        return new Bumps(steps);
    }

    private List<String> hiddenTypes(Stream<String> withSections) {
        ConfigElement hidden = element.child("hiddenTypes");
        List<String> own = Stream.concat(withSections, Stream.of("breaking")).toList();
        hidden.items().forEach(type -> requireKnown(hidden, type, own.stream()));
        return hidden.items();
    }

    private void requireKnown(ConfigElement place, String type, Stream<String> further) {
        List<String> known = Stream.of(
                        policy.allowed(BuiltInRule.TYPE_ENUM).stream(),
                        Policy.of(Preset.ANGULAR.rules()).allowed(BuiltInRule.TYPE_ENUM).stream(),
                        Stream.of("chore", "revert"),
                        further)
                .flatMap(types -> types)
                .distinct()
                .toList();
        // In <bumps>, the type is the element's name. There, a team without a list of types may use any type.
        boolean allowsAnyType = place.name().equals(type)
                && policy.allowed(BuiltInRule.TYPE_ENUM).isEmpty();
        if (!known.contains(type) && !allowsAnyType) {
            throw place.error(EnumNames.unknown("type", type, known));
        }
    }

    /** Tells whether a path, relative to the top of the repository, is excluded. Nothing if there are no patterns. */
    private Optional<Predicate<String>> excluded(List<String> patterns) {
        if (patterns.isEmpty()) {
            return Optional.empty();
        }
        boolean isAtTop = projectFiles.directory().equals(projectFiles.top());
        String prefix = isAtTop ? "" : projectFiles.fromTop(projectFiles.directory()) + "/";
        Glob glob = Glob.forPaths(patterns.stream().map(this::expandDirectory).toList());
        return Optional.of(path -> path.startsWith(prefix) && glob.matches(path.substring(prefix.length())));
    }

    /** A pattern that names a directory stands for everything in it: "docs" becomes "docs/**". */
    private String expandDirectory(String pattern) {
        // On Windows, resolve() throws for a name with one of these characters.
        String validName = pattern.replaceAll("[*?\"<>|:]", "_");
        if (Files.isDirectory(projectFiles.directory().resolve(validName))) {
            return pattern.replaceFirst("/?$", "/**");
        }
        return pattern;
    }

    private List<Changelog.Target> targets(Options choices) {
        Path file = projectFiles
                .directory()
                .resolve(choices.output().isEmpty() ? "CHANGELOG.md" : choices.output())
                .normalize();
        if (Files.isDirectory(file) || file.equals(projectFiles.pom())) {
            throw new UserError("githook.output " + Printable.quoted(choices.output())
                    + " is a directory or the POM; name a Markdown file");
        }
        Path directory = projectFiles.directory().resolve(choices.path()).normalize();
        if (!directory.startsWith(projectFiles.top()) || !Files.exists(directory)) {
            throw new UserError("githook.path " + Printable.quoted(choices.path())
                    + " is not in the repository; the path is relative to pom.xml");
        }
        List<Changelog.Target> targets = new ArrayList<>(
                List.of(new Changelog.Target(file, choices.path().isEmpty() ? "" : projectFiles.fromTop(directory))));
        if (choices.perModule() || element.child("perModule").flag(false)) {
            projectFiles
                    .modules()
                    .forEach(module -> targets.add(new Changelog.Target(
                            projectFiles.top().resolve(module.directory()).resolve(Disk.name(file)),
                            module.directory())));
        }
        return targets;
    }

    private String template(ConfigElement template) throws IOException {
        if (template.value().isEmpty() || template.value().contains("{{")) {
            return template.value();
        }
        Path file = projectFiles.directory().resolve(template.value());
        if (!Files.isRegularFile(file)) {
            throw template.error(file + " does not exist; the path is relative to pom.xml");
        }
        return Encoding.decode(Files.readAllBytes(file), UTF_8);
    }
}
