package dev.githook.builtin.secret;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The comment that lets a line through, and how to write one in each format. */
final class AllowComment {
    private static final String WORD = "githook:allow";

    private static final Set<String> WITH_HASH = Set.of(
            "properties",
            "yml",
            "yaml",
            "conf",
            "cfg",
            "cnf",
            "toml",
            "env",
            "tf",
            "tfvars",
            "sh",
            "bash",
            "py",
            "rb",
            "ps1",
            "dockerfile",
            "npmrc",
            "credentials");
    private static final Set<String> WITH_SLASHES = Set.of(
            "java",
            "kt",
            "kts",
            "groovy",
            "gradle",
            "scala",
            "js",
            "mjs",
            "ts",
            "go",
            "c",
            "cs",
            "jsonc",
            "json5",
            "jenkinsfile");
    private static final Set<String> WITH_MARKUP = Set.of("xml", "html", "xhtml");

    private AllowComment() {}

    /** Whether the line has the word, or the line above it is a comment that starts with the word. */
    static boolean allows(String line, String above) {
        return line.contains(WORD)
                || line.contains("gitleaks:allow")
                || (above.contains(WORD) && above.matches("\\W{0,200}" + WORD + ".*"));
    }

    /** What the user can write above a line. Nothing where the format has no comments, or none in that place. */
    static Optional<String> above(String fileName, String line, String above) {
        String name = fileName.toLowerCase(Locale.ROOT);
        String extension = name.startsWith(".env") ? "env" : name.substring(name.lastIndexOf('.') + 1);
        if (continuesOnNextLine(above)) {
            return Optional.empty();
        }
        if (WITH_MARKUP.contains(extension) && line.stripLeading().startsWith("<")) {
            return Optional.of("<!-- " + WORD + " -->");
        }
        if (WITH_HASH.contains(extension)) {
            return Optional.of("# " + WORD);
        }
        if (WITH_SLASHES.contains(extension)) {
            return Optional.of("// " + WORD);
        }
        return Optional.empty();
    }

    /** After a backslash, or the start of a YAML block or a text block, a comment would become part of the value. */
    private static boolean continuesOnNextLine(String line) {
        return line.endsWith("\\") || line.endsWith("|") || line.endsWith(">-") || line.endsWith("\"\"\"");
    }
}
