package dev.githook.builtin;

import dev.githook.base.git.Git;
import dev.githook.builtin.content.FileVersion;
import java.nio.file.Files;

/** Files whose names end in {@code .json} or {@code .yaml}, but which are defined to be more than that. */
final class Dialects {
    /** The tools that read these allow comments and trailing commas. */
    private static final String JSON_WITH_COMMENTS = "(.*/)?("
            // tsconfig.json, jsconfig.json, and names such as tsconfig.build.json
            + "([\\w.-]*[.-])?[tj]sconfig([.-][^/]*)?"
            + "|\\.?devcontainer(-feature)?"
            + "|\\.eslintrc|\\.babelrc|babel\\.config|\\.oxlintrc|\\.?cspell|\\.markdownlint|\\.?renovate(rc)?"
            + "|tslint|typedoc|tsdoc|api-extractor|turbo|nx|angular|rush|language-configuration|launchSettings"
            // Every file directly in .vscode or .zed
            + "|\\.(vscode|zed)/[^/]*"
            + ")\\.json";

    private Dialects() {}

    static boolean allowsComments(String path) {
        return path.endsWith(".json") && path.matches(JSON_WITH_COMMENTS);
    }

    /** The JSON with spaces in place of its comments and trailing commas, so that all else keeps its place. */
    static String withoutComments(String json) {
        char[] out = json.toCharArray();
        // The index of the last character that counts, if that is a comma after a value. Otherwise -1.
        int comma = -1;
        char last = '{';
        for (int at = 0; at < out.length; at++) {
            char c = out[at];
            int end = endOfComment(json, at);
            if (end > at) {
                blankOut(out, at, end);
                at = end - 1;
            } else if (json.startsWith("/*", at)) {
                break; // The comment is never closed. The parser will report that.
            } else if (!Character.isWhitespace(c)) {
                if (comma >= 0 && (c == '}' || c == ']')) {
                    out[comma] = ' ';
                }
                boolean isCommaAfterValue = c == ',' && last != '{' && last != '[';
                comma = isCommaAfterValue ? at : -1;
                last = c;
                if (c == '"') {
                    at = endOfString(json, at);
                }
            }
        }
        String plain = new String(out);
        return plain.isBlank() ? "{}" : plain;
    }

    /** Line ends stay, so that the parser reports the right line numbers. */
    private static void blankOut(char[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text[i] != '\n') {
                text[i] = ' ';
            }
        }
    }

    /** The index after the comment at {@code start}. If no comment starts there, or it is never closed, {@code start}. */
    private static int endOfComment(String json, int start) {
        if (json.startsWith("//", start)) {
            int end = json.indexOf('\n', start);
            return end < 0 ? json.length() : end;
        }
        if (!json.startsWith("/*", start)) {
            return start;
        }
        int end = json.indexOf("*/", start + 2);
        return end < 0 ? start : end + 2;
    }

    private static int endOfString(String json, int start) {
        int at = start + 1;
        while (at < json.length() && json.charAt(at) != '"') {
            at += json.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }

    /** Whether Helm makes the file's final text: it has actions, and is below the templates of a chart. */
    static boolean isHelmTemplate(FileVersion file, String text, Git git) {
        if (!text.contains("{{")) {
            return false;
        }
        String path = "/" + file.path();
        for (int at = path.indexOf("/templates/"); at >= 0; at = path.indexOf("/templates/", at + 1)) {
            String chart = path.substring(1, at + 1) + "Chart.yaml";
            if (Files.isRegularFile(git.directory().resolve(chart)) || isInSameRevision(chart, file, git)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the commit that the file comes from has the path. For a staged file, whether the index has it. */
    private static boolean isInSameRevision(String path, FileVersion file, Git git) {
        return git.find("cat-file", "-e", file.revision().name() + ":" + path).isPresent();
    }
}
