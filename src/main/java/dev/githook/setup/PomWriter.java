package dev.githook.setup;

import dev.githook.base.config.ConfigElement;
import dev.githook.base.config.Setting;
import dev.githook.base.pom.Element;
import dev.githook.base.pom.Markup;
import dev.githook.base.pom.XmlFile;
import dev.githook.plan.ReplacedTool;
import dev.githook.setup.PomChanges.Addition;
import dev.githook.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes what {@link PomChanges} has collected into the plugin's entry in a POM.
 *
 * @param existing the project's present configuration; an element that it has is not added again
 * @param parallelHooks the hooks that get {@code parallel="true"} if their element is new
 */
record PomWriter(ConfigElement existing, Set<String> parallelHooks) {
    /** Each of {@code replaced} is a tool's name and one of its entries. */
    XmlFile write(XmlFile pom, List<Addition> additions, List<Setting> replaced) {
        XmlFile edited = pom;
        for (Addition added : additions) {
            edited = add(edited, added);
        }
        for (String tool : replaced.stream().map(Setting::name).distinct().toList()) {
            List<String> entries = replaced.stream()
                    .filter(one -> one.name().equals(tool))
                    .map(Setting::value)
                    .distinct()
                    .toList();
            edited = addToReplaces(edited, tool, entries);
        }
        return edited;
    }

    private XmlFile addToReplaces(XmlFile pom, String tool, List<String> entries) {
        String text = entries.contains(ReplacedTool.ALL) ? ReplacedTool.ALL : String.join(",", entries);
        Markup element = Markup.text(tool, text);
        Optional<Element> earlier = PluginBlock.holderOfHooks(pom).find("configuration/replaces/" + tool);
        if (earlier.isPresent() && canWiden(earlier.get(), entries)) {
            return pom.replace(earlier.get(), element);
        }
        return add(pom, new Addition(List.of("replaces"), element));
    }

    /**
     * Whether the entries can overwrite a tool's element in {@code <replaces>} without losing one that it lists. A
     * second run of {@code init} may translate more entries than the first.
     */
    private static boolean canWiden(Element earlier, List<String> entries) {
        if (earlier.text().equals(ReplacedTool.ALL) || !earlier.children().isEmpty()) {
            return false;
        }
        return entries.contains(ReplacedTool.ALL) || entries.containsAll(Lines.items(earlier.text()));
    }

    private XmlFile add(XmlFile pom, Addition added) {
        ConfigElement there = existing;
        for (String name : added.path()) {
            there = there.child(name);
        }
        if (there.child(added.element().name()).isPresent()) {
            return pom;
        }
        List<String> path = new ArrayList<>(List.of("configuration"));
        path.addAll(added.path());
        String last = path.get(path.size() - 1);
        Optional<Element> parent = PluginBlock.holderOfHooks(pom).find(String.join("/", path));
        if (parent.isEmpty() && parallelHooks.contains(last)) {
            return pom.append(
                    PluginBlock.holderOfHooks(pom),
                    path.subList(0, path.size() - 1),
                    Markup.of(last, added.element()).withAttribute("parallel", "true"));
        }
        XmlFile edited = pom;
        if (parent.isPresent() && !parent.get().text().isEmpty()) {
            // The hook has its one command as text. That command needs its own element before a second job is added.
            edited = pom.wrapContent(parent.get(), last);
        }
        return edited.append(PluginBlock.holderOfHooks(edited), path, added.element());
    }
}
