package dev.githook.setup;

import dev.githook.base.pom.Markup;
import dev.githook.text.Glob;
import dev.githook.text.Reason;
import dev.githook.text.UserError;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Translates other tools' patterns for files into a job's. */
final class FilePatterns {
    private static final String LITERAL = "(?:[\\w-]|\\\\[.-])";
    /** A choice such as {@code (js|ts)} in group 1, or an optional character such as {@code a?} in group 2. */
    private static final Pattern GROUP = Pattern.compile("\\((?:\\?:)?([^()?]*)\\)(?![?*+{])|(\\w)\\?");

    /** A form of regular expression, and the replacement that turns it into a glob. */
    private record Rewrite(String form, String glob) {}

    private FilePatterns() {}

    /**
     * A field such as {@code glob}; none without patterns. A regular expression may have a comma, so it gets an element
     * of its own.
     */
    static List<Markup> field(String name, List<String> patterns) {
        if (patterns.stream().anyMatch(pattern -> pattern.startsWith(Glob.REGEX))) {
            return List.of(Markup.of(
                    name,
                    patterns.stream()
                            .map(pattern -> Markup.text("pattern", pattern))
                            .toList()));
        }
        return patterns.isEmpty() ? List.of() : List.of(Markup.text(name, String.join(",", patterns)));
    }

    /** Globs where the regular expression is one of the usual kinds, and else the expression itself. */
    static List<String> ofRegex(String regex) {
        if (regex.isEmpty() || regex.equals("^$")) {
            return List.of();
        }
        List<Optional<String>> globs =
                alternatives(regex.strip()).stream().map(FilePatterns::glob).toList();
        List<String> patterns = globs.stream().allMatch(Optional::isPresent)
                ? globs.stream().map(Optional::orElseThrow).distinct().toList()
                : List.of(Glob.REGEX + regex.strip());
        try {
            Glob.forPaths(patterns);
        } catch (UserError e) {
            throw new Untranslatable(Reason.of(e));
        }
        return patterns;
    }

    /** Spells out the choices: {@code ya?ml} gives {@code yaml} and {@code yml}. A complex expression stays whole. */
    private static List<String> alternatives(String regex) {
        Matcher group = GROUP.matcher(regex);
        if (regex.length() > 300
                || regex.chars().filter(c -> c == '|' || c == '?').count() > 12
                || regex.matches("(?s).*(\\\\[()|?\\w]|\\[).*")) {
            return List.of(regex);
        }
        if (!group.find()) {
            return regex.contains("(") ? List.of(regex) : List.of(regex.split("\\|", -1));
        }
        String choices = group.group(1) == null ? group.group(2) + "|" : group.group(1);
        return Stream.of(choices.split("\\|", -1))
                .flatMap(choice ->
                        alternatives(regex.substring(0, group.start()) + choice + regex.substring(group.end()))
                                .stream())
                .toList();
    }

    private static Optional<String> glob(String regex) {
        String directories = "((?:" + LITERAL + "+/)+)";
        List<Rewrite> rewrites = List.of(
                // ^docs/ becomes docs/**
                new Rewrite("\\^" + directories + "(?:\\.[*+]\\$?)?", "$1**"),
                // ^src/.*\.java$ becomes src/**/*.java
                new Rewrite("\\^" + directories + "\\.[*+](" + LITERAL + "+)\\$", "$1**/*$2"),
                // \.java$ becomes *.java
                new Rewrite("(?:\\^?\\.[*+])?(" + LITERAL + "+)\\$", "*$1"),
                // ^pom\.xml$ becomes /pom.xml
                new Rewrite("\\^((?:" + LITERAL + "|/)+)\\$", "/$1"));
        for (Rewrite rewrite : rewrites) {
            if (regex.matches(rewrite.form())) {
                String glob = regex.replaceFirst("^" + rewrite.form() + "$", rewrite.glob());
                return Optional.of(glob.replace("\\", ""));
            }
        }
        return Optional.empty();
    }
}
