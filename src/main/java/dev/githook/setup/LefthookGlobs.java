package dev.githook.setup;

import dev.githook.text.Glob;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Translates lefthook's patterns for an entry that runs in the directory {@code root}. Lefthook's patterns are relative
 * to the top of the work tree, even if the entry has a root. By default, their {@code *} also matches slashes.
 */
record LefthookGlobs(String root, boolean isDoublestar) {
    /** One character of a file name that is no wildcard, or a choice such as <code>{js,ts}</code>. */
    private static final String PLAIN = "(?:[^*?/\\\\\\[{}]|\\{[^*?/\\\\\\[{}]*})";

    private enum Case {
        IGNORED,
        EXACT
    }

    /** Translates the patterns of a {@code glob}, in which lefthook ignores case. */
    List<String> ofGlob(List<String> patterns) {
        return translateAll(patterns, Case.IGNORED);
    }

    /** Translates the patterns of an {@code exclude}, which are case-sensitive. */
    List<String> ofExclude(List<String> patterns) {
        return translateAll(patterns, Case.EXACT);
    }

    /** Translates the pattern of a {@code ref}. Its {@code *} always matches slashes too. */
    static String ofRef(String pattern) {
        if (pattern.matches("[\\w./-]+")) {
            return pattern;
        }
        if (pattern.matches("[\\w./-]+/\\*+")) {
            return pattern.replaceFirst("\\*+$", "**");
        }
        return Glob.REGEX + regex(pattern);
    }

    private List<String> translateAll(List<String> patterns, Case letterCase) {
        return patterns.stream()
                .filter(pattern -> !pattern.isEmpty())
                .map(pattern -> translate(relativeToRoot(pattern), letterCase))
                .toList();
    }

    private String translate(String pattern, Case letterCase) {
        Optional<String> glob = isDoublestar ? Optional.of("/" + pattern) : glob(pattern);
        if (glob.isEmpty()) {
            String flags = letterCase == Case.IGNORED ? "(?i)" : "";
            return Glob.REGEX + flags + regex(pattern);
        }
        if (letterCase == Case.IGNORED && !glob.get().equals("*")) {
            return Glob.NO_CASE + glob.get();
        }
        return glob.get();
    }

    private String relativeToRoot(String pattern) {
        // Such as **/*.java with doublestar, and *.java without it.
        String inAnyDirectory = isDoublestar ? "\\*\\*/[^/]*" : "\\*+" + PLAIN + "*";
        if (root.isEmpty() || pattern.matches(inAnyDirectory)) {
            return pattern;
        }
        if (pattern.startsWith(root + "/")) {
            return pattern.substring(root.length() + 1);
        }
        if (!isDoublestar && pattern.matches("\\*+/\\*+" + PLAIN + "*")) {
            return pattern.substring(pattern.indexOf('/') + 1);
        }
        throw new Untranslatable("its pattern " + pattern + " does not start with its root");
    }

    private static Optional<String> glob(String pattern) {
        // For example, src/**/*.java has the groups "src/", "**/", "*" and ".java".
        Matcher usual = Pattern.compile("((?:" + PLAIN + "+/)*)(\\*+/)?(\\*+)?(" + PLAIN + "*)")
                .matcher(pattern);
        if (!usual.matches()) {
            return Optional.empty();
        }
        boolean hasWildcardDirectory = usual.group(2) != null;
        boolean nameStartsWithWildcard = usual.group(3) != null;
        // Lefthook's "**/" stands for at least one directory.
        String start = usual.group(1) + (hasWildcardDirectory ? "*/" : "");
        String name = (nameStartsWithWildcard ? "*" : "") + usual.group(4);
        boolean isAtAnyDepth = hasWildcardDirectory || nameStartsWithWildcard;
        if (start.isEmpty()) {
            return Optional.of(isAtAnyDepth ? name : "/" + name);
        }
        return Optional.of(isAtAnyDepth ? start + "**/" + name : start + name);
    }

    static String regex(String pattern) {
        StringBuilder out = new StringBuilder("^");
        int depth = 0;
        for (MatchResult piece : Pattern.compile("(?s)\\*+|\\[!?[\\w-]+]|\\\\?.")
                .matcher(pattern)
                .results()
                .toList()) {
            String text = piece.group();
            char last = text.charAt(text.length() - 1);
            if (text.equals("{")) {
                depth++;
            } else if (text.equals("}")) {
                depth--;
            }
            out.append(
                    switch (text.charAt(0)) {
                        case '*' -> ".*";
                        case '?' -> ".";
                        case '{' -> "(";
                        case '}' -> ")";
                        case ',' -> depth > 0 ? "|" : ",";
                        case '[' -> text.replace("[!", "[^");
                        default -> ".^$+|()*?{}[]\\".indexOf(last) >= 0 ? "\\" + last : text.replace("\\", "");
                    });
        }
        return PythonRegex.toJava(out + "$");
    }
}
