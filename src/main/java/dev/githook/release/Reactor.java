package dev.githook.release;

import dev.githook.base.files.Disk;
import dev.githook.base.files.FileContent;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.MavenOptions;
import dev.githook.base.pom.XmlFile;
import dev.githook.release.changelog.TagFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The POMs of a reactor, and the edits that move one project in it, with its modules, to another version. */
final class Reactor {
    /** Marks what holds the version of the last release. */
    static final String MARK = "githook:version";

    /**
     * What the POMs are to say.
     *
     * @param timestamp empty to leave the one that is there
     * @param lastRelease for marked elements; empty to leave them
     */
    record Target(String version, String scmTag, String timestamp, String lastRelease) {}

    private final List<XmlFile> poms;
    private final VersionProperties properties;
    private final ReleasedModules released;
    private final String version;

    private Reactor(List<XmlFile> poms, VersionProperties properties, ReleasedModules released, String version) {
        this.poms = poms;
        this.properties = properties;
        this.released = released;
        this.version = version;
    }

    /**
     * Reads the POMs, and finds out which of them are released.
     *
     * @param top the top of the work tree
     * @param files the root's POM first
     * @param project the POM of the project that is released, which has {@code version} now
     * @param otherTags the tags that are not releases of that project
     */
    public static Reactor read(Path top, List<Path> files, Path project, String version, List<String> otherTags)
            throws IOException {
        List<XmlFile> poms = new ArrayList<>();
        for (Path file : files) {
            poms.add(XmlFile.read(file));
        }
        Path mavenConfig = MavenOptions.baseOf(Disk.parent(files.get(0))).resolve(MavenOptions.FILE);
        VersionProperties properties = new VersionProperties(
                poms, mavenConfig.startsWith(top) ? FileContent.read(mavenConfig) : Optional.empty());
        Predicate<XmlFile> hasOwnReleases = pom -> otherTags.stream().anyMatch(tag -> isTagOf(pom, tag))
                || pom.root().tree().anyMatch(element -> element.name().matches("(githook\\.)?tagFormat"));
        return new Reactor(
                poms,
                properties,
                ReleasedModules.find(poms, poms.get(files.indexOf(project)), properties, version, hasOwnReleases),
                version);
    }

    String version() {
        return version;
    }

    ReleasedModules released() {
        return released;
    }

    /** The modules that this release leaves at their version. */
    List<XmlFile> unreleased() {
        return poms.stream().filter(pom -> !released.members().contains(pom)).toList();
    }

    /** The POMs of another line of versions: the module that the SNAPSHOT names, and all that share its version. */
    List<Path> releasedTogetherWith(Snapshot snapshot) {
        List<XmlFile> line = unreleased().stream()
                .filter(pom -> versionOf(pom).equals(snapshot.version()))
                .toList();
        boolean isModule =
                line.stream().anyMatch(pom -> pom.root().textAt("artifactId").equals(snapshot.artifactId()));
        return isModule ? line.stream().map(XmlFile::path).toList() : List.of();
    }

    private String versionOf(XmlFile pom) {
        return properties.resolve(pom.root().textAt(ReleasedModules.inherits(pom) ? "parent/version" : "version"), pom);
    }

    boolean isTagOfAModule(String tag) {
        return poms.stream().filter(pom -> !pom.equals(project())).anyMatch(pom -> isTagOf(pom, tag));
    }

    /** Whether the project's version is that of a parent which is not released with it. */
    boolean hasForeignVersion() {
        return released.members().stream()
                .allMatch(pom -> pom.root().find("version").isEmpty());
    }

    /** Whether every {@code <dependencyManagement>} entry for this artifact id moves with the project's version. */
    boolean managesAtItsVersion(String artifactId) {
        List<String> own = List.of("${project.version}", "${project.parent.version}", "${revision}");
        return poms.stream()
                .flatMap(Reactor::managed)
                .filter(entry -> entry.textAt("artifactId").equals(artifactId))
                .allMatch(entry -> isOfOurGroupAndNoModule(entry) || own.contains(entry.textAt("version")));
    }

