package dev.githook.builtin;

import dev.githook.base.git.Git;
import dev.githook.builtin.content.FileVersion;
import java.nio.file.Files;

/** Files whose names end in {@code .json} or {@code .yaml}, but which are defined to be more than that. */
final class Dialects {
    /** The tools that read these allow comments and trailing commas. */
    private static final String JSON_WITH_COMMENTS =
            "(.*/)?(([\\w.-]*[.-])?[tj]sconfig([.-][^/]*)?|\\.?devcontainer(-feature)?"
                    + "|\\.eslintrc|\\.babelrc|babel\\.config|\\.oxlintrc|\\.?cspell|\\.markdownlint|\\.?renovate(rc)?|tslint|typedoc|tsdoc"
                    + "|api-extractor|turbo|nx|angular|rush|language-configuration|launchSettings|\\.(vscode|zed)/[^/]*)\\.json";

    private Dialects() {}

    static boolean allowsComments(String path) {
        return path.endsWith(".json") && path.matches(JSON_WITH_COMMENTS);
    }

    /** The JSON with spaces in place of its comments and trailing commas, so that all else keeps its place. */
    static String withoutComments(String json) {
        char[] out = json.toCharArray();
        int comma = -1;
        char last = '{';
        for (int at = 0; at < out.length; at++) {
            char c = out[at];
            int end = endOfComment(json, at);
            if (end > at) {
                for (int i = at; i < end; i++) {
                    out[i] = out[i] == '\n' ? '\n' : ' ';
                }
                at = end - 1;
            } else if (json.startsWith("/*", at)) {
                break;
            } else if (!Character.isWhitespace(c)) {
                if (comma >= 0 && (c == '}' || c == ']')) {
                    out[comma] = ' ';
                }
                comma = c == ',' && last != '{' && last != '[' ? at : -1;
                last = c;
                at = c == '"' ? endOfString(json, at) : at;
            }
        }
        String plain = new String(out);
        return plain.isBlank() ? "{}" : plain;
    }

    /** {@code start} if no comment starts there. One that is never closed is left for the parser to refuse. */
    private static int endOfComment(String json, int start) {
        if (json.startsWith("//", start)) {
            int end = json.indexOf('\n', start);
            return end < 0 ? json.length() : end;
        }
        int end = json.startsWith("/*", start) ? json.indexOf("*/", start + 2) : -1;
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
        String path = "/" + file.path();
        for (int at = path.indexOf("/templates/");
                at >= 0 && text.contains("{{");
                at = path.indexOf("/templates/", at + 1)) {
            String chart = path.substring(1, at + 1) + "Chart.yaml";
            if (Files.isRegularFile(git.directory().resolve(chart))
                    || git.find("cat-file", "-e", (file.commit().isEmpty() ? ":0" : file.commit()) + ":" + chart)
                            .isPresent()) {
                return true;
            }
        }
        return false;
    }
}
