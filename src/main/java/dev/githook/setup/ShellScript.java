package dev.githook.setup;

import dev.githook.base.shell.Quoting;
import dev.githook.text.Lines;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites another tool's shell text so that it does the same as a job. */
final class ShellScript {
    private static final Pattern EXPANSION = Pattern.compile("\\$\\{(?:([A-Za-z_]\\w*)})?");

    private ShellScript() {}

    /** Adds {@code set +e}, because a job stops at its first failing command, but the other tool's plain sh does not. */
    static String continuingAfterFailure(String text) {
        String first = Lines.first(text);
        if (!text.startsWith("#!")) {
            return text.contains("\n") || text.contains(";") ? "set +e\n" + text : text;
        }
        return first.matches(".*[/ ](ba|da|k|z)?sh\\s*") ? first + "\nset +e" + text.substring(first.length()) : text;
    }

    /** The same text for the shell, with no <code>${name}</code> that Maven would fill in. */
    static String hiddenFromMaven(String text) {
        if (text.contains("${") && text.contains("<<")) {
            throw new Untranslatable("Maven could fill in the ${…} in its here-document");
        }
        return rewrite(text, EXPANSION, (found, quoting) -> {
            if (quoting.open() == '\'') {
                return "$''" + found.group().substring(1);
            }
            return found.group(1) != null && !text.startsWith("\\", found.start() - 1)
                    ? "${" + found.group(1) + "-}"
                    : found.group();
        });
    }

    /** The text with the hook's arguments in place of lefthook's <code>{0}</code>, <code>{1}</code> and so on. */
    static String withArguments(String text) {
        return rewrite(text, Pattern.compile("(?<!\\$)\\{(\\d)}"), (found, quoting) -> {
            boolean isUnquoted = quoting.open() == 0;
            String name = found.group(1);
            if (name.equals("0")) {
                // {0} stands for all arguments.
                name = isUnquoted ? "@" : "*";
            }
            if (isUnquoted) {
                return "\"$" + name + '"';
            }
            if (quoting.open() == '"') {
                return "$" + name;
            }
            // The shell expands nothing in single quotes, so close them and open them again.
            return "'\"$" + name + "\"'";
        });
    }

    private static String rewrite(String text, Pattern pattern, BiFunction<MatchResult, Quoting, String> replacement) {
        StringBuilder out = new StringBuilder();
        Quoting quoting = new Quoting();
        int at = 0;
        for (MatchResult found : pattern.matcher(text).results().toList()) {
            for (; at < found.start(); at++) {
                quoting.read(text, at);
                out.append(text.charAt(at));
            }
            out.append(replacement.apply(found, quoting));
            for (; at < found.end(); at++) {
                quoting.read(text, at);
            }
        }
        return out + text.substring(at);
    }
}
