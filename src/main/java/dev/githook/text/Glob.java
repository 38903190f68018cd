package dev.githook.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Patterns for paths and branches: {@code *}, {@code ?}, {@code **}, {@code [a-z]} and <code>{a,b}</code>. A pattern
 * that starts with {@code regex:} is a regular expression, which may match any part. After {@code nocase:}, capitals make no difference.
 */
public final class Glob {
    public static final String REGEX = "regex:";

    public static final String NO_CASE = "nocase:";

    private static final int MOST_ALTERNATIVES = 1000;

    private final List<Pattern> expressions = new ArrayList<>();

    private final List<Alternative> alternatives = new ArrayList<>();
    private final List<Alternative> inLowerCase = new ArrayList<>();

    /** A pattern without braces. {@code ending} is the plain text that every matching path ends with. */
    private record Alternative(List<String> segments, String ending) {

        boolean matches(String path) {
            return path.endsWith(ending) && Glob.matches(segments, Lines.split(path, '/'));
        }
    }

    private Glob(List<String> patterns, boolean namesMatchAtAnyDepth) {
        for (String pattern : patterns) {
            if (pattern.startsWith(REGEX)) {
                expressions.add(compile(pattern.substring(REGEX.length())));
                continue;
            }
            boolean ignoresCase = pattern.startsWith(NO_CASE);
            String glob = ignoresCase ? pattern.substring(NO_CASE.length()).toLowerCase(Locale.ROOT) : pattern;
            for (String plain : expand(glob)) {
                String path = namesMatchAtAnyDepth && !plain.contains("/") ? "**/" + plain : plain;
                List<String> segments = segments(path);
                Alternative alternative = new Alternative(segments, ending(segments));
                if (ignoresCase) {
                    inLowerCase.add(alternative);
                } else {
                    alternatives.add(alternative);
                }
            }
        }
    }

    /** Splits a pattern at its slashes. A leading "./" or "/" is dropped, and a final "/" means all files below. */
    private static List<String> segments(String pattern) {
        String path = pattern;
        if (path.startsWith("./")) {
            path = path.substring(2);
        } else if (path.startsWith("/")) {
            path = path.substring(1);
        }
        if (path.endsWith("/")) {
            path += "**";
        }
        return Lines.split(path, '/');
    }

    /** A pattern without a slash matches a file's name in any directory. */
    public static Glob forPaths(List<String> patterns) {
        return new Glob(patterns, true);
    }

    public static Glob forBranches(List<String> patterns) {
        return new Glob(patterns, false);
    }

    public boolean matches(String path) {
        for (Pattern expression : expressions) {
            if (expression.matcher(path).find()) {
                return true;
            }
        }
        for (Alternative alternative : alternatives) {
            if (alternative.matches(path)) {
                return true;
            }
        }
        for (Alternative alternative : inLowerCase) {
            if (alternative.matches(path.toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    /** For each alternative, a pattern for git of the plain ASCII text that every matching path ends with. It may be empty. */
    public List<String> endings() {
        Set<String> endings = new LinkedHashSet<>(expressions.isEmpty() ? List.of() : List.of(""));
        alternatives.forEach(alternative -> endings.add(alternative.ending));
        for (Alternative alternative : inLowerCase) {
            // The Kelvin sign (U+212A) also has "k" as its lower case, and [kK] would miss it. Keep what follows the
            // last k.
            String ending = alternative.ending.replaceFirst(".*k", "");
            endings.add(Pattern.compile("[a-z]")
                    .matcher(ending)
                    .replaceAll(letter -> "[$0" + letter.group().toUpperCase(Locale.ROOT) + "]"));
        }
        return List.copyOf(endings);
    }

    private static String ending(List<String> segments) {
        String last = segments.isEmpty() ? "" : segments.get(segments.size() - 1);
        int start = last.length();
        while (start > 0 && isPlain(last.charAt(start - 1))) {
            start--;
        }
        return last.substring(start);
    }

    private static Pattern compile(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new UserError(
                    Printable.quoted(regex) + " is not a valid regular expression: " + e.getDescription(), e);
        }
    }

    private static boolean isPlain(char c) {
        return c < 128 && (Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '-');
    }

    private static List<String> expand(String pattern) {
        int open = pattern.indexOf('{');
        if (open < 0) {
            return List.of(pattern);
        }
        List<String> plain = new ArrayList<>();
        List<String> choices = new ArrayList<>();
        int depth = 0;
        int start = open + 1;
        for (int i = open; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '{') {
                depth++;
            } else if (c == '}') {
                depth--;
            }
            if (depth == 0 || (depth == 1 && c == ',')) {
                choices.add(pattern.substring(start, i).strip());
                start = i + 1;
            }
            if (depth == 0) {
                for (String choice : choices) {
                    plain.addAll(expand(pattern.substring(0, open) + choice + pattern.substring(i + 1)));
                }
                if (plain.size() > MOST_ALTERNATIVES) {
                    throw new UserError("the pattern has over " + MOST_ALTERNATIVES + " alternatives; use * instead");
                }
                return plain;
            }
        }
        throw new UserError("pattern " + Printable.quoted(pattern) + " has a \"{\" without a \"}\"");
    }

    // Both matchers return only to the latest wildcard, which is enough and keeps them from taking exponential time.
    private static boolean matches(List<String> segments, List<String> names) {
        int segment = 0;
        int name = 0;
        int wildcard = -1;
        int resume = 0;
        while (name < names.size()) {
            if (segment < segments.size() && segments.get(segment).equals("**")) {
                wildcard = segment++;
                resume = name;
            } else if (segment < segments.size() && matchesName(segments.get(segment), names.get(name))) {
                segment++;
                name++;
            } else if (wildcard >= 0) {
                segment = wildcard + 1;
                name = ++resume;
            } else {
                return false;
            }
        }
        return segment == segments.size();
    }

    private static boolean matchesName(String pattern, String name) {
        int p = 0;
        int n = 0;
        int star = -1;
        int resume = 0;
        while (n < name.length()) {
            if (pattern.startsWith("*", p)) {
                star = p++;
                resume = n;
                continue;
            }
            int next = p < pattern.length() ? step(pattern, p, name.codePointAt(n)) : -1;
            if (next >= 0) {
                p = next;
                n = name.offsetByCodePoints(n, 1);
            } else if (star >= 0) {
                p = star + 1;
                resume = name.offsetByCodePoints(resume, 1);
                n = resume;
            } else {
                return false;
            }
        }
        return pattern.substring(p).replace("*", "").isEmpty();
    }

    /** The index after the pattern element at {@code p} if that matches the character, else -1. */
    private static int step(String pattern, int p, int character) {
        int close = pattern.charAt(p) == '[' ? pattern.indexOf(']', p + 2) : -1;
        if (close < 0) {
            return pattern.charAt(p) == '?' || pattern.codePointAt(p) == character
                    ? pattern.offsetByCodePoints(p, 1)
                    : -1;
        }
        boolean negated = pattern.charAt(p + 1) == '!' || pattern.charAt(p + 1) == '^';
        boolean listed = false;
        for (int i = p + (negated ? 2 : 1); i < close; i++) {
            char low = pattern.charAt(i);
            if (i + 2 < close && pattern.charAt(i + 1) == '-') {
                i += 2;
            }
            listed |= character >= low && character <= pattern.charAt(i);
        }
        return listed != negated ? close + 1 : -1;
    }
}