    /** Every file with its present content. */
    List<FileContent> files() {
        return Stream.concat(
                        poms.stream().map(pom -> new FileContent(pom.path(), pom.bytes())),
                        properties.mavenConfig().stream())
                .toList();
    }

    /** The same files at another version. */
    List<FileContent> filesAt(Target target) {
        VersionProperties.Edits edits = new VersionProperties.Edits();
        for (XmlFile pom : poms) {
            versions(pom).forEach(element -> properties.assign(pom, element, target.version(), edits));
            if (released.members().contains(pom)) {
                setReleaseDetails(pom, target, edits);
            }
        }
        List<FileContent> files = new ArrayList<>();
        for (XmlFile pom : poms) {
            XmlFile edited = pom.set(edits.byPom.getOrDefault(pom.path(), List.of()));
            if (pom.equals(project()) && hasForeignVersion()) {
                edited = edited.insertAfter(
                        edited.root().find("artifactId").orElseThrow(), Markup.text("version", target.version()));
            }
            files.add(new FileContent(pom.path(), edited.bytes()));
        }
        properties.mavenConfigAfter(edits).ifPresent(files::add);
        return files;
    }

    /** Sets what a released POM says besides versions: its tag, its timestamp and its marked elements. */
    private static void setReleaseDetails(XmlFile pom, Target target, VersionProperties.Edits edits) {
        Element root = pom.root();
        root.find("scm/tag").filter(Reactor::isLiteral).ifPresent(tag -> edits.set(pom, tag, target.scmTag()));
        if (!target.timestamp().isEmpty()) {
            root.find("properties/project.build.outputTimestamp")
                    .filter(Reactor::isLiteral)
                    .ifPresent(element -> edits.set(pom, element, target.timestamp()));
        }
        if (!target.lastRelease().isEmpty()) {
            root.tree()
                    .filter(element ->
                            element.children().isEmpty() && element.comments().contains(MARK))
                    .forEach(element -> edits.set(pom, element, target.lastRelease()));
        }
    }

    private XmlFile project() {
        return released.members().get(0);
    }

    /** The {@code <version>} elements of a POM that a release must change. */
    private Stream<Element> versions(XmlFile pom) {
        boolean isReleased = released.members().contains(pom);
        // A version such as ${project.parent.version} follows the parent by itself.
        Stream<Element> own = pom.root().find("version").stream()
                .filter(element -> isReleased && !element.text().contains("parent.version}"));
        List<Element> managed = isReleased ? managed(pom).toList() : List.of();
        Stream<Element> references = pom.root()
                .tree()
                .filter(element -> !element.isRoot() && refersToReleased(element, managed))
                .flatMap(element -> element.find("version").stream())
                .filter(element -> properties.resolve(element.text(), pom).equals(version));
        return Stream.concat(own, references);
    }

    /** Whether a parent, a dependency or a plugin is released with this project. */
    private boolean refersToReleased(Element element, List<Element> managed) {
        if (released.contains(element.textAt("groupId"), element.textAt("artifactId"))) {
            return true;
        }
        return managed.contains(element) && isOfOurGroupAndNoModule(element);
    }

    private static Stream<Element> managed(XmlFile pom) {
        return pom.root()
                .tree()
                .flatMap(element -> element.all("dependencyManagement/dependencies/dependency").stream());
    }

    /** A BOM may list artifacts of its own group that are no modules, because another build makes them or they are gone. */
    private boolean isOfOurGroupAndNoModule(Element entry) {
        return (entry.textAt("groupId").equals("${project.groupId}") || released.hasGroup(entry.textAt("groupId")))
                && poms.stream()
                        .noneMatch(pom -> pom.root().textAt("artifactId").equals(entry.textAt("artifactId")));
    }

    private static boolean isTagOf(XmlFile pom, String tag) {
        return Stream.of(pom.root().textAt("artifactId"), Disk.name(Disk.parent(pom.path())))
                .anyMatch(name -> TagFormat.isTagOf(name, tag));
    }

    private static boolean isLiteral(Element element) {
        return !element.text().contains("${");
    }
}
