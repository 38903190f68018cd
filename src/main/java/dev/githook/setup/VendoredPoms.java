package dev.githook.setup;

import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import dev.githook.base.project.VendoredPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a project's POMs use the vendored plugin: its version wherever they name one, and its repository. */
public final class VendoredPoms {
    /** It must not have the plugin's group in it: hooks look for that text to see whether a POM still has the plugin. */
    public static final String REPOSITORY_ID = "githook-vendored";

    /** Unlike {@code project.basedir}, this property is the same when a build starts in a module. */
    private static final String REPOSITORY_URL =
            "file://${maven.multiModuleProjectDirectory}/" + VendoredPlugin.REPOSITORY;

    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}/]+)}");

    private final List<XmlFile> poms;
    private final String version;

    /** {@code poms} are those of the reactor and its parents in the repository, with the root POM first. */
    public VendoredPoms(List<XmlFile> poms, String version) {
        this.poms = poms;
        this.version = version;
    }

    /** The POMs in the same order. {@code block} is added to the root POM if none of them names the plugin. */
    public List<XmlFile> edited(PluginBlock block) {
        List<XmlFile> edited = new ArrayList<>();
        for (XmlFile pom : poms) {
            XmlFile changed = withVersion(pom);
            if (isRoot(pom) && poms.stream().allMatch(any -> entries(any).isEmpty())) {
                changed = block.addTo(changed);
            }
            if (needsRepository(pom)) {
                changed = withRepository(changed);
            }
            edited.add(changed);
        }
        return edited;
    }

    private XmlFile withVersion(XmlFile pom) {
        if (allVersions().isEmpty()) {
            return withVersionInEachEntry(pom);
        }
        List<Element> holders = new ArrayList<>();
        for (Element own : versions(pom)) {
            if (poms.stream().allMatch(any -> definitions(own, any).isEmpty())) {
                holders.add(own);
            }
        }
        for (Element any : allVersions()) {
            holders.addAll(definitions(any, pom));
        }
        return pom.set(holders.stream()
                .map(holder -> new XmlFile.Change(holder, version))
                .toList());
    }

    /** Adds a version to each of the plugin's entries. This is for a project that inherits it from an outside parent. */
    private XmlFile withVersionInEachEntry(XmlFile pom) {
        XmlFile edited = pom;
        for (Element entry : entries(pom)) {
            edited = edited.insertAfter(entry.find("artifactId").orElseThrow(), Markup.text("version", version));
        }
        return edited;
    }

    /** If a version reads <code>${name}</code>, the elements of the POM that define that property. */
    private static List<Element> definitions(Element version, XmlFile pom) {
        Matcher property = PROPERTY.matcher(version.text());
        if (!property.matches()) {
            return List.of();
        }
        List<Element> definitions = new ArrayList<>(pom.root().all("properties/" + property.group(1)));
        definitions.addAll(pom.root().all("profiles/profile/properties/" + property.group(1)));
        return definitions;
    }

    /** True for the root POM, and for a module that uses the plugin but cannot inherit the repository from a parent. */
    private boolean needsRepository(XmlFile pom) {
        if (isRoot(pom)) {
            return true;
        }
        return !entries(pom).isEmpty()
                && ancestors(pom).stream()
                        .noneMatch(parent -> isRoot(parent) || !entries(parent).isEmpty());
    }

    private static XmlFile withRepository(XmlFile pom) {
        Element root = pom.root();
        if (root.all("pluginRepositories/pluginRepository/id").stream()
                .anyMatch(id -> id.text().equals(REPOSITORY_ID))) {
            return pom;
        }
        Markup repository = Markup.of(
                "pluginRepository",
                Markup.text("id", REPOSITORY_ID),
                Markup.text("url", REPOSITORY_URL),
                Markup.of("snapshots", Markup.text("enabled", "false")));
        // Plugins that sort a POM want the repositories just before the build.
        int build = root.children().stream().map(Element::name).toList().indexOf("build");
        if (root.find("pluginRepositories").isEmpty() && build > 0) {
            return pom.insertAfter(root.children().get(build - 1), Markup.of("pluginRepositories", repository));
        }
        return pom.append(root, List.of("pluginRepositories"), repository);
    }

    private List<XmlFile> ancestors(XmlFile pom) {
        List<XmlFile> ancestors = new ArrayList<>();
        Optional<XmlFile> parent = parentOf(pom);
        while (parent.isPresent() && !ancestors.contains(parent.get())) {
            ancestors.add(parent.get());
            parent = parentOf(parent.get());
        }
        return ancestors;
    }

    private Optional<XmlFile> parentOf(XmlFile pom) {
        String parentId = pom.root().textAt("parent/artifactId");
        return poms.stream()
                .filter(other -> other.root().textAt("artifactId").equals(parentId))
                .findFirst();
    }

    private boolean isRoot(XmlFile pom) {
        return pom.path().equals(poms.get(0).path());
    }

    private List<Element> allVersions() {
        return poms.stream().flatMap(pom -> versions(pom).stream()).toList();
    }

    private static List<Element> versions(XmlFile pom) {
        return entries(pom).stream()
                .flatMap(entry -> entry.find("version").stream())
                .toList();
    }

    /** This plugin's entries in the build, in its plugin management and in profiles. */
    private static List<Element> entries(XmlFile pom) {
        return pom.root().tree().filter(PluginBlock::isEntry).toList();
    }
}
