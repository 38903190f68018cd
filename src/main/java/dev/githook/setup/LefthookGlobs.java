package dev.githook.setup;

import dev.githook.text.Glob;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Translates lefthook's patterns for an entry that runs in {@code root}. They start at the top even then. By default their
 * {@code *} also matches slashes.
 */
record LefthookGlobs(String root, boolean isDoublestar) {
    /** Part of one name. */
    private static final String PLAIN = "(?:[^*?/\\\\\\[{}]|\\{[^*?/\\\\\\[{}]*})";

    /** Lefthook ignores case in a glob, but not in an exclude. */
    List<String> of(List<String> patterns, boolean ignoresCase) {
        return patterns.stream()
                .filter(pattern -> !pattern.isEmpty())
                .map(pattern -> {
                    String below = below(pattern);
                    Optional<String> glob = isDoublestar ? Optional.of("/" + below) : glob(below);
                    return glob.map(found -> (ignoresCase && !found.equals("*") ? Glob.NO_CASE : "") + found)
                            .orElseGet(() -> Glob.REGEX + (ignoresCase ? "(?i)" : "") + regex(below));
                })
                .toList();
    }

    private String below(String pattern) {
        if (root.isEmpty() || pattern.matches(isDoublestar ? "\\*\\*/[^/]*" : "\\*+" + PLAIN + "*")) {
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
        Matcher usual = Pattern.compile("((?:" + PLAIN + "+/)*)(\\*+/)?(\\*+)?(" + PLAIN + "*)")
                .matcher(pattern);
        if (!usual.matches()) {
            return Optional.empty();
        }
        // Its "**/" stands for at least one directory.
        String start = usual.group(1) + (usual.group(2) == null ? "" : "*/");
        String name = (usual.group(3) == null ? "" : "*") + usual.group(4);
        boolean isAtAnyDepth = usual.group(2) != null || usual.group(3) != null;
        return Optional.of(
                start.isEmpty() ? (isAtAnyDepth ? "" : "/") + name : start + (isAtAnyDepth ? "**/" : "") + name);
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
            depth += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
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
