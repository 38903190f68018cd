package dev.githook.setup;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Python's regular expressions, which are mostly Java's too. */
final class PythonRegex {
    private static final Pattern CLASS = Pattern.compile("\\\\.|\\[(\\^?]?(?:\\\\.|[^]\\\\])*+)]");

    private PythonRegex() {}

    /** For text, as opposed to bytes. There, Python's classes such as {@code \w} take in all of Unicode. */
    static String forText(String regex) {
        return (regex.matches("(?s).*\\\\[bBdDsSwW].*") ? "(?U)" : "") + toJava(regex);
    }

    /** Throws where Java would read the expression in another way. */
    static String toJava(String regex) {
        boolean isVerbose = regex.matches("(?s).*\\(\\?\\w*x.*");
        for (MatchResult found : CLASS.matcher(regex).results().toList()) {
            String members = Objects.toString(found.group(1), "").replaceAll("\\\\.", "");
            if (members.contains("[") || members.contains("&&") || (isVerbose && members.matches("(?s).*[\\s#].*"))) {
                throw new Untranslatable("Java reads " + found.group() + " in its pattern in another way than Python");
            }
        }
        String java = regex.replace("(?P<", "(?<")
                .replaceAll("(?<!\\\\)\\\\Z", "\\\\z")
                .replaceAll("(?<!\\\\)\\{,", "{0,");
        try {
            Pattern.compile(java);
        } catch (PatternSyntaxException e) {
            throw new Untranslatable("Java cannot read its pattern: " + e.getDescription());
        }
        // A POM keeps no space at the ends of a text.
        return isVerbose || java.equals(java.strip()) ? java.strip() : "(?:" + java + ")";
    }
}
