package dev.githook.setup;

import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * This plugin's entry in the main build of a POM. Entries in profiles and in {@code <pluginManagement>} do not make it
 * run, so they never count as one.
 *
 * @param version the version to write, or empty where that is managed or inherited
 * @param isBoundElsewhere whether a parent or {@code <pluginManagement>} already has the {@code install} execution
 */
public record PluginBlock(String version, boolean isBoundElsewhere) {
    private static final String GROUP = "dev.githook";
    private static final String ARTIFACT = "githook-maven-plugin";
    private static final Markup EXECUTION = Markup.of("execution", Markup.of("goals", Markup.text("goal", "install")));

    /** The POM with an entry that installs. */
    public XmlFile addTo(XmlFile pom) {
        Optional<Element> entry = in(pom);
        if (entry.isPresent()) {
            if (isBoundElsewhere || execution(entry.get()).isPresent()) {
                return pom;
            }
            return pom.append(entry.get(), List.of("executions"), namedExecution());
        }
        List<Markup> parts =
                new ArrayList<>(List.of(Markup.text("groupId", GROUP), Markup.text("artifactId", ARTIFACT)));
        if (!version.isEmpty()) {
            parts.add(Markup.text("version", version));
        }
        if (!isBoundElsewhere) {
            parts.add(Markup.of("executions", EXECUTION));
        }

        return pom.append(pom.root(), List.of("build", "plugins"), Markup.of("plugin", parts.toArray(Markup[]::new)));
    }

    public static Optional<Element> in(XmlFile pom) {
        return pom.root().all("build/plugins/plugin").stream()
                .filter(PluginBlock::isEntry)
                .findFirst();
    }

    static boolean isEntry(Element element) {
        return element.name().equals("plugin")
                && element.textAt("groupId").equals(GROUP)
                && element.textAt("artifactId").equals(ARTIFACT);
    }

    /** The element whose {@code <configuration>} the hooks belong in: the execution, if it has them already. */
    static Element holderOfHooks(XmlFile pom) {
        Element entry = in(pom).orElseThrow();
        return execution(entry)
                .filter(execution -> execution.find("configuration/hooks").isPresent())
                .orElse(entry);
    }

    private static Optional<Element> execution(Element entry) {
        return entry.all("executions/execution").stream()
                .filter(execution -> execution.all("goals/goal").stream()
                        .anyMatch(goal -> goal.text().equals("install")))
                .findFirst();
    }

    /** The install execution with an id. The entry may have other executions, and Maven rejects two with the same id. */
    private static Markup namedExecution() {
        return Markup.of(
                "execution",
                Markup.text("id", "install-hooks"),
                EXECUTION.children().get(0));
    }
}
