package dev.githook.setup;

import dev.githook.base.data.Data;
import dev.githook.base.pom.Markup;
import dev.githook.base.shell.Sh;
import dev.githook.plan.ReplacedTool;
import dev.githook.plan.job.Hook;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates lint-staged's configuration: commands for each pattern. */
record LintStagedImport(Data config, String file, Path directory, Adoption adoption) {
    void translate() {
        boolean isComplete = !config.keys().isEmpty();
        for (String pattern : config.keys()) {
            try {
                translate(pattern, config.get(pattern));
            } catch (Untranslatable e) {
                isComplete = false;
                adoption.notTranslated(file, pattern, String.valueOf(e.getMessage()));
            }
        }
        adoption.finish(ReplacedTool.LINT_STAGED, file, List.of(), isComplete);
    }

    private void translate(String pattern, Data commands) {
        String braced = Pattern.compile("(?:@|(?<![!?*+]))\\(([^()]*)\\)")
                .matcher(pattern.replaceFirst("\\.\\+\\(", ".("))
                .replaceAll(
                        group -> Matcher.quoteReplacement("{" + group.group(1).replace('|', ',') + "}"));
        boolean isNegated = braced.matches("![^(].*|!\\([^()]*\\)");
        String glob = isNegated ? "{" + braced.replaceAll("^!\\(?|\\)$", "").replace('|', ',') + "}" : braced;
        if (glob.contains("(") || !commands.items().stream().allMatch(Data::isText)) {
            throw new Untranslatable(
                    glob.contains("(")
                            ? "its pattern cannot be written as a glob"
                            : "it is not a command or a list of commands");
        }
        // A slash anywhere ties all of the pattern's alternatives to the top.
        Markup selection = Markup.text(
                isNegated ? "exclude" : "glob", glob.contains("/") && glob.startsWith("{") ? "/" + glob : glob);
        List<List<String>> split = commands.texts().stream()
                .filter(command -> !command.strip().equals("git add"))
                .map(ShellWords::split)
                .filter(words -> !words.isEmpty())
                .toList();
        for (List<String> words : split) {
            String path = isFromNpm(words.get(0)) ? "PATH=\"node_modules/.bin:$PATH\" " : "";
            adoption.addJob(
                    Hook.PRE_COMMIT,
                    NewJob.idFor(String.join(" ", words)),
                    directory,
                    List.of(selection, Markup.text("run", path + Sh.words(words) + " {files}")));
        }
    }

    /** A package's programs need not have its name, so only the usual programs of a system are ruled out. */
    private static boolean isFromNpm(String program) {
        return !program.contains("/")
                && !program.matches("sed|awk|grep|git|sh|bash|mvn|java|np[mx]|yarn|pnpm|node|python3?");
    }
}
