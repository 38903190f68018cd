package dev.githook.builtin.adapter;

import dev.githook.base.config.ConfigElement;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One format in the settings of Spotless, such as {@code <java>}. */
record SpotlessFormat(ConfigElement element) {
    private static final Map<String, List<String>> DEFAULT_GLOBS = Map.of(
            "java", List.of("*.java"),
            "kotlin", List.of("*.kt"),
            "scala", List.of("*.scala", "*.sc"),
            "groovy", List.of("*.groovy"),
            "pom", List.of("pom.xml"),
            "antlr4", List.of("*.g4"));

    Optional<String> whyMaven() {
        return SpotlessSteps.format().whyMaven(element.xml().children());
    }

    /** The revision, or empty. {@code common} is that of the whole plugin. */
    String ratchet(String common) {
        String ratchet = element.child("ratchetFrom").isEmpty()
                ? common
                : element.child("ratchetFrom").text();
        return ratchet.equals("NONE") ? "" : ratchet;
    }

    /** With a ratchet, Spotless matches paths with other code, which reads such patterns differently. */
    boolean hasUnusualPatterns() {
        return Stream.of("includes", "excludes")
                .anyMatch(name -> element.child(name).children().stream()
                        .anyMatch(pattern -> pattern.text().matches("(?s)[/\\\\].*|.*[/\\\\]|.*,.*")));
    }

    List<String> globs(UnaryOperator<List<String>> asGlobs) {
        return includes().isEmpty()
                ? DEFAULT_GLOBS.getOrDefault(element.name(), List.of("*"))
                : asGlobs.apply(includes());
    }

    /** The directories or files that hold all that it takes. {@code sources} are those of the project. */
    List<String> directories(List<String> sources) {
        if (includes().isEmpty()) {
            return element.name().equals("java")
                    ? sources
                    : List.of(PluginSettings.MODULE + (element.name().equals("pom") ? "/pom.xml" : ""));
        }
        return includes().stream()
                .flatMap(patterns -> Lines.items(patterns).stream())
                .map(pattern -> PluginSettings.MODULE + "/" + plainStart(pattern))
                .toList();
    }

    /** The format for a run that has no repository, and is told the line ends. */
    ConfigElement.Xml withoutGit() {
        List<ConfigElement.Xml> children = element.children().stream()
                .filter(child -> !child.name().equals("ratchetFrom"))
                .map(child -> child.name().equals("lineEndings") && !child.isEmpty()
                        ? ConfigElement.Xml.of(child.name(), lineEnds(child.text()))
                        : child.xml())
                .toList();
        return new ConfigElement.Xml(element.name(), "", element.xml().attributes(), children);
    }

    static String lineEnds(String setting) {
        return setting.isEmpty() || setting.toUpperCase(Locale.ROOT).startsWith("GIT_ATTRIBUTES")
                ? PluginSettings.LINE_ENDS
                : setting;
    }

    private List<String> includes() {
        return element.child("includes").items();
    }

    /** The names at the start of a pattern that stand for themselves. */
    private static String plainStart(String pattern) {
        return Lines.split(pattern, '/').stream()
                .takeWhile(name -> name.matches("\\w[\\w.-]*"))
                .collect(Collectors.joining("/"));
    }
}
