package dev.githook.builtin.buildplugin;

import static java.util.Objects.requireNonNull;

import dev.githook.base.config.ConfigElement;
import dev.githook.text.Lines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What each parameter of a goal means for a run without Maven. A parameter that is not in the table may mean anything,
 * so a project that sets it gets Maven. Names are given as one text, with spaces between them.
 */
public final class ParameterTable {
    /** How a parameter gets to the goal. */
    enum Kind {
        /** As it is. A pattern on paths needs no more, because the copy has the layout of the work tree. */
        VALUE,
        /** It names files that the goal reads. They are copied, and watched like the POM. */
        FILE,
        /** It names directories of sources, which are mapped into the copy. */
        SOURCES,
        /** It is about output, caching or logging, or is one of Maven's objects. What the POM says is left out. */
        OWN,
        /** Only Maven can serve a value other than the default. */
        MAVEN,
        /** Its children are in a table of their own. */
        GROUP,
        /** Each of its children is such a group. */
        LIST_OF_GROUPS
    }

    private record Entry(
            Kind kind, String whyMaven, @Nullable ParameterTable children) {}

    private final Map<String, Entry> entriesByName = new HashMap<>();

    public ParameterTable values(String names) {
        return with(names, new Entry(Kind.VALUE, "", null));
    }

    public ParameterTable files(String names) {
        return with(names, new Entry(Kind.FILE, "", null));
    }

    public ParameterTable sources(String names) {
        return with(names, new Entry(Kind.SOURCES, "", null));
    }

    public ParameterTable own(String names) {
        return with(names, new Entry(Kind.OWN, "", null));
    }

    /** {@code reason} goes on from the parameter's name. */
    public ParameterTable maven(String names, String reason) {
        return with(names, new Entry(Kind.MAVEN, reason, null));
    }

    public ParameterTable group(String names, ParameterTable children) {
        return with(names, new Entry(Kind.GROUP, "", children));
    }

    public ParameterTable listOfGroups(String names, ParameterTable children) {
        return with(names, new Entry(Kind.LIST_OF_GROUPS, "", children));
    }

    public boolean knows(String name) {
        return entriesByName.containsKey(name);
    }

    /** The table for the children of a group. */
    public Optional<ParameterTable> inside(String name) {
        return Optional.ofNullable(entriesByName.get(name)).map(Entry::children);
    }

    /** Why only Maven can serve one of these parameters. */
    public Optional<String> whyMaven(List<ConfigElement.Xml> parameters) {
        return parameters.stream()
                .flatMap(parameter -> whyMaven(parameter).stream())
                .findFirst();
    }

    private Optional<String> whyMaven(ConfigElement.Xml parameter) {
        Entry entry = entriesByName.get(parameter.name());
        String name = "<" + parameter.name() + "> ";
        if (entry == null) {
            return Optional.of(name + "is a setting that githook does not know");
        }
        return switch (entry.kind()) {
            case VALUE, SOURCES, OWN -> Optional.empty();
            case MAVEN -> Optional.of(name + entry.whyMaven());
            case FILE -> {
                if (parameter.hasAny(element -> element.text().matches("(?s)\\s*\\w{2,}:(/|\\w+:).*"))) {
                    yield Optional.of(name + "is a URL");
                }
                yield Optional.empty();
            }
            case GROUP -> requireNonNull(entry.children()).whyMaven(parameter.children());
            case LIST_OF_GROUPS ->
                requireNonNull(entry.children())
                        .whyMaven(parameter.children().stream()
                                .flatMap(group -> group.children().stream())
                                .toList());
        };
    }

    boolean isOwn(String name) {
        return knows(name) && requireNonNull(entriesByName.get(name)).kind() == Kind.OWN;
    }

    /** Rewrites a parameter, or each one that is in it, by its kind. One that is not known stays as it is. */
    ConfigElement.Xml rewrite(
            ConfigElement.Xml parameter, BiFunction<Kind, ConfigElement.Xml, ConfigElement.Xml> rule) {
        Entry entry = entriesByName.get(parameter.name());
        if (entry == null) {
            return parameter;
        }
        ParameterTable inside = entry.children();
        if (inside == null) {
            return rule.apply(entry.kind(), parameter);
        }
        UnaryOperator<ConfigElement.Xml> inGroup = group -> group.mapChildren(child -> inside.rewrite(child, rule));
        return entry.kind() == Kind.GROUP ? inGroup.apply(parameter) : parameter.mapChildren(inGroup);
    }

    private ParameterTable with(String names, Entry entry) {
        Lines.split(names, ' ').forEach(name -> entriesByName.put(name, entry));
        return this;
    }
}
