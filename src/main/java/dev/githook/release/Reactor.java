package dev.githook.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.githook.config.Setting;
import dev.githook.files.FileContent;
import dev.githook.pom.Element;
import dev.githook.pom.XmlFile;
import dev.githook.text.Printable;
import dev.githook.text.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The POMs of a reactor, and the edits that move them from one version to another. The root comes first. */
public record Reactor(List<XmlFile> poms, Optional<FileContent> mavenConfig) {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
    private static final String SNAPSHOT = "-SNAPSHOT";

    public static Reactor read(List<Path> files) throws IOException {
        List<XmlFile> poms = new ArrayList<>();
        for (Path file : files) {
            poms.add(XmlFile.read(file));
        }
        Path config = files.get(0).resolveSibling(".mvn/maven.config");
        return new Reactor(poms, FileContent.read(config));
    }

    /** Every file with its present content. */
    List<FileContent> files() {
        return Stream.concat(poms.stream().map(pom -> new FileContent(pom.path(), pom.bytes())), mavenConfig.stream())
                .toList();
    }

    /** The modules that have a version of their own, which a release leaves alone. */
    List<Path> independent(String current) {
        return poms.stream()
                .filter(pom -> !Set.of("", current).contains(pom.root().textAt("version"))
                        && !pom.root().textAt("version").contains("${"))
                .map(XmlFile::path)
                .toList();
    }

    /** The reactor at another version. {@code timestamp} may be empty, to leave the one that is there. */
    Reactor at(String current, String next, String scmTag, String timestamp) {
        List<Setting> properties = properties(current, next);
        if (!timestamp.isEmpty()) {
            properties.add(new Setting("project.build.outputTimestamp", timestamp));
        }
        List<XmlFile> edited = new ArrayList<>();
        for (XmlFile pom : poms) {
            List<XmlFile.Change> changes = new ArrayList<>();
            versions(pom)
                    .filter(version -> version.text().equals(current))
                    .forEach(version -> changes.add(new XmlFile.Change(version, next)));
            pom.root()
                    .find("scm/tag")
                    .filter(Reactor::isLiteral)
                    .ifPresent(tag -> changes.add(new XmlFile.Change(tag, scmTag)));
            for (Setting property : properties) {
                definitions(pom, property.name())
                        .filter(Reactor::isLiteral)
                        .forEach(element -> changes.add(new XmlFile.Change(element, property.value())));
            }
            edited.add(pom.set(changes));
        }
        return new Reactor(edited, mavenConfig.map(config -> withProperties(config, properties)));
    }

    /** The new values of the properties through which the reactor's own versions are given. */
    private List<Setting> properties(String current, String next) {
        List<Setting> properties = new ArrayList<>();
        String own = poms.get(0).root().textAt("version");
        if (own.contains("${changelist}")) {
            properties.add(new Setting("revision", next.replace(SNAPSHOT, "")));
            properties.add(new Setting("changelist", next.endsWith(SNAPSHOT) ? SNAPSHOT : ""));
            requireDefined("revision");
        } else if (!own.equals(current)) {
            Matcher property = PROPERTY.matcher(own.replace("${sha1}", ""));
            if (!property.matches()) {
                throw new UserError("the root POM's version is " + (own.isEmpty() ? "inherited" : Printable.quoted(own))
                        + ", which a release cannot set; write the version there, or ${revision}");
            }
            properties.add(new Setting(property.group(1), next));
            requireDefined(property.group(1));
        }
        poms.stream()
                .flatMap(this::versions)
                .map(version -> PROPERTY.matcher(version.text()))
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .distinct()
                .filter(name -> Setting.find(properties, name).isEmpty()
                        && poms.stream()
                                .flatMap(pom -> definitions(pom, name))
                                .anyMatch(element -> element.text().equals(current)))
                .forEach(name -> properties.add(new Setting(name, next)));
        return properties;
    }

    private void requireDefined(String property) {
        boolean inConfig = mavenConfig
                .filter(config -> new String(config.bytes(), ISO_8859_1).contains("-D" + property + "="))
                .isPresent();
        if (!inConfig
                && poms.stream()
                        .flatMap(pom -> definitions(pom, property))
                        .findAny()
                        .isEmpty()) {
            throw new UserError(
                    "${" + property
                            + "} is defined in no POM of the reactor and not in .mvn/maven.config, so a release cannot set it; define it there");
        }
    }

    /** The {@code <version>} of the project itself and of each parent, dependency or plugin that is in the reactor. */
    private Stream<Element> versions(XmlFile pom) {
        return pom.root()
                .tree()
                .filter(element -> element.isRoot() || isMember(element))
                .flatMap(element -> element.find("version").stream());
    }

    private boolean isMember(Element reference) {
        String artifactId = reference.textAt("artifactId");
        String groupId = reference.textAt("groupId");
        return !artifactId.isEmpty()
                && poms.stream()
                        .map(XmlFile::root)
                        .anyMatch(member -> member.textAt("artifactId").equals(artifactId)
                                && (groupId.contains("${")
                                        || groupId.equals(member.textAt(
                                                member.find("groupId").isPresent() ? "groupId" : "parent/groupId"))));
    }

    private static Stream<Element> definitions(XmlFile pom, String property) {
        return pom.root().all("properties/" + property).stream();
    }

    private static boolean isLiteral(Element element) {
        return !element.text().contains("${");
    }

    private static FileContent withProperties(FileContent config, List<Setting> properties) {
        String text = new String(config.bytes(), ISO_8859_1);
        for (Setting property : properties) {
            text = text.replaceAll(
                    "(?<=-D" + Pattern.quote(property.name()) + "=)\\S*", Matcher.quoteReplacement(property.value()));
        }
        return new FileContent(config.file(), text.getBytes(ISO_8859_1));
    }
}
