package dev.githook.builtin.adapter;

import dev.githook.base.config.ConfigElement;
import dev.githook.builtin.buildplugin.PluginSettings;
import dev.githook.text.Lines;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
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

    /** A pattern that starts or ends with a slash or a backslash, or that has a comma. */
    private static final String UNUSUAL_PATTERN = "(?s)[/\\\\].*|.*[/\\\\]|.*,.*";

    Optional<String> whyMaven() {
        return SpotlessSteps.format().whyMaven(element.xml().children());
    }

    /** This format's {@code ratchetFrom}, or empty if it has none. {@code common} is the value for the whole plugin. */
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
                        .anyMatch(pattern -> pattern.text().matches(UNUSUAL_PATTERN)));
    }

    List<String> globs(UnaryOperator<List<String>> asGlobs) {
        if (includes().isEmpty()) {
            return DEFAULT_GLOBS.getOrDefault(element.name(), List.of("*"));
        }
        return asGlobs.apply(includes());
    }

    /** The directories or files that hold every file of this format. {@code sources} are the source directories. */
    List<String> directories(List<String> sources) {
        if (includes().isEmpty()) {
            return switch (element.name()) {
                case "java" -> sources;
                case "pom" -> List.of(PluginSettings.MODULE + "/pom.xml");
                default -> List.of(PluginSettings.MODULE);
            };
        }
        return includes().stream()
                .flatMap(patterns -> Lines.items(patterns).stream())
                .map(pattern -> PluginSettings.MODULE + "/" + plainStart(pattern))
                .toList();
    }

    /** False only if the two take different directories, or names with different endings. */
    boolean mayShareFilesWith(SpotlessFormat other, UnaryOperator<List<String>> asGlobs, List<String> sources) {
        boolean shareADirectory = anyPair(directories(sources), other.directories(sources), String::startsWith);
        boolean shareAName = anyPair(endings(asGlobs), other.endings(asGlobs), String::endsWith);
        return shareADirectory && shareAName;
    }

    /** What follows the last wildcard of each glob. */
    private List<String> endings(UnaryOperator<List<String>> asGlobs) {
        return globs(asGlobs).stream()
                .map(glob -> glob.replaceFirst(".*[*?]", ""))
                .toList();
    }

    /** Whether the test holds for an item of each list, in either order. */
    private static boolean anyPair(List<String> ones, List<String> others, BiPredicate<String, String> test) {
        return ones.stream()
                .anyMatch(one -> others.stream().anyMatch(other -> test.test(one, other) || test.test(other, one)));
    }
    /** The format for a run that has no repository, and is told the line ends. */
    ConfigElement.Xml withoutGit() {
        List<ConfigElement.Xml> children = element.children().stream()
                .filter(child -> !child.name().equals("ratchetFrom"))
                .map(SpotlessFormat::withoutGitLineEnds)
                .toList();
        return new ConfigElement.Xml(element.name(), "", element.xml().attributes(), children);
    }

    private static ConfigElement.Xml withoutGitLineEnds(ConfigElement child) {
        if (child.name().equals("lineEndings") && !child.isEmpty()) {
            return ConfigElement.Xml.of(child.name(), lineEnds(child.text()));
        }
        return child.xml();
    }

    /** A value of {@code lineEndings}. One that makes Spotless ask git becomes a placeholder, which each run fills in. */
    static String lineEnds(String setting) {
        boolean asksGit = setting.isEmpty() || setting.toUpperCase(Locale.ROOT).startsWith("GIT_ATTRIBUTES");
        return asksGit ? PluginSettings.LINE_ENDS : setting;
    }

    private List<String> includes() {
        return element.child("includes").items();
    }

    /** The part of a pattern before its first wildcard: {@code src/docs} for <code>src/docs/&#42;.md</code>. */
    private static String plainStart(String pattern) {
        return Lines.split(pattern, '/').stream()
                .takeWhile(name -> name.matches("\\w[\\w.-]*"))
                .collect(Collectors.joining("/"));
    }
}
