package dev.githook.release;

import dev.githook.base.files.Disk;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.XmlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The POMs that share one version and are released together.
 *
 * @param members the project that is released comes first
 * @param independent the modules below it that keep a version of their own
 */
record ReleasedModules(List<XmlFile> members, List<XmlFile> independent) {
    /**
     * @param poms all of the reactor
     * @param hasOwnReleases whether a module that states a version is released separately, even if the number is equal
     */
    static ReleasedModules find(
            List<XmlFile> poms,
            XmlFile project,
            VersionProperties properties,
            String version,
            Predicate<XmlFile> hasOwnReleases) {
        List<XmlFile> members = new ArrayList<>(List.of(project));
        List<XmlFile> independent = new ArrayList<>();
        boolean isWholeReactor = project.path().equals(poms.get(0).path());
        // A project without a version of its own has that of its parents.
        for (XmlFile heir = project; heir.root().find("version").isEmpty(); ) {
            Optional<XmlFile> parent = parentOf(heir, poms).filter(pom -> !members.contains(pom));
            if (parent.isEmpty()) {
                break;
            }
            heir = parent.get();
            members.add(heir);
        }
        for (XmlFile pom : poms) {
            String own = pom.root().textAt("version");
            boolean isBelow = isWholeReactor || pom.path().startsWith(Disk.parent(project.path()));
            if (isBelow && !members.contains(pom) && !inherits(pom)) {
                if (properties.resolve(own, pom).equals(version) && !hasOwnReleases.test(pom)) {
                    members.add(pom);
                } else {
                    independent.add(pom);
                }
            }
        }
        // Add the modules that inherit their version from a member, then their children, and so on.
        List<XmlFile> children;
        do {
            children = poms.stream()
                    .filter(pom -> inherits(pom) && !members.contains(pom))
                    .filter(pom -> parentOf(pom, poms).filter(members::contains).isPresent())
                    .toList();
            members.addAll(children);
        } while (!children.isEmpty());
        return new ReleasedModules(members, independent);
    }

    /** A group that is given by a property counts as a match. */
    boolean contains(String groupId, String artifactId) {
        return members.stream().anyMatch(member -> isNamed(member, groupId, artifactId));
    }

    boolean hasGroup(String groupId) {
        return members.stream().anyMatch(member -> groupOf(member).equals(groupId));
    }

    static Optional<XmlFile> parentOf(XmlFile pom, List<XmlFile> poms) {
        return pom.root().find("parent").flatMap(parent -> {
            // Maven 4 finds a parent by its path alone.
            Path path = Disk.parent(pom.path())
                    .resolve(parent.find("relativePath").map(Element::text).orElse(".."))
                    .normalize();
            return poms.stream()
                    .filter(other -> parent.textAt("artifactId").isEmpty()
                            ? other.path().equals(path) || other.path().equals(path.resolve("pom.xml"))
                            : isNamed(other, parent.textAt("groupId"), parent.textAt("artifactId")))
                    .filter(other -> !other.path().equals(pom.path()))
                    .findFirst();
        });
    }

    static boolean inherits(XmlFile pom) {
        return pom.root().textAt("version").matches("(\\$\\{(project\\.)?parent\\.version})?");
    }

    private static boolean isNamed(XmlFile pom, String groupId, String artifactId) {
        String own = groupOf(pom);
        return pom.root().textAt("artifactId").equals(artifactId)
                && (own.isEmpty() || (own + groupId).contains("${") || own.equals(groupId));
    }

    private static String groupOf(XmlFile pom) {
        return pom.root().textAt(pom.root().find("groupId").isPresent() ? "groupId" : "parent/groupId");
    }
}
